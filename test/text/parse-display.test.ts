import { expect } from 'chai';
import { parseDisplay } from '../../src/text/parse-display.js';

describe('parseDisplay', () => {
  const shorthands = {
    'currency:USD': { style: 'currency', currency: 'USD' },
    ' currency: eur ': { style: 'currency', currency: 'EUR' },
    percent: { style: 'percent' },
    'percent:1': { style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 },
    number: { style: 'decimal' },
    'number:0': { style: 'decimal', minimumFractionDigits: 0, maximumFractionDigits: 0 },
    'unit:kilometer': { style: 'unit', unit: 'kilometer' },
    date: { dateStyle: 'medium' },
    'date:long': { dateStyle: 'long' },
    time: { timeStyle: 'short' },
    'time:medium': { timeStyle: 'medium' },
    datetime: { dateStyle: 'medium', timeStyle: 'short' },
    'datetime:long': { dateStyle: 'long', timeStyle: 'long' },
  };

  for (const [text, display] of Object.entries(shorthands)) {
    it(`reads "${text}"`, () => {
      expect(parseDisplay(text)).to.deep.equal(display);
    });
  }

  it('refuses an unknown kind, and a detail that Intl would throw on', () => {
    const kinds = ['', 'money', 'constructor', 'date:long:short'];
    const details = ['currency', 'currency:$', 'unit', 'unit:parsec', 'number:x', 'number:999'];
    for (const text of [...kinds, ...details, 'date:', 'time:huge']) {
      expect(parseDisplay(text), text).to.equal(undefined);
    }
  });
});
