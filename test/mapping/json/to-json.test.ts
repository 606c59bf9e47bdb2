import { expect } from 'chai';
import fc from 'fast-check';
import {
  describe as describeModel,
  field,
  fromJson,
  snakeCase,
  toJson,
} from '../../../src/mapping/index.js';
import { observe } from '../../../src/state/observe.js';
import { errorFrom } from '../engines.js';
import { make } from '../models.js';

let serial = 0;

class Line {
  unitPrice = 0;
  isGift = false;
}
class Order {
  @field() orderID = 0n;
  @field() serial = serial++;
  @field() audit = { ids: [serial++] };
  @field() placedAt = new Date(0);
  @field({ type: Date, format: 'date' }) dueOn: Date | null = null;
  @field({ type: Number }) limit?: number;
  @field() shipTo = { addressLine1: '' };
  @field({ type: [Line] }) lineItems: Line[] = [];
  @field({ type: [String] }) tags = new Set<string>();
  @field({ type: [Date] }) seenBy = new Map<string, Date>();
  @field() get total() {
    return this.lineItems.length;
  }
}

const naming = snakeCase;

/** The JSON after an edit of what was read from it. */
function edited<Json>(base: Json, edit: (order: Order) => Order | void, key?: string): Json {
  const order = fromJson(Order, base, { naming });
  return toJson(Order, edit(order) ?? order, { naming, base, key }) as Json;
}

describe('toJson', () => {
  it('writes every type as JSON, with renamed members at every depth', () => {
    const order = make(Order, {
      orderID: 9007199254740993n,
      serial: 1,
      audit: { ids: [] },
      dueOn: new Date('2031-03-01'),
      lineItems: [new Line()],
      tags: new Set(['a']),
      seenBy: new Map([['annLee', new Date(1)]]),
    });
    const json = {
      order_id: '9007199254740993',
      serial: 1,
      audit: { ids: [] },
      placed_at: '1970-01-01T00:00:00.000Z',
      due_on: '2031-03-01',
      ship_to: { address_line1: '' },
      line_items: [{ unit_price: 0, is_gift: false }],
      tags: ['a'],
      seen_by: { annLee: '1970-01-01T00:00:00.001Z' },
    };
    for (const value of [order, observe(order)])
      expect(toJson(Order, value, { naming })).to.eql(json);
    expect(fromJson(Order, json, { naming })).to.eql(order);
  });

  it('writes names with a convention of your own', () => {
    const kebab = { naming: (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase() };
    const json = { 'unit-price': 2, 'is-gift': true };
    expect(toJson(Line, fromJson(Line, json, kebab), kebab)).to.eql(json);
  });

  it('refuses what JSON has no way to hold', () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect(errorFrom(() => toJson({}, cycle)).code).to.equal('limit');
    for (const value of [NaN, new Date(NaN), new Blob(), new Uint8Array(1)]) {
      const error = errorFrom(() => toJson({}, { list: [value] }));
      expect(error).to.deep.include({ code: 'bad-conversion', path: ['list', 0] });
    }
    for (const value of [[new Line()], undefined]) {
      expect(errorFrom(() => toJson(Line, value)).code).to.equal('bad-source');
    }
  });
});

describe('toJson with a base', () => {
  it('gives back any JSON that was not edited, exactly', () => {
    const some = (members: Record<string, fc.Arbitrary<unknown>>) =>
      fc.record({ ...members, extra: fc.jsonValue({ maxDepth: 2 }) }, { requiredKeys: [] });
    const one = fc.constantFrom<unknown>;
    const time = one('2031-03-01', '2031-03-01T10:20:30', '2031-03-01 10:20:30.123456+02');
    const amount = one(0, 1.5, '19.90', '1e3', null);
    const orders = some({
      order_id: one(7, '07', '9007199254740993'),
      serial: amount,
      PlacedAt: time,
      due_on: fc.oneof(time, one('', null)),
      limit: fc.oneof(amount, one('')),
      ship_to: fc.option(some({ address_line_1: fc.oneof(fc.string(), fc.nat()) })),
      line_items: fc.array(some({ unit_price: amount, is_gift: one(0, 1, true, 'false') })),
      tags: fc.array(one('a', 'b', 1)),
      seen_by: fc.dictionary(fc.string(), time),
      total: fc.nat(),
    });
    fc.assert(
      fc.property(orders, (json) => {
        const text = JSON.stringify(json);
        expect(JSON.stringify(edited(json, () => {}))).to.equal(text);
        const changed = edited<object>(json, (order) => void (order.orderID = 1n));
        expect(JSON.stringify({ ...changed, order_id: json.order_id })).to.equal(text);
        expect(JSON.stringify(json)).to.equal(text);
      }),
      { seed: 20311, numRuns: 200 },
    );
  });

  it('adds a member that the base lacks once it is edited', () => {
    const json = edited({}, (order) => {
      order.audit.ids.pop();
      order.placedAt.setTime(1);
      order.tags.add('a');
    });
    expect(json).to.eql({ audit: { ids: [] }, placed_at: new Date(1).toJSON(), tags: ['a'] });
  });

  it('writes null for a cleared member, and drops a removed entry', () => {
    const base = {
      limit: 500,
      due_on: '2031-03-01',
      seen_by: { a: '2031-03-01', b: '2031-03-02' },
    };
    const json = edited(base, (order) => {
      delete order.limit;
      order.dueOn = null;
      order.seenBy.delete('a');
    });
    expect(json).to.eql({ limit: null, due_on: null, seen_by: { b: '2031-03-02' } });
  });

  it('spells an edited member as the base did', () => {
    const line = { unit_price: '1.50', is_gift: 0 };
    const base = { order_id: 1, PlacedAt: '2031-03-01T10:00:00', line_items: [line] };
    const json = edited(base, (order) => {
      order.orderID = 2n;
      order.placedAt.setHours(11);
      Object.assign(order.lineItems[0]!, { unitPrice: 2, isGift: true });
    });
    const lines = [{ unit_price: '2', is_gift: 1 }];
    expect(json).to.eql({ order_id: 2, PlacedAt: '2031-03-01T11:00:00', line_items: lines });
    const day = edited({ placed_at: '2031-03-01' }, (order) => void order.placedAt.setUTCDate(2));
    expect(day).to.eql({ placed_at: '2031-03-02' });
  });

  const rows = { line_items: [1, 2, 3].map((n) => ({ row: n, unit_price: n })) };

  it('keeps undescribed members with their item, through any edit of the list', () => {
    const json = edited(rows, ({ lineItems }) => {
      lineItems.reverse().pop();
      lineItems[0]!.unitPrice = 1;
      lineItems.push(make(Line, { unitPrice: 1 }));
    });
    expect(json.line_items).to.eql([
      { row: 3, unit_price: 1 },
      { row: 2, unit_price: 2 },
      { unit_price: 1, is_gift: false },
    ]);
  });

  it('finds the row of a copied item by its key or its place, and else asks for a key', () => {
    const copy = (from: number, changes: Partial<Line>) => (order: Order) => {
      const [first, ...rest] = order.lineItems.slice(from).map((line) => make(Line, line));
      return make(Order, { lineItems: [Object.assign(first!, changes), ...rest] });
    };
    const [first] = edited(rows, copy(0, { unitPrice: 9 })).line_items;
    expect(first).to.eql({ row: 1, unit_price: 9 });
    const shorter = copy(1, { isGift: true });
    expect(errorFrom(() => edited(rows, shorter)).path).to.eql(['lineItems']);
    const [second] = edited(rows, shorter, 'unitPrice').line_items;
    expect(second).to.eql({ row: 2, unit_price: 2, is_gift: true });
  });

  it('never finds the row of a copy by its place in a list that has changed', () => {
    const inserted = (order: Order) => {
      const [first, second, third] = order.lineItems.map((line) => make(Line, line));
      const added = make(Line, { unitPrice: 7 });
      return make(Order, {
        lineItems: [added, make(Line, { ...first, isGift: true }), second!, third!],
      });
    };
    expect(errorFrom(() => edited(rows, inserted)).code).to.equal('no-mapping');
  });

  it("finds the row of a copy by the list's rowKey or by _id, unless a key is given", () => {
    const sample = { rows: [{ _id: '', code: '', qty: 0 }] };
    const base = { rows: [1, 2].map((n) => ({ _id: `i${n}`, code: `c${n}`, qty: n, row: n })) };
    const value = { rows: [{ _id: 'i2', code: 'c1', qty: 9 }] };
    const rowOf = (model: object, key?: string) =>
      (toJson(model, value, { base, key }) as typeof base).rows[0]!.row;
    const keyed = describeModel(sample, { fields: { rows: { rowKey: 'code' } } });
    expect([rowOf(sample), rowOf(keyed), rowOf(keyed, '_id')]).to.eql([2, 1, 2]);
  });
});
