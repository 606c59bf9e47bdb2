import { expect } from 'chai';
import { describeBoth, errorFrom } from './engines.js';

class Order {
  amount = 0;
}
class Row {
  amount = '';
  place = 0;
}
class Summary {
  total = 0;
  count = 0;
}
const orders = [{ amount: 5 }, { amount: 7 }];
const rows = orders.map(({ amount }, place) => ({ amount: String(amount), place }));

async function* inTime() {
  yield* orders;
}

describeBoth('mapping many', (mapping) => {
  const toRow = () => mapping(Order, Row).map('place', (_, index) => index);

  it('maps any iterable to an array, with the index at hand', async () => {
    const keyed = new Map(orders.map((order) => [order.amount, order]));
    for (const sources of [orders, new Set(orders), orders.values(), keyed]) {
      expect(toRow().applyAll(sources)).to.eql(rows);
    }
    expect(await toRow().applyAll(inTime())).to.eql(rows);
    expect(errorFrom(() => toRow().applyAll(null as never)).code).to.equal('bad-source');
  });

  it('fills a Set, or a Map whose keys must differ', () => {
    expect([...toRow().applyAll(orders, new Set<Row>())]).to.eql(rows);
    const byAmount = toRow().applyAll(orders, new Map<string, Row>(), (row) => row.amount);
    expect(Object.fromEntries(byAmount)).to.eql({ 5: rows[0], 7: rows[1] });
    const clash = () => toRow().applyAll(orders, new Map<string, Row>(), () => 'same');
    expect(errorFrom(clash).code).to.equal('duplicate-key');
  });

  it('reads a source only when its target is asked for, and closes what it leaves', async () => {
    const log: string[] = [];
    function* endless() {
      try {
        for (;;) yield { amount: log.push('read') };
      } finally {
        log.push('closed');
      }
    }
    const [first] = toRow().applyEach(endless());
    expect(first).to.eql({ amount: '1', place: 0 });
    expect(log).to.eql(['read', 'closed']);
    expect((await toRow().applyEach(inTime()).next()).value).to.eql(rows[0]);
  });

  it('reads a cursor while a condition holds', () => {
    const cursor = { amount: 3 };
    const read = [...toRow().applyWhile(cursor, () => (cursor.amount += 2) < 9)];
    expect(read).to.eql(rows);
  });

  it('gathers orders into a summary', async () => {
    const toSummary = mapping(Order, Summary)
      .map('total', (order, _, summary) => summary.total + order.amount)
      .map('count', (_, index) => index + 1);
    expect(toSummary.gather(orders)).to.be.instanceOf(Summary).and.eql({ total: 12, count: 2 });
    expect(await toSummary.gather(inTime())).to.eql({ total: 12, count: 2 });
    expect(toSummary.gather([])).to.eql({ total: 0, count: 0 });

    const existing = { total: 1, count: 0 };
    expect(errorFrom(() => toSummary.gather([...orders, null as never], existing)).path).to.eql([
      2,
    ]);
    expect(existing).to.eql({ total: 1, count: 0 });
  });
});
