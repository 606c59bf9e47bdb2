import { expect } from 'chai';
import fc from 'fast-check';
import { formatEditable } from '../../src/text/format-number.js';
import { toExactNumber } from '../../src/text/decimal.js';
import { parseNumber } from '../../src/text/parse-number.js';
import { locales } from './locales.js';

const displays: (Intl.NumberFormatOptions | undefined)[] = [
  undefined,
  { maximumFractionDigits: 0 },
  { notation: 'compact' },
  { maximumSignificantDigits: 2, signDisplay: 'never' },
  { style: 'percent', minimumFractionDigits: 1 },
  { currency: 'USD' },
  { currency: 'JPY', currencySign: 'accounting' },
  { currency: 'KWD', currencyDisplay: 'name' },
  { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' },
  { style: 'unit', unit: 'liter-per-kilometer' },
  { numberingSystem: 'hanidec' },
];

const anyLocale = fc.constantFrom(...locales);
const anyDisplay = fc.constantFrom(...displays);

describe('formatEditable', () => {
  it("uses the locale's decimal mark, and groups only when given a display", () => {
    expect(formatEditable(1234.5, 'de')).to.equal('1234,5');
    expect(formatEditable(1234.5, 'de', {})).to.equal('1.234,5');
    expect(formatEditable(1234.5, 'de', { useGrouping: false })).to.equal('1234,5');
  });

  it('shows currency, percent and unit signs', () => {
    expect(formatEditable(1234.5, 'en', { currency: 'USD' })).to.equal('$1,234.50');
    expect(formatEditable(0.07, 'en', { style: 'percent' })).to.equal('7%');
    expect(formatEditable(5, 'en', { style: 'unit', unit: 'kilometer' })).to.equal('5 km');
  });

  it('pads to the decimals asked for but never rounds or abbreviates', () => {
    expect(formatEditable(1, 'en', { minimumFractionDigits: 2 })).to.equal('1.00');
    expect(formatEditable(1.005, 'en', { currency: 'USD' })).to.equal('$1.005');
    expect(formatEditable(0.1 + 0.2, 'en')).to.equal('0.30000000000000004');
    expect(formatEditable(1234567, 'en', { notation: 'compact' })).to.equal('1,234,567');
  });

  it('uses an exponent for a number too small or large to write out', () => {
    expect(formatEditable(1e-7, 'en')).to.equal('0.0000001');
    expect(formatEditable(1.5e-30, 'de')).to.equal('1,5e-30');
    expect(formatEditable(1e300, 'en', { style: 'percent' })).to.equal('1e302%');
  });

  it("stays readable where the locale's own spelling is not", () => {
    expect(formatEditable(12.5, 'pt-CV', { currency: 'CVE' })).to.equal('12,5');
    expect(parseNumber('12,5', 'pt-CV', { currency: 'CVE' })).to.equal('12.5');
  });

  it('shows negative zero as zero, and NaN and Infinity by name', () => {
    const texts = [-0, NaN, -Infinity].map((value) => formatEditable(value, 'en'));
    expect(texts).to.deep.equal(['0', 'NaN', '-Infinity']);
  });

  it('gives text that reads back as the same number', () => {
    const anyNumber = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0),
      fc.integer({ min: -3, max: 3 }),
      fc.integer({ min: -1e7, max: 1e7 }).map((value) => value / 1000),
    );
    fc.assert(
      fc.property(anyNumber, anyLocale, anyDisplay, (value, locale, display) => {
        const text = formatEditable(value, locale, display);
        expect(toExactNumber(parseNumber(text, locale, display)!), text).to.equal(value);
      }),
      { seed: 3, numRuns: 1500 },
    );
  });

  it('gives text that reads back as the same bigint', () => {
    fc.assert(
      fc.property(fc.bigInt(), anyLocale, anyDisplay, (value, locale, display) => {
        const text = formatEditable(value, locale, display);
        expect(parseNumber(text, locale, display), text).to.equal(String(value));
      }),
      { seed: 4, numRuns: 1000 },
    );
  });
});
