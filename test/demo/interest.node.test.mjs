import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';
import { openWatched } from './audit.mjs';
import { eventually, visitor } from './visitor.mjs';

const site = await startSite({
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
});
after(() => site.close());

async function open(t) {
  const { page, problems } = await openWatched(t, site, '/demo/interest/');
  t.after(() => assert.deepEqual(problems, []));
  const user = visitor(page);
  const enter = async (label, text) => {
    await (await user.find(label, 'spinbutton')).click({ count: 3 });
    await page.keyboard.press('Backspace');
    await page.keyboard.type(text);
  };
  return { page, user, enter, payment: () => user.read('payment-label strong') };
}

test('1,000 at 5% for 10 years gives simple and compound interest', async (t) => {
  const { user, enter, payment } = await open(t);
  await user.press('Simple interest');
  await eventually(payment, '$500.00');
  await user.press('Compound interest');
  await eventually(payment, '$1,638.62');
  await enter('Times compounded a year', '12');
  await user.press('Compound interest');
  await eventually(payment, '$1,647.01');
});

test('the formulas are fetched on first use, and a blank box stops the exchange', async (t) => {
  const { page, user, enter, payment } = await open(t);
  const fetches = () =>
    page.evaluate(
      () => performance.getEntriesByName(new URL('rules/interest.js', location).href).length,
    );
  await enter('Years', '');
  await user.press('Simple interest');
  await eventually(
    () => page.evaluate(() => document.activeElement.labels?.[0]?.textContent),
    'Years',
  );
  assert.deepEqual(
    [await user.read('payment-label'), await fetches()],
    ['Choose a kind of interest.', 0],
  );
  await page.keyboard.type('3');
  await user.press('Simple interest');
  await eventually(payment, '$150.00');
  await eventually(fetches, 1);
});
