import { toDecimal } from './decimal.js';
import { cached, numberFormat, numberStyle } from './intl.js';
import { numberSymbols } from './number-symbols.js';
import { parseNumber } from './parse-number.js';

/** The most that every engine's Intl accepts. */
const maxFractionDigits = 20;

/** A formatter for the display, less every option that would round or hide part of the value. */
function editableFormat(locale: string, display?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return cached(['editable', locale, display], () => {
    const shown = numberFormat(locale, { ...display, notation: 'standard' }).resolvedOptions();
    return numberFormat(locale, {
      style: shown.style,
      currency: shown.currency,
      currencyDisplay: shown.currencyDisplay,
      currencySign: shown.currencySign,
      unit: shown.unit,
      unitDisplay: shown.unitDisplay,
      numberingSystem: shown.numberingSystem,
      useGrouping: display ? shown.useGrouping : false,
      minimumFractionDigits: Math.min(shown.minimumFractionDigits ?? 0, maxFractionDigits),
      maximumFractionDigits: maxFractionDigits,
    });
  });
}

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

/** JavaScript's own spelling, with the locale's decimal mark. */
function bareText(literal: string, locale: string, display?: Intl.NumberFormatOptions): string {
  const isPercent = numberStyle(display) === 'percent';
  const shift = isPercent ? 2 : 0;
  const [mantissa, exponent] = literal.split('e');
  const text = exponent ? `${mantissa}e${Number(exponent) + shift}` : toDecimal(literal, shift);
  return text.replace('.', numberSymbols(locale, display).decimal) + (isPercent ? '%' : '');
}

/**
 * Text for an input box, which `parseNumber` reads back as the very same value. It never rounds,
 * and it groups digits only when given a `display`.
 *
 * @example
 * formatEditable(1234.567, 'de', { currency: 'EUR' }); // '1.234,567 €'
 */
export function formatEditable(
  value: number | bigint,
  locale: string,
  display?: Intl.NumberFormatOptions,
): string {
  const literal = String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return literal;
  const mark = !display && !literal.includes('e') && plainMark(locale);
  if (mark) return literal.replace('.', mark);
  // `|| 0` drops the sign of -0.
  const text = editableFormat(locale, display).format(value || 0);
  // Intl cuts off very small numbers, and a few locales spell some amounts with no digit at all.
  const isFaithful = parseNumber(text, locale, display) === toDecimal(literal);
  return isFaithful && !literal.includes('e+') ? text : bareText(literal, locale, display);
}
