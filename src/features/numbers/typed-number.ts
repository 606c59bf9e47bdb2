import { FormtieError } from '../../model/errors/formtie-error.js';
import type { Field } from '../../state/field.js';
import { readLiteral } from '../../state/text/field-text.js';
import type { Notation } from '../../state/text/text-format.js';
import { hasOtherCurrency } from '../../text/currency.js';
import { placesOf, toDecimal } from '../../text/decimal.js';
import { formatEditable } from '../../text/format-number.js';
import { maxFractionDigits } from '../../text/format-plain.js';
import { plainText } from '../../text/number-marks.js';
import { numberSymbols } from '../../text/number-symbols.js';
import { parseNumber } from '../../text/parse-number.js';

// Between the literal of a stored number and what a person sees, by `scale` and `display`.

export function scaleOf(field: Field): number {
  const { scale = 0 } = field.options;
  if (Number.isInteger(scale) && scale >= 0 && scale <= maxFractionDigits) return scale;
  const message = `"scale" counts decimal places, from 0 to ${maxFractionDigits}: 2 for cents. It is ${String(scale)}.`;
  throw new FormtieError('bad-model', message, { path: field.path });
}

/** A decimal with zeros added up to this many places. */
export function padded(decimal: string, places: number): string {
  const missing = places - placesOf(decimal);
  return missing > 0 ? decimal + (decimal.includes('.') ? '' : '.') + '0'.repeat(missing) : decimal;
}

/** The amount that a stored literal stands for. */
export function amountOf(field: Field, literal: string): string {
  const scale = scaleOf(field);
  return scale ? padded(toDecimal(literal, -scale), scale) : literal;
}

/** Digits are grouped only before a decimal mark. Else one more digit would make `1,234` mean 1.2345. */
export function boxText(field: Field, literal: string): string {
  const {
    locale,
    options: { display },
  } = field;
  const value = amountOf(field, literal);
  const text = formatEditable(value, locale, display);
  const whole =
    display &&
    !/\d[.,]\d/.test(plainText(text).replaceAll(numberSymbols(locale, display).group, ''));
  return whole ? formatEditable(value, locale, { ...display, useGrouping: false }) : text;
}

/** The decimal to store for typed text, unless that is no number, or is in another currency. */
export function storedDecimal(field: Field, text: string, notation: Notation): string | undefined {
  const scale = scaleOf(field);
  if (notation.canonical) return readLiteral(text, notation.scaled ? scale : 0);
  const amount = isForeign(field, text) ? undefined : readAmount(field, text);
  return amount && toDecimal(amount, scale);
}

export function isForeign({ locale, options }: Field, text: string): boolean {
  return hasOtherCurrency(text, locale, options.display);
}

/** A box that shows grouped digits must take `$1,2345.00`, which one keystroke makes of them. */
function readAmount({ locale, options: { display } }: Field, text: string): string | undefined {
  const exact = parseNumber(text, locale, display);
  if (exact !== undefined || !display) return exact;
  const { decimal, group } = numberSymbols(locale, display);
  const [whole = '', ...fraction] = plainText(text).split(decimal);
  if (fraction.length !== 1) return undefined;
  return parseNumber(whole.replaceAll(group, '') + decimal + fraction[0]!, locale, display);
}
