import { expect } from 'chai';
import { printValue } from '../../src/text/print.js';
import { emulateTimeZone } from '../support/commands.js';

/** Engines differ in which space they put before "PM" and "€". */
const print = (...args: Parameters<typeof printValue>) => printValue(...args).replace(/\s/g, ' ');

describe('printValue', () => {
  afterEach(() => emulateTimeZone());

  it('prints nothing for null and undefined', () => {
    expect([print(null, 'en'), print(undefined, 'en')]).to.eql(['', '']);
  });

  it('prints numbers for the locale, hiding float noise but no real digit', () => {
    expect(print(1234.5, 'de')).to.equal('1.234,5');
    expect(print(0.0004, 'en')).to.equal('0.0004');
    expect(print(0.1 + 0.2, 'en')).to.equal('0.3');
    expect(print(-0, 'en')).to.equal('0');
    expect(print(Number.MAX_SAFE_INTEGER, 'en')).to.equal('9,007,199,254,740,991');
    expect(print(12345678901234567891n, 'en')).to.equal('12,345,678,901,234,567,891');
  });

  it('follows the display, where a currency alone is enough', () => {
    expect(print(1234.567, 'de', { currency: 'EUR' })).to.equal('1.234,57 €');
    expect(print(0.256, 'en', { style: 'percent' })).to.equal('26%');
  });

  it('prints an ISO string as a date only when told that it is one', () => {
    expect(print('2031-03-01', 'en')).to.equal('2031-03-01');
    expect(print('2031-03-01', 'en', undefined, 'date')).to.equal('Mar 1, 2031');
    expect(print('2031-03-01', 'de', { dateStyle: 'long' })).to.equal('1. März 2031');
    expect(print('14:30:00+02:00', 'en', undefined, 'time')).to.equal('2:30 PM');
  });

  it('prints a malformed date as it is', () => {
    expect(print('2031-02-30', 'en', undefined, 'date')).to.equal('2031-02-30');
    expect(print(new Date(NaN), 'en')).to.equal('Invalid Date');
  });

  it('names no zone for a value that has none', () => {
    expect(print('2031-03-01T14:30:00', 'de', { timeStyle: 'full' })).to.equal('14:30:00');
  });

  it('prints the time of a Date unless it is midnight', () => {
    expect(print(new Date(2031, 2, 1), 'en')).to.equal('Mar 1, 2031');
    expect(print(new Date(2031, 2, 1, 14, 30), 'en')).to.match(/^Mar 1, 2031.+2:30 PM$/);
  });

  it('never shifts a calendar date, and follows the local zone for an instant', async function () {
    for (const [zone, time] of [
      ['Asia/Tokyo', '09:00'],
      ['America/Los_Angeles', '16:00'],
    ]) {
      if (!(await emulateTimeZone(zone))) this.skip();
      for (const date of ['2031-03-01', new Date('2031-03-01'), new Date(2031, 2, 1, 23)]) {
        expect(print(date, 'en', undefined, 'date')).to.equal('Mar 1, 2031');
        expect(print(date, 'en', { dateStyle: 'long' })).to.equal('March 1, 2031');
      }
      for (const instant of ['2031-03-01T00:00:00Z', new Date('2031-03-01')]) {
        expect(print(instant, 'de', { timeStyle: 'short' }, 'date-time')).to.equal(time);
      }
    }
  });

  it("prints an instant in the display's zone when it names one", () => {
    const display = { timeStyle: 'short', timeZone: 'Asia/Kolkata' } as const;
    expect(print('2031-03-01T00:00:00Z', 'de', display)).to.equal('05:30');
  });

  it('prints each item of a list or a set', () => {
    expect(print(['a', null, true], 'en')).to.equal('a, true');
    expect(print(new Set([1, 2]), 'en', { currency: 'USD' })).to.equal('$1.00, $2.00');
  });

  it('prints an object by its own toString, else as JSON', () => {
    expect(print({ toString: () => 'Ada' }, 'en')).to.equal('Ada');
    expect(print({ toString: 1 }, 'en')).to.equal('{"toString":1}');
    expect(print(Object.create(null), 'en')).to.equal('{}');
    expect(print({ id: 1n, tags: new Set('a') }, 'en')).to.equal('{"id":"1","tags":["a"]}');
  });

  it('marks a cycle, but prints a shared object each time', () => {
    const shared = { n: 1 };
    const object = { a: shared, b: shared, all: new Set<unknown>() };
    object.all.add(object).add(object.all);
    expect(print(object, 'en')).to.equal('{"a":{"n":1},"b":{"n":1},"all":["…","…"]}');
    const list: unknown[] = ['a'];
    list.push(list);
    expect(print(list, 'en')).to.equal('a, …');
  });
});
