import { html, nothing } from 'lit';
import type { Field } from '../../state/field.js';
import { icon } from '../look/icon.js';

/** Gives the buttons that each take one of a control's items away, and leave the focus in the control. */
export function removeButtons(
  field: Field,
  remove: (index: number) => void,
): (index: number, label: string) => unknown {
  const icons: Element[] = [];
  const act = (index: number): void => {
    field.focus();
    remove(index);
  };
  return (index, label) => {
    if (field.readonly) return nothing;
    // Were the focus to move first, text in the box would become an item and shift the buttons.
    return html`<button
      type="button"
      class="tie-icon"
      aria-label=${field.say('remove', { label })}
      ?disabled=${field.disabled}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => act(index)}
    >
      ${(icons[index] ??= icon('clear'))}
    </button>`;
  };
}
