import assert from 'node:assert/strict';
import { test } from 'node:test';
import { declareSource, declareTarget, exchange, registerModifier } from '../../dist/index.js';

test('an exchange runs between plain objects, with no DOM', async () => {
  class Sum {
    n = 0;
  }
  const [from, to] = [{ n: 3 }, {}];
  declareSource(from, Sum, (sum) => (sum.n = from.n));
  registerModifier(Sum, (sum) => (sum.n *= 2));
  declareTarget(to, Sum, ({ n }) => (to.n = n));
  await exchange(Sum, { from, to });
  assert.equal(to.n, 6);
});
