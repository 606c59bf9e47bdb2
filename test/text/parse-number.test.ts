import { expect } from 'chai';
import fc from 'fast-check';
import { toExactNumber } from '../../src/text/decimal.js';
import { parseNumber } from '../../src/text/parse-number.js';
import { locales } from './locales.js';

function expectReadings(
  locale: string,
  readings: Record<string, string>,
  display?: Intl.NumberFormatOptions,
) {
  for (const [text, decimal] of Object.entries(readings)) {
    expect(parseNumber(text, locale, display), `${text} in ${locale}`).to.equal(decimal);
  }
}

function expectRefused(locale: string, texts: string[], display?: Intl.NumberFormatOptions) {
  for (const text of texts) {
    expect(parseNumber(text, locale, display), `${text} in ${locale}`).to.equal(undefined);
  }
}

describe('parseNumber', () => {
  it("reads the locale's own decimal and group marks", () => {
    expectReadings('en', { '1,234.5': '1234.5', '1,234': '1234', '1.234': '1.234' });
    expectReadings('de', { '1.234,5': '1234.5', '1.234': '1234', '1,234': '1.234' });
    expectReadings('fr', { '1\u202f234,5': '1234.5', '1,234': '1.234' });
    expectReadings('de-CH', { '1’234.5': '1234.5', "1'234'567": '1234567' });
    expectReadings('en-IN', { '12,34,567.8': '1234567.8', '1,234,567': '1234567' });
  });

  it('gives canonical text, with no needless zero and no negative zero', () => {
    expectReadings('en', { '007': '7', '1.500': '1.5', '100': '100', '-0.0': '0', '+3': '3' });
  });

  it('keeps every digit', () => {
    const long = '123456789012345678901234567890.000000000000000000000000000001';
    expectReadings('en', { [long]: long });
  });

  it('reads half-typed numbers', () => {
    expectReadings('en', { '1.': '1', '.5': '0.5', '-.5': '-0.5', '1,234.': '1234' });
    expectReadings('de', { '4,': '4', ',5': '0.5' });
  });

  it('takes the only sensible reading of foreign marks', () => {
    expectReadings('en', { '1,5': '1.5', '0,123': '0.123', '1.234,5': '1234.5' });
    expectReadings('de', { '1.5': '1.5', '1,234.5': '1234.5', '1,234,567': '1234567' });
    expectReadings('fr', { '1.5': '1.5', '0.123': '0.123', '1234.567': '1234.567' });
  });

  it('refuses text that could be a thousand times off', () => {
    expectRefused('fr', ['1.234', '123.456']);
    expectRefused('de-CH', ['1,234']);
    expectRefused('en', ['1234,567']);
    expectRefused('de', ['1234.567']);
  });

  it('refuses malformed groups', () => {
    expectRefused('en', ['1 5', '1,23,4', '1,23.4', '1.2.3', '1,,234', '1,234 567', '0,123,456']);
    expectRefused('en', ['1. 5', "1'5", '1.234,567.8', '12 34 567']);
  });

  it('reads any space and ignores bidi marks', () => {
    expectReadings('en', { ' 1 234 ': '1234', '1\u00a0234\u2009567': '1234567', '\t5\n': '5' });
    expectReadings('he', { '\u200e-5': '-5', '\u2066\u061c12\u2069': '12' });
  });

  it('reads typographic signs and accounting parentheses', () => {
    expectReadings('en', { '−5': '-5', '– 5': '-5', '(5)': '-5', '($1,234.50)': '-1234.5' });
    expectRefused('en', ['--5', '+-5', '(-5)', '(5', '5)', '5-', '1-2', '5,-']);
  });

  it('reads the digits and marks of other scripts', () => {
    expectReadings('ja', { '－１，２３４．５': '-1234.5', 'ー１。５': '-1.5' });
    expectReadings('ar-EG', { '١٬٢٣٤٫٥': '1234.5', '١٫٢٣٤': '1.234', '1.234': '1.234' });
    expectReadings('en', { '۱۲۳٫۴': '123.4', '१,२३,४५६.७': '123456.7', '๙๐': '90' });
  });

  it('reads a pasted currency sign or code', () => {
    expectReadings('en', { $5: '5', '-$5': '-5', '$-5': '-5', US$5: '5', '$5 USD': '5' });
    expectReadings('de', { '1.234,50 €': '1234.5', 'CHF 5': '5', '5 zł': '5', 'R$ 5,5': '5.5' });
    expectReadings('fr', { '5 $US': '5', '5 $CA': '5' }, { currency: 'CAD' });
    expectReadings('en', { '5 usd': '5', '5 US dollars': '5', '5 $US': '5' }, { currency: 'USD' });
    expectReadings('da', { '1.234,50 kr.': '1234.5' }, { currency: 'DKK' });
  });

  it('refuses a currency that scales the amount or splits the digits', () => {
    expectRefused('en', ['5 k€', '5M€', '$5M', '5 MM$', '50¢', '1$5', '$', '$$5', '5 ABC']);
  });

  it('reads bounded exponents', () => {
    expectReadings('en', { '1e3': '1000', '1.5E-3': '0.0015', '-2e+2': '-200', '0e5': '0' });
    expectRefused('en', ['1e', 'e5', '1e1.5', '1e999999999', '1e-999999999']);
  });

  it('refuses what is not a number', () => {
    expectRefused('en', ['', ' ', '-', '.', '12abc', '5k', '0x10', 'Infinity', 'NaN', '1²', '½']);
    expectRefused('en', ['1_000', '1/2', '#5', '5#', '①']);
  });

  it('shifts a percentage on its digits', () => {
    const percent = { style: 'percent' } as const;
    expectReadings(
      'en',
      { '25': '0.25', '25 %': '0.25', '1.1%': '0.011', '-7％': '-0.07' },
      percent,
    );
    expectReadings('tr', { '%12,5': '0.125' }, percent);
    expectRefused('en', ['%', '5%%', '$5', '5‰'], percent);
  });

  it('refuses a percent sign elsewhere', () => {
    expectRefused('en', ['25%']);
    expectRefused('en', ['25%'], { currency: 'USD' });
  });

  it("accepts the field's own unit and no other", () => {
    const kilometres = { style: 'unit', unit: 'kilometer' } as const;
    expectReadings(
      'en',
      { '5': '5', '5km': '5', '1 kilometer': '1', '2 kilometers': '2' },
      kilometres,
    );
    expectReadings('ja', { '5 キロメートル': '5' }, kilometres);
    expectRefused('en', ['5 m', '5 mi', '$5'], kilometres);
    expectRefused('en', ['5 km', '5 mm', '5M'], { style: 'unit', unit: 'meter' });
  });

  it('copes with a language tag that Intl rejects', () => {
    expectReadings('de_DE', { '1.234': '1234' });
    expectReadings('', { '12': '12' });
  });

  it('answers a very long paste', () => {
    const long = `0.${'0'.repeat(200_000)}1`;
    expect(parseNumber(long, 'en') === long).to.equal(true);
    expect(parseNumber(`${'1 '.repeat(100_000)}x1`, 'en')).to.equal(undefined);
  });

  it('reads what Intl prints, in every locale', () => {
    const displays = [{}, { style: 'currency', currency: 'EUR' }] as const;
    const cents = fc.integer({ min: -1e12, max: 1e12 });
    for (const locale of locales) {
      for (const display of displays) {
        const format = new Intl.NumberFormat(locale, display);
        const readsBack = (amount: number) => {
          expectReadings(locale, { [format.format(amount / 100)]: String(amount / 100) }, display);
        };
        fc.assert(fc.property(cents, readsBack), { seed: 1, numRuns: 50 });
      }
    }
  });

  it('gives canonical text or nothing, whatever is typed', () => {
    const text = fc.string({ unit: fc.constantFrom(..."00123.,. -+()$%'٫٣"), maxLength: 8 });
    const isCanonical = (typed: string, locale: string) =>
      /^(?!-0$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(parseNumber(typed, locale) ?? '0');
    const property = fc.property(text, fc.constantFrom(...locales), isCanonical);
    fc.assert(property, { seed: 2, numRuns: 5000 });
  });
});

describe('toExactNumber', () => {
  it('gives a number that prints back as the same decimal', () => {
    const decimals = ['0', '0.1', '-1234.5', '0.0000001', '1000000000000000000000'];
    expect(decimals.map(toExactNumber)).to.deep.equal([0, 0.1, -1234.5, 1e-7, 1e21]);
  });

  it('refuses a decimal that would lose a digit, overflow or underflow', () => {
    const zeros = '0'.repeat(400);
    for (const decimal of [
      '9007199254740993',
      '0.10000000000000000001',
      `1${zeros}`,
      `0.${zeros}1`,
    ]) {
      expect(toExactNumber(decimal), decimal).to.equal(undefined);
    }
  });
});
