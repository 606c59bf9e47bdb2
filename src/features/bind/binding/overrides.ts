import type { Field } from '../../../state/field.js';
import { setAttribute } from '../../../widgets/attributes.js';
import { canBeRequired } from '../../../widgets/controls/control-state.js';
import {
  innerControl,
  isCustom,
  tieInnerControl,
} from '../../../widgets/controls/custom-control.js';
import { isChoice } from './control-widgets.js';

// The attributes that binding gives the author's controls.
// What the author had is noted in the markup, so that a copy of a control can be put back too.

/** Ends the id of each note that a binder adds. */
export const NOTE_SUFFIX = '-markup-issue';

/** These take no notice of `readonly`. */
const UNLOCKABLE = '[type=range], [type=color]';
const NONE = 'none';

export function lock(control: Element, state: { readonly: boolean; disabled: boolean }): void {
  const { readonly, disabled } = state;
  const isBox = 'readOnly' in control && !isChoice(control) && !control.matches(UNLOCKABLE);
  override(control, 'readonly', readonly && isBox);
  override(control, 'disabled', disabled || (readonly && !isBox));
}

/** Whether a control is disabled by the form, and not by its author. */
export function isLocked(control: Element): boolean {
  return control.getAttribute('data-tie-own-disabled') === NONE;
}

/** Adds to what the author's own ARIA says. */
export function describe(control: Element, field: Field, invalid: boolean, noteId?: string): void {
  if (control.matches('[type=hidden]')) return;
  // One option of several is never the one that is required.
  const isOption = control.matches(field.kind === 'array' ? '[type=checkbox]' : '[type=radio]');
  const required = field.required && canBeRequired(control) && !isOption;
  override(control, 'aria-required', required && !control.hasAttribute('required'), 'true');
  override(control, 'aria-invalid', invalid, 'true');
  const describedBy = pointTo(control, noteId);
  if (!isCustom(control)) return;
  const states = { 'aria-invalid': invalid && 'true', 'aria-required': required && 'true' };
  const label = (control as Partial<HTMLInputElement>).labels?.[0];
  const name = label?.textContent ?? control.ariaLabel ?? innerControl(control)?.ariaLabel ?? '';
  tieInnerControl(control, name.trim(), states, describedBy);
}

/** Leaves a control as its author wrote it. */
export function giveBack(control: Element): void {
  pointTo(control);
  for (const name of ['readonly', 'disabled', 'aria-required', 'aria-invalid'])
    override(control, name, false);
}

function pointTo(control: Element, noteId?: string): string {
  const before = control.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
  const ids = [...before.filter((id) => !id.endsWith(NOTE_SUFFIX)), noteId].join(' ').trim();
  setAttribute(control, 'aria-describedby', ids);
  return ids;
}

/** Sets an attribute for as long as it applies, and then puts the author's back. */
function override(element: Element, name: string, applies: boolean, value = ''): void {
  const note = `data-tie-own-${name}`;
  const own = element.getAttribute(note);
  if (applies === (own !== null)) return;
  if (applies) element.setAttribute(note, element.getAttribute(name) ?? NONE);
  else element.removeAttribute(note);
  if (own === NONE) element.removeAttribute(name);
  else element.setAttribute(name, own ?? value);
}
