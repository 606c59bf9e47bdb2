import { expect } from 'chai';
import { z } from 'zod';
import { merge } from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';

const prices = z.record(z.string(), z.number());
const contract = z.object({ prices, n: z.number().optional() });

describe('merging a record', () => {
  it('removes the entries that the source lacks, in the same object', () => {
    class Shop {
      prices = { a: 1, b: 2 };
    }
    for (const entries of [{ b: 3, c: 4 }, new Map(Object.entries({ b: 3, c: 4 }))]) {
      for (const target of [{ prices: { a: 1, b: 2 } }, new Shop()]) {
        const kept = target.prices;
        merge(target, { prices: entries }, { contract });
        expect(target.prices).to.equal(kept).and.eql({ b: 3, c: 4 });
      }
    }
    expect(merge({ a: 1, constructor: 2 }, { b: 3 }, { contract: prices })).to.eql({ b: 3 });
  });

  it('leaves alone the members of anything else', () => {
    const open = { type: 'object', additionalProperties: true };
    const others = [undefined, z.looseObject({ b: z.number() }), { type: 'object' }, open];
    for (const contract of others) {
      expect(merge({ a: 1 }, { b: 2 }, { contract })).to.eql({ a: 1, b: 2 });
    }
    const patterned = { type: 'object', patternProperties: { '^x': {} } };
    expect(merge({ rowId: 1, x: 2 }, {}, { contract: patterned })).to.eql({ rowId: 1 });
  });

  it('puts removed entries back after a failure', () => {
    const target = { prices: { a: 1 } };
    errorFrom(() => merge(target, { prices: {}, n: 'x' }, { contract }));
    expect(target).to.eql({ prices: { a: 1 } });
  });
});

describeBoth('a mapping onto an existing record', (mapping) => {
  it('removes the entries that the source lacks, but none that it ignores', () => {
    const copy = mapping(prices, prices).ignore('own');
    expect(copy.apply({ b: 2 }, { a: 1, own: 1 })).to.eql({ own: 1, b: 2 });
  });
});
