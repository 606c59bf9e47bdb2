import { numberStyle } from './intl.js';
import { numberSymbols } from './number-symbols.js';
import { readNumber } from './read-number.js';

/**
 * Reads a number as a person types or pastes it, and gives its exact canonical decimal text.
 * Gives `undefined` for text that is no number, or that could mean two different ones.
 *
 * @example
 * parseNumber('1.234,50 €', 'de'); // '1234.5'
 * parseNumber('25 %', 'en', { style: 'percent' }); // '0.25'
 * parseNumber('1.234', 'fr'); // undefined
 */
export function parseNumber(
  text: string,
  locale: string,
  display?: Intl.NumberFormatOptions,
): string | undefined {
  const shift = numberStyle(display) === 'percent' ? -2 : 0;
  return readNumber(text, numberSymbols(locale, display), shift);
}
