import { expect } from 'chai';
import { describe as described, merge, registerConverter } from '../../src/mapping/index.js';
import type { FieldOptions } from '../../src/model/options.js';
import { describeBoth, errorFrom } from './engines.js';

const holder = (options: FieldOptions) => described(undefined, { fields: { value: options } });
const typed = (schema: object) => ({ type: 'object', properties: { value: schema } });
const [TEXT, NUMBER, INTEGER, BOOLEAN] = ['string', 'number', 'integer', 'boolean'].map((type) =>
  typed({ type }),
);
const [DATE, BIGINT] = [{ value: new Date(0) }, { value: 0n }];
const DAY = typed({ type: 'string', format: 'date' });
const SIZES = typed({ enum: [10, 20] });

describeBoth('conversion', (mapping) => {
  const convert = (value: unknown, to: object | undefined) =>
    (mapping(undefined, to!).apply({ value }) as { value: unknown }).value;

  const exact: [unknown, object | undefined, unknown][] = [
    ['1.50', NUMBER, 1.5],
    [' +1E3 ', INTEGER, 1000],
    ['9007199254740993', BIGINT, 9007199254740993n],
    [5, BIGINT, 5n],
    [5n, NUMBER, 5],
    [5, INTEGER, 5],
    ['False', BOOLEAN, false],
    ['true', BOOLEAN, true],
    [0.1, TEXT, '0.1'],
    [-7n, TEXT, '-7'],
    [false, TEXT, 'false'],
    ['2031-03-01', DATE, new Date('2031-03-01')],
    ['2031-03-01T10:00:00.120000+02:00', DATE, new Date('2031-03-01T08:00:00.120Z')],
    ['2031-03-01T10:00', DATE, new Date(2031, 2, 1, 10)],
    [new Date(1), TEXT, '1970-01-01T00:00:00.001Z'],
    [new Date('2031-03-01'), DAY, '2031-03-01'],
    [new Date(2031, 2, 1), DAY, '2031-03-01'],
    ['20', SIZES, 20],
    [null, NUMBER, null],
  ];
  it('gives the exact value of the other type', () => {
    for (const [value, to, expected] of exact)
      expect(convert(value, to), String(value)).to.eql(expected);
  });

  const refused: [object | undefined, unknown[]][] = [
    [
      NUMBER,
      [
        '',
        ' ',
        'abc',
        '1,5',
        '0x10',
        '12px',
        'Infinity',
        '1e999',
        '9007199254740993',
        2n ** 60n,
        true,
        [1],
        {},
      ],
    ],
    [INTEGER, ['1.5', 1.5, NaN]],
    [BIGINT, ['1.5', 0.5, 2 ** 60, '']],
    [BOOLEAN, ['', 'no', '0', 1]],
    [TEXT, [NaN, Infinity, new Date(NaN), {}, ['a']]],
    [DATE, ['', 'soon', '2031-02-30', '1', '2031-03-01T10:00:00.0001Z', 5]],
    [DAY, [new Date(2031, 2, 1, 10, 1)]],
    [SIZES, [15, 'large', {}]],
    [typed({ properties: { a: {} } }), ['text', [1]]],
    [typed({ type: 'array' }), ['text', {}]],
  ];
  it('refuses what would be lost or made up, and names the member', () => {
    for (const [to, values] of refused) {
      for (const value of values) {
        const error = errorFrom(() => convert(value, to));
        expect(error, String(value)).to.deep.include({ code: 'bad-conversion', path: ['value'] });
      }
    }
  });

  it('names the index of a source and of an item', () => {
    const toNumbers = mapping({ list: [{ n: '' }] }, { list: [{ n: 0 }] });
    const sources = [{ list: [] }, { list: [{ n: '1' }, { n: 'x' }] }];
    expect(errorFrom(() => toNumbers.applyAll(sources)).path).to.eql([1, 'list', 1, 'n']);
  });

  it('matches the choices of two enums by label', () => {
    const from = holder({ type: Number, options: [{ value: 1, label: 'Active' }] });
    const to = holder({ type: String, options: [{ value: 'A', label: 'active' }] });
    expect(mapping(from, to).apply({ value: 1 })).to.eql({ value: 'A' });
    expect(mapping(from, to).reverse().apply({ value: 'A' })).to.eql({ value: 1 });
  });

  it('converts by a TypeScript enum or a table, in both directions', () => {
    enum Status {
      Open,
      Closed,
    }
    const toRow = mapping<{ status: Status; level: string }, { status: string; code: number }>()
      .convert('status', 'status', { enum: Status })
      .convert('code', 'level', { enum: { low: 1, high: 2 } });
    const source = { status: Status.Closed, level: 'high' };
    expect(toRow.apply(source)).to.eql({ status: 'Closed', code: 2 });
    expect(toRow.reverse().apply(toRow.apply(source))).to.eql(source);
    expect(errorFrom(() => toRow.apply({ ...source, level: 'toString' })).path).to.eql(['code']);
    expect(toRow.convert('code', 'level', { enum: { low: 1, high: 1 } }).irreversible()).to.eql([
      'code',
    ]);
  });

  it('prints with the display options of a member or of the target, and does not read that back', () => {
    const display = { currency: 'EUR' };
    const explicit = mapping(NUMBER, TEXT!, { locale: 'en' }).convert('value', 'value', {
      display,
    });
    const declared = mapping(NUMBER, typed({ type: 'string', 'x-tie': { display } }), {
      locale: 'en',
    });
    for (const toText of [explicit, declared]) {
      expect(toText.apply({ value: 1234.5 })).to.eql({ value: '€1,234.50' });
      expect(toText.irreversible()).to.eql(['value']);
      expect(toText.reverse().apply({ value: '€1,234.50' })).to.eql({});
      expect(errorFrom(() => toText.apply({ value: NaN })).code).to.equal('bad-conversion');
    }
  });

  it('converts to a stated type where the target has no model', () => {
    const toEvent = mapping<{ at: string[] }, { at: Date[] }>().convert('at', 'at', {
      type: [Date],
    });
    expect(toEvent.apply({ at: ['2031-03-01'] })).to.eql({ at: [new Date('2031-03-01')] });
  });

  it('uses a registered converter in mappings and in merge', () => {
    class Money {
      constructor(readonly cents = 0) {}
    }
    class Offer {
      price = new Money();
    }
    registerConverter(Money, String, (money) => (money.cents / 100).toFixed(2));
    registerConverter(String, Money, (text) => new Money(Number(text) * 100));
    const toJson = mapping(Offer, { price: '' });
    expect(toJson.apply({ price: new Money(250) })).to.eql({ price: '2.50' });
    expect(toJson.reverse().apply({ price: '3' }).price).to.eql(new Money(300));
    expect(merge(new Offer(), { price: '4' }).price).to.eql(new Money(400));
  });
});
