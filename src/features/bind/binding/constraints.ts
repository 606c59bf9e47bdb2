import type { Finding } from '../../../model/keywords.js';
import type { Field } from '../../../state/field.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';

/** What the control's own `required`, `min`, `pattern` and the like find wrong with it. */
export function brokenConstraint(control: HTMLElement, { value }: Field): Finding | undefined {
  const { willValidate, validity, type, min, max, minLength, maxLength, validationMessage } =
    control as HTMLInputElement;
  // A custom element updates its validity later than its value, and says so itself on submit.
  if (!willValidate || isCustom(control)) return undefined;
  // A select that has no option for the value looks blank, and posts nothing.
  const { length, selectedIndex } = control as HTMLSelectElement;
  if (type === 'select-one' && length && selectedIndex < 0 && (value ?? '') !== '')
    return { code: 'enum' };
  if (validity.valid) return undefined;
  const limited = (code: string, limit: string): Finding =>
    type === 'number' ? { code, limit: Number(limit) } : { code, limit, variant: 'date' };

  if (validity.customError) return { code: 'invalid', message: validationMessage };
  if (validity.badInput) return { code: 'invalid' };
  if (validity.valueMissing) return { code: 'required' };
  if (validity.typeMismatch) return { code: 'format', variant: type === 'url' ? 'uri' : type };
  if (validity.patternMismatch) return { code: 'pattern' };
  if (validity.tooShort) return { code: 'minLength', limit: minLength };
  if (validity.tooLong) return { code: 'maxLength', limit: maxLength };
  if (validity.rangeUnderflow) return limited('minimum', min);
  if (validity.rangeOverflow) return limited('maximum', max);
  // Only the browser knows where the steps are counted from.
  return { code: 'multipleOf', message: validationMessage };
}

/** The attributes that have a say in `brokenConstraint`. */
export const CONSTRAINTS = 'required disabled readonly min max step pattern minlength maxlength';
