import { remember } from '../../model/values/remember.js';
import type { Field } from '../../state/field.js';

/** Gives each control its own state, which is made when it is first asked for. */
export function perControl<Control extends HTMLElement, State>(
  make: (control: Control, field: Field) => State,
): (control: Control, field: Field) => State {
  const states = new WeakMap<Control, State>();
  return (control, field) => remember(states, control, () => make(control, field));
}
