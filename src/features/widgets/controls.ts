import { html, nothing } from 'lit';
import { remember } from '../../model/values/remember.js';
import type { Field } from '../../state/field.js';
import { icon } from '../../widgets/styles/icon.js';

/** Gives each control its own state, which is made when it is first asked for. */
export function perControl<Control extends HTMLElement, State>(
  make: (control: Control, field: Field) => State,
): (control: Control, field: Field) => State {
  const states = new WeakMap<Control, State>();
  return (control, field) => remember(states, control, () => make(control, field));
}

/** What a widget gives in place of a value, so that the text of this key is the field's issue. */
export function inputError(field: Field, code: string, limit?: unknown): Error {
  return Object.assign(new Error(field.say(code, { limit })), { code });
}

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
