import { cached, numberFormat, numberStyle } from './intl.js';

/** What a locale writes among and around the digits of one kind of number. */
export interface NumberSymbols {
  /** The decimal mark that goes with Latin digits: a point or a comma. */
  decimal: string;
  /** The group mark that goes with Latin digits. */
  group: string;
  /** Matches each currency sign, percent sign or unit that may stand beside the number. */
  affix: RegExp;
}

// '¢' is left out, as are the 'k' and 'M' of '5 k€' and '5 MM$': they scale the amount.
const country = '(?!MM)[A-Z]{2}';
const anyCurrency = `(?:${country}|[ACRS])?(?![¢￠])\\p{Sc}(?:${country})?|kr\\.?|zł|Kč|Fr\\.|[円元원]`;

/** Between them, these amounts draw out every plural form of a name. */
const pluralSamples = [0, 1, 1.5, 2, 3, 5, 11, 100, 1e6];

const spellings = [
  { currencyDisplay: 'symbol', unitDisplay: 'short' },
  { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
  { currencyDisplay: 'name', unitDisplay: 'long' },
] as const;

function plainCharacter(character: string): string {
  if (/\p{Nd}/u.test(character)) {
    // Unicode lays out every script's digits in order, in runs of ten.
    let code = character.codePointAt(0)!;
    let count = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(--code))) count++;
    return String(count % 10);
  }
  // Only the full-width forms are folded: NFKC would also turn '1²' into '12'.
  if (/[！-～]/.test(character)) return character.normalize('NFKC');
  if (/[\p{Pd}−ー]/u.test(character) && character !== '〜') return '-';
  if (/[’‘ʼ´٬]/.test(character)) return "'";
  if (/[،、]/.test(character)) return ',';
  if (/[٪﹪]/.test(character)) return '%';
  return character === '。' ? '.' : character;
}

/** Folds the many spellings of a digit, sign, mark or space into one, and drops bidi marks. */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]/gu, plainCharacter)
    .trim();
}

/** Every way in which the locale spells the currency or unit. */
function namesOf(locale: string, kind: Intl.NumberFormatOptions): string[] {
  return spellings
    .map((spelling) => numberFormat(locale, { ...kind, ...spelling, minimumFractionDigits: 0 }))
    .flatMap((format) => pluralSamples.flatMap((amount) => format.formatToParts(amount)))
    .filter(({ type }) => type === 'currency' || type === 'unit')
    .map(({ value }) => plainText(value))
    .filter(Boolean);
}

function affixPattern(locale: string, kind: Intl.NumberFormatOptions): RegExp {
  if (kind.style === 'percent') return /%/g;
  const names = kind.style === 'decimal' ? [] : namesOf(locale, kind);
  const isMoney = kind.style !== 'unit';
  if (isMoney) names.push(...Intl.supportedValuesOf('currency'));
  if (kind.currency) names.push(kind.currency.toUpperCase(), kind.currency.toLowerCase());
  const patterns = [...new Set(names)]
    .sort((a, b) => b.length - a.length)
    // A name must not match just the start of a longer sign, as '$' would in '$US'.
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') + '(?![A-Z\\p{Sc}])');
  return new RegExp([...patterns, ...(isMoney ? [anyCurrency] : [])].join('|'), 'gu');
}

/** The symbols of a locale. They depend on the display: Austria groups money in its own way. */
export function numberSymbols(locale: string, display?: Intl.NumberFormatOptions): NumberSymbols {
  const kind = { style: numberStyle(display), currency: display?.currency, unit: display?.unit };
  return cached(['symbols', locale, kind], () => {
    const options = { ...kind, numberingSystem: 'latn', minimumFractionDigits: 1 };
    const parts = numberFormat(locale, options).formatToParts(1e7);
    const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
    return {
      // Cape Verde prints its currency sign as the decimal mark, but people type a comma.
      decimal: mark('decimal') === '.' ? '.' : ',',
      group: plainText(mark('group')) || ' ',
      affix: affixPattern(locale, kind),
    };
  });
}
