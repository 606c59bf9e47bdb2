import { cached } from './intl.js';
import { plainText } from './number-marks.js';
import { namesOf, numberSymbols } from './number-symbols.js';

/** Signs that people write and that Intl knows only in some locales, or in none. */
const everydaySigns: Record<string, string[] | undefined> = {
  CHF: ['Fr'],
  CNY: ['元'],
  INR: ['Rs'],
  JPY: ['円'],
  KRW: ['원'],
  TWD: ['元', 'NT$'],
};

const folded = (sign: string): string => sign.normalize('NFKC').replace(/\.$/, '').toUpperCase();

function signsOf(locale: string, currency: string): Set<string> {
  const names = [locale, 'en'].flatMap((one) => namesOf(one, { currency }));
  const country = currency.slice(0, 2);
  // A sign that many currencies share may say whose it is: 'US$', '$US' or 'C$'.
  const qualified = names
    .filter((name) => name.length === 1)
    .flatMap((sign) => [country + sign, sign + country, country[0]! + sign]);
  return new Set(
    [currency, ...names, ...qualified, ...(everydaySigns[currency] ?? [])].map(folded),
  );
}

/** Whether an amount is written with the sign or code of another currency than the display's. */
export function hasOtherCurrency(
  text: string,
  locale: string,
  display?: Intl.NumberFormatOptions,
): boolean {
  const currency = display?.currency?.toUpperCase();
  if (!currency) return false;
  const own = cached(['signs', locale, currency], () => signsOf(locale, currency));
  const written = plainText(text).match(numberSymbols(locale, display).affix) ?? [];
  return written.some((sign) => !own.has(folded(sign)));
}
