import type { Field } from '../../state/field.js';
import { textOf } from '../../state/text/field-text.js';
import { postedName, postsMany } from '../../state/text/form-entries.js';
import { setAttribute } from '../attributes.js';
import { isCustom, tieInnerControl } from './custom-control.js';

const BOX_TYPES = /^(text|textarea|email|url|tel|password|search|number|date|time|datetime-local)$/;

/** ARIA has no "required" for a plain group, a label, a button, a slider or a colour. */
export function canBeRequired(control: Element): boolean {
  const { localName, role, type } = control as HTMLInputElement;
  if (localName === 'fieldset') return role === 'radiogroup';
  if (localName === 'output' || localName === 'button') return role !== null;
  const slides = type === 'range' || role === 'slider' || (!type && 'step' in control);
  return !slides && type !== 'color';
}

/** Tells assistive technology whether a control is required or invalid, and what describes it. */
export function tieAria(
  control: Element,
  field: Field,
  invalid: boolean,
  describedBy: string,
): void {
  const states = {
    'aria-required': field.required && canBeRequired(control) && 'true',
    'aria-invalid': invalid && 'true',
  } as const;
  setAttribute(control, 'aria-required', states['aria-required']);
  setAttribute(control, 'aria-invalid', states['aria-invalid']);
  setAttribute(control, 'aria-describedby', describedBy);
  if (isCustom(control)) tieInnerControl(control, field.label, states, describedBy);
}

/** Gives a generated control its name, its hints and its locks. */
export function equipControl(control: HTMLElement, field: Field): void {
  if (control.localName === 'output') return;
  const { options, readonly, disabled } = field;
  const { type = 'rows' in control ? 'textarea' : '' } = control as Partial<HTMLInputElement>;
  const isBox = BOX_TYPES.test(type);
  // A group is posted by its members' names, so a native box must not post its text beside them.
  const named = !field.isGroup || postsMany(field) || isCustom(control);
  setAttribute(control, 'name', named && postedName(field));
  // Only a box can be read-only. What is disabled instead is still posted.
  control.toggleAttribute('readonly', readonly && isBox);
  setDisabled(control, disabled || (readonly && !isBox));
  if (options.autocomplete) setAttribute(control, 'autocomplete', options.autocomplete);
  if (!isBox) return;
  const hint = field.placeholder || textOf(field, options.default ?? options.examples?.[0]);
  setAttribute(control, 'placeholder', hint);
}

export function setDisabled(control: Element, disabled: boolean): void {
  control.toggleAttribute('disabled', disabled);
  // Not every custom element follows its attribute.
  if ('disabled' in control && control.disabled !== disabled) control.disabled = disabled;
}
