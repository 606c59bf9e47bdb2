import { expect } from 'chai';
import fc from 'fast-check';
import { copyData } from '../../src/model/values/copy.js';
import { sameData } from '../../src/model/values/equality.js';

const runs = { seed: 21, numRuns: 200 };

describe('sameData', () => {
  it('agrees with a deep comparison of JSON', () => {
    const small = fc.jsonValue({ maxDepth: 2 });
    const sorted = (value) =>
      JSON.stringify(value, (_, one) =>
        one && typeof one === 'object' && !Array.isArray(one)
          ? Object.fromEntries(Object.entries(one).sort(([a], [b]) => (a < b ? -1 : 1)))
          : one,
      );
    fc.assert(
      fc.property(small, small, (a, b) => sameData(a, b) === (sorted(a) === sorted(b))),
      runs,
    );
  });

  it('looks into dates, sets and long integers at any depth', () => {
    const file = new File([], 'a');
    for (const [one, same, other] of [
      [new Date(1), new Date(1), new Date(2)],
      [new Set([1]), new Set([1]), new Set([2])],
      [2n ** 60n, 2n ** 60n, 2n ** 60n + 1n],
      [file, file, new File([], 'a')],
      [{ a: 1, b: undefined }, { a: 1 }, { a: 1, b: null }],
    ])
      expect([
        sameData({ in: [one] }, { in: [same] }),
        sameData({ in: [one] }, { in: [other] }),
      ]).to.eql([true, false]);
  });

  it('ends on cycles', () => {
    const [a, b, c] = [1, 1, 2].map((n) => {
      const value = { n, self: undefined };
      return Object.assign(value, { self: value });
    });
    expect([sameData(a, b), sameData(a, c)]).to.eql([true, false]);
  });
});

describe('copyData', () => {
  it('gives the same data in other objects', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (json) => {
        const copy = copyData({ json });
        return sameData(copy, { json }) && (copy.json !== json || Object(json) !== json);
      }),
      runs,
    );
  });
});
