import { expect } from 'chai';
import { observe } from '../../../src/state/observe.js';
import { carryDigits, parseExact, stringifyExact } from '../../../src/state/json/exact-json.js';

const TEXT =
  '{"name":"1234567890123456789","amount":1.123456789012345678,"huge":1e999,' +
  '"rows":[{"id":1234567890123456789},{"id":1234567890123456790}],' +
  '"ids":[9007199254740993,5,9007199254740992,-18014398509481985]}';

interface Sample {
  name: string;
  amount: number;
  rows: { id: number }[];
  ids: number[];
}

describe('exact JSON', () => {
  it('gives what JSON.parse gives, and writes the same digits back', () => {
    const value = parseExact(TEXT);
    expect(value).to.deep.equal(JSON.parse(TEXT));
    expect(stringifyExact(value)).to.equal(TEXT);
    expect(stringifyExact(observe(value))).to.equal(TEXT);
  });

  it('writes a changed number as it is now', () => {
    const value = parseExact(TEXT) as Sample;
    value.amount = 2;
    expect(stringifyExact(value)).to.equal(TEXT.replace('1.123456789012345678', '2'));
  });

  it('follows rows and items that move', () => {
    const value = parseExact(TEXT) as Sample;
    value.rows.reverse();
    value.ids.unshift(value.ids.pop()!);
    expect(stringifyExact(value.rows)).to.equal(
      '[{"id":1234567890123456790},{"id":1234567890123456789}]',
    );
    expect(stringifyExact(value.ids)).to.equal(
      '[-18014398509481985,9007199254740993,5,9007199254740992]',
    );
  });

  it('carries the digits over to a copy', () => {
    const value = parseExact(TEXT);
    const copy = structuredClone(value);
    carryDigits(value, copy);
    expect(stringifyExact(copy)).to.equal(TEXT);
  });

  it('writes other values as JSON.stringify does, and a bigint as its digits', () => {
    const value = { a: [1.5, null, 'x"y'], b: new Date(0), c: undefined, ['__proto__']: 1 };
    expect(stringifyExact(value, 2)).to.equal(JSON.stringify(value, null, 2));
    expect(stringifyExact({ n: 2n ** 70n })).to.equal('{"n":1180591620717411303424}');
  });

  it('throws on text that is not JSON', () => {
    expect(() => parseExact('{"a":12345678901234567890,}')).to.throw(SyntaxError);
  });
});
