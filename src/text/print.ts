import { formatList, numberFormat } from './intl.js';
import { printDate, printIso } from './print-date.js';
import type { DateStyle } from './wall-clock.js';

/** Intl options for printing a value. A `currency` or a `unit` alone implies its `style`. */
export type Display = Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;

/** Stands for an object inside itself. */
const cycleMark = '…';

function printNumber(value: number | bigint, locale: string, display?: Display): string {
  // Intl's default of three decimals would print 0.0004 as 0. Fifteen digits hide only float noise.
  const unrounded = typeof value === 'number' && value % 1 ? { maximumSignificantDigits: 15 } : {};
  return numberFormat(locale, display ?? unrounded).format(value === 0 ? 0 : value);
}

function printJson(object: object): string {
  const ancestors: unknown[] = [];
  return JSON.stringify(object, function (this: unknown, _key, value: unknown) {
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null) return value;
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.includes(value)) return cycleMark;
    const json = value instanceof Set || value instanceof Map ? [...value] : value;
    ancestors.push(value, ...(json === value ? [] : [json]));
    return json;
  });
}

function hasOwnText({ toString }: object): boolean {
  return typeof toString === 'function' && toString !== Object.prototype.toString;
}

/**
 * Read-only text for any value. `style` says that a `Date` or an ISO string is a calendar date,
 * a time or an instant.
 *
 * @example
 * printValue(1234.5, 'en', { currency: 'USD' }); // '$1,234.50'
 * printValue('2031-03-01', 'en', undefined, 'date'); // 'Mar 1, 2031'
 */
export function printValue(
  value: unknown,
  locale: string,
  display?: Display,
  style?: DateStyle,
): string {
  const print = (item: unknown, ancestors: unknown[]): string => {
    if (item == null) return '';
    if (typeof item === 'number' || typeof item === 'bigint') {
      return printNumber(item, locale, display);
    }
    if (typeof item === 'string') return printIso(item, locale, display ?? {}, style);
    if (item instanceof Date) return printDate(item, locale, display ?? {}, style);
    if (Array.isArray(item) || item instanceof Set) {
      if (ancestors.includes(item)) return cycleMark;
      const texts = [...item].map((member) => print(member, [...ancestors, item]));
      return formatList(texts.filter(Boolean), locale);
    }
    return typeof item === 'object' && !hasOwnText(item) ? printJson(item) : String(item);
  };
  return print(value, []);
}
