import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Field } from '../../state/field.js';
import { icon } from '../look/icon.js';

/** The button that takes one of a control's items away, and leaves the focus in the control. */
export function removeButton(field: Field, label: string, remove: () => void): unknown {
  if (field.readonly) return nothing;
  const act = (): void => {
    field.focus();
    remove();
  };
  // Were the focus to move first, text in the box would become an item and shift the buttons.
  return html`<button
    type="button"
    class="tie-icon"
    aria-label=${field.say('remove', { label })}
    ?disabled=${field.disabled}
    @mousedown=${(event: Event) => event.preventDefault()}
    @click=${act}
  >
    ${guard([], () => icon('clear'))}
  </button>`;
}
