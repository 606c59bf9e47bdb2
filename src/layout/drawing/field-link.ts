import { html } from 'lit';
import type { Field } from '../../state/field.js';

/** A link to a field. Following its address would not open a closed tab, and would upset a page's router. */
export function fieldLink({ id }: Field, text: string, goThere: () => void): unknown {
  const follow = (event: Event): void => {
    event.preventDefault();
    goThere();
  };
  return html`<a href="#${id}" @click=${follow}>${text}</a>`;
}
