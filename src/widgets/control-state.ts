import { textOf } from '../state/field-text.js';
import type { Field } from '../state/field.js';
import { postedName } from '../state/form-entries.js';
import { setAttribute } from './attributes.js';

/** Tells assistive technology whether a control is required or at fault, and what describes it. */
export function tieAria(
  control: Element,
  field: Field,
  invalid: boolean,
  describedBy: string,
): void {
  // ARIA allows no "required" on a plain group or a label.
  const canRequire =
    control.localName === 'fieldset'
      ? control.role === 'radiogroup'
      : control.localName !== 'output';
  const { type } = control as Partial<HTMLInputElement>;
  const refuses = type === 'range' || type === 'color' || type === 'file';
  setAttribute(control, 'aria-required', field.required && canRequire && !refuses && 'true');
  setAttribute(control, 'aria-invalid', invalid && 'true');
  setAttribute(control, 'aria-describedby', describedBy);
}

/** Gives a generated control its name, its hints and its locks. */
export function equipControl(control: HTMLElement, field: Field): void {
  if (control.localName === 'output') return;
  const { options, readonly, disabled } = field;
  const { type = '' } = control as Partial<HTMLInputElement>;
  const isBox =
    /^(text|textarea|email|url|tel|password|search|number|date|time|datetime-local)$/.test(type);
  setAttribute(control, 'name', postedName(field));
  // Only a box can be read-only. What is disabled instead is still posted.
  control.toggleAttribute('readonly', readonly && isBox);
  control.toggleAttribute('disabled', disabled || (readonly && !isBox));
  if (options.autocomplete) setAttribute(control, 'autocomplete', options.autocomplete);
  if (!isBox) return;
  const { placeholder } = options;
  const hint = placeholder
    ? field.session.wording.translate(placeholder)
    : textOf(field, options.default ?? options.examples?.[0]);
  setAttribute(control, 'placeholder', hint);
}
