import { cached, numberFormat, numberStyle } from './intl.js';
import {
  affixPattern,
  marksOf,
  plainSymbols,
  plainText,
  type NumberSymbols,
} from './number-marks.js';

/** Between them, these amounts draw out every plural form of a name. */
const pluralSamples = [0, 1, 1.5, 2, 3, 5, 11, 100, 1e6];

const spellings = [
  { currencyDisplay: 'symbol', unitDisplay: 'short' },
  { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
  { currencyDisplay: 'name', unitDisplay: 'long' },
] as const;

/** Every way in which the locale spells the currency or unit. */
export function namesOf(locale: string, kind: Intl.NumberFormatOptions): string[] {
  return spellings
    .map((spelling) => numberFormat(locale, { ...kind, ...spelling, minimumFractionDigits: 0 }))
    .flatMap((format) => pluralSamples.flatMap((amount) => format.formatToParts(amount)))
    .filter(({ type }) => type === 'currency' || type === 'unit')
    .map(({ value }) => plainText(value))
    .filter(Boolean);
}

/** The symbols of a locale for a display, with the names of its currency or unit. */
export function numberSymbols(locale: string, display?: Intl.NumberFormatOptions): NumberSymbols {
  const kind = { style: numberStyle(display), currency: display?.currency, unit: display?.unit };
  if (kind.style === 'decimal' && !kind.currency) return plainSymbols(locale);
  return cached(['symbols', locale, kind], () => {
    const marks = marksOf(locale, kind);
    if (kind.style === 'percent') return { ...marks, affix: /%/g };
    const names = kind.style === 'decimal' ? [] : namesOf(locale, kind);
    if (kind.currency) names.push(kind.currency.toUpperCase(), kind.currency.toLowerCase());
    return { ...marks, affix: affixPattern([...new Set(names)], kind.style !== 'unit') };
  });
}
