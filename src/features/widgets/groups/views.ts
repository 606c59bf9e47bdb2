import { css, html } from 'lit';
import type { Field } from '../../../state/field.js';
import { createElement, setAttribute, setText } from '../../../widgets/attributes.js';

/** Where a field is on the page, if it has a view. */
export function elementOf({ viewers }: Field): HTMLElement | undefined {
  return viewers.find(({ element }) => element)?.element as HTMLElement | undefined;
}

/** A field and those around it, outwards. */
export function lineOf(field: Field | undefined): Field[] {
  return field ? [field, ...lineOf(field.parent)] : [];
}

/** A link to a field. Following its address would not open a closed tab, and would upset a page's router. */
export function fieldLink({ id }: Field, text: string, goThere: () => void): unknown {
  const follow = (event: Event): void => {
    event.preventDefault();
    goThere();
  };
  return html`<a href="#${id}" @click=${follow}>${text}</a>`;
}

/** The sign on a tab, a step or a closed group that has issues. One that is given is brought up to date. */
export function issueMark<Mark extends Element>(
  field: Field,
  given?: Mark | null,
): Mark | HTMLElement {
  const mark = given ?? createElement('span', { class: 'tie-mark', role: 'img' });
  setAttribute(mark, 'aria-label', field.say('hasIssues'));
  setText(mark, '!');
  return mark;
}

export const markStyles = css`
  @layer formtie {
    .tie-styled {
      .tie-mark {
        display: inline-block;
        width: 1.25em;
        margin-inline-start: 0.2em;
        border: 2px solid;
        border-radius: 50%;
        color: var(--_error);
        font-size: 0.75em;
        font-weight: 800;
        line-height: 1.25;
        text-align: center;
        vertical-align: 0.1em;
      }
    }
  }
`;
