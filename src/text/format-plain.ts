import { placesOf, toDecimal } from './decimal.js';
import { numberFormat } from './intl.js';
import { plainSymbols } from './number-marks.js';

/** The most that every engine's Intl accepts. */
export const maxFractionDigits = 20;

// A page's first use of Intl costs more than a hundred fields do, so the commonest tags go without.
const plainMarks = new Map<string, string | undefined>([
  ['en', '.'],
  ['en-US', '.'],
  ['en-GB', '.'],
]);

/** The decimal mark of a locale that otherwise writes numbers as JavaScript does. Most do. */
function plainMark(locale: string): string | undefined {
  if (!plainMarks.has(locale)) {
    plainMarks.set(locale, /^-1([.,])5$/.exec(numberFormat(locale).format(-1.5))?.[1]);
  }
  return plainMarks.get(locale);
}

/** A number, or its literal, in a locale's digits and marks: neither rounded nor grouped. */
export function formatPlain(value: number | bigint | string, locale: string): string {
  const literal = String(value);
  const mark = plainMark(locale);
  if (mark && /^[\d.-]{1,20}$/.test(literal)) return literal.replace('.', mark);
  if (/[IN]|e\+/.test(literal) || placesOf(literal) > maxFractionDigits)
    return literal.replace('+', '').replace('.', mark ?? plainSymbols(locale).decimal);
  const decimal = literal.includes('e') ? toDecimal(literal) : literal;
  if (mark) return decimal.replace('.', mark);
  const minimumFractionDigits = Math.min(decimal.split('.')[1]?.length ?? 0, maxFractionDigits);
  const format = numberFormat(locale, { useGrouping: false, minimumFractionDigits });
  return format.format(decimal as `${number}`);
}
