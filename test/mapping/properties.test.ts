import { expect } from 'chai';
import fc from 'fast-check';
import { field, flattening, merge, snakeCase } from '../../src/mapping/index.js';
import { describeBoth } from './engines.js';

const settings = { seed: 20311, numRuns: 200 };

/** Few names and few keys, so that a target and a source have much in common. */
const { record } = fc.letrec<{ value: unknown; record: object }>((tie) => ({
  value: fc.oneof(
    { depthSize: 'small', maxDepth: 4 },
    fc.constantFrom<unknown>(null, 0, 1, '', 'a', true, NaN),
    fc.date({ noInvalidDate: true }),
    tie('record'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.uniqueArray(fc.record({ key: fc.nat(4), a: tie('value') }), {
      selector: (item) => item.key,
      maxLength: 4,
    }),
  ),
  record: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
}));
/** A key that nothing in the graph has would be refused as misspelt. */
const keyed = record.map((members) => ({ ...members, key: 0 }));
const options = fc.constantFrom({}, { key: 'key' });

function objectsIn(value: unknown): object[] {
  return typeof value === 'object' && value
    ? [value, ...Object.values(value).flatMap(objectsIn)]
    : [];
}

describe('any merge', () => {
  it('changes nothing the second time, not even an instance', () => {
    fc.assert(
      fc.property(record, keyed, options, (initial, source, chosen) => {
        const target = merge(structuredClone(initial), source, chosen);
        const [once, instances] = [structuredClone(target), objectsIn(target)];
        merge(target, source, chosen);
        expect(structuredClone(target)).to.eql(once);
        expect(objectsIn(target)).to.have.ordered.members(instances);
      }),
      settings,
    );
  });

  it('never changes the source, nor shares an object with it', () => {
    fc.assert(
      fc.property(record, keyed, options, (initial, source, chosen) => {
        const before = structuredClone(source);
        const target = merge(structuredClone(initial), source, chosen);
        expect(structuredClone(source)).to.eql(before);
        const own = new Set(objectsIn(source));
        expect(objectsIn(target).filter((object) => own.has(object))).to.eql([]);
      }),
      settings,
    );
  });

  it('leaves the target as it was when it fails at the end', () => {
    fc.assert(
      fc.property(record, keyed, options, (initial, source, chosen) => {
        const target = Object.defineProperty(structuredClone(initial), 'locked', { value: 0 });
        const instances = objectsIn(target);
        expect(() => merge(target, { ...source, locked: 1 }, chosen)).to.throw('locked');
        expect(structuredClone(target)).to.eql(structuredClone(initial));
        expect(objectsIn(target)).to.have.members(instances);
      }),
      settings,
    );
  });
});

describeBoth('any mapping', (mapping) => {
  class Line {
    unitPrice = 0;
    isGift = false;
  }
  class Order {
    @field() orderId = 0n;
    @field() placedAt = new Date(0);
    @field() customer = { fullName: '' };
    @field() note = '';
    @field({ type: [Line] }) lines: Line[] = [];
  }
  const json = {
    order_id: '',
    placed_at: '',
    customer_full_name: '',
    remark: '',
    lines: [{ unit_price: '', is_gift: '' }],
  };
  const unitPrice = fc.double({ noNaN: true, noDefaultInfinity: true }).map((price) => price + 0);
  const orders = fc.record({
    orderId: fc.bigInt(),
    placedAt: fc.date({ noInvalidDate: true }),
    customer: fc.record({ fullName: fc.string() }),
    note: fc.string(),
    lines: fc.array(fc.record({ unitPrice, isGift: fc.boolean() })),
  });

  it('is undone by its reverse, and leaves the source alone', () => {
    const toJson = mapping(Order, json, { naming: [snakeCase, flattening] }).map('remark', 'note');
    const back = toJson.reverse();
    fc.assert(
      fc.property(orders, (order) => {
        const before = structuredClone(order);
        const returned = back.apply(JSON.parse(JSON.stringify(toJson.apply(order))));
        expect(structuredClone(returned)).to.eql(before);
        expect(structuredClone(order)).to.eql(before);
      }),
      settings,
    );
  });
});
