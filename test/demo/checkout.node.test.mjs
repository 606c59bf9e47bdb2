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
  const { page, problems } = await openWatched(t, site, '/demo/checkout/');
  t.after(() => assert.deepEqual(problems, []));
  const user = visitor(page);
  return { page, user, total: () => user.read('#total') };
}

test('the total follows the basket and the shipping, and goes back on a reset', async (t) => {
  const { page, user, total } = await open(t);
  await (await user.find('Quantity of Notebook', 'spinbutton')).press('ArrowUp');
  await eventually(total, '$79.50');
  assert.equal(await user.read('tbody tie-output'), '$37.50');
  await user.press('Express, $12.00', 'radio');
  await user.press('Gift wrap, $3.00', 'checkbox');
  await eventually(total, '$90.50');
  await user.press('Start again');
  await eventually(total, '$67.00');
  assert.equal(await page.$eval('tie-bind', (form) => form.dirty), false);
});

test('an order is refused until it is complete, and then posts as the markup says', async (t) => {
  const { page, user } = await open(t);
  await user.press('Place order');
  await eventually(() => user.notesOn('Email'), 'This field is required.');
  await page.keyboard.type('Ada Lovelace');
  await user.type('Email', 'ada@example.com');
  await user.type('Street', '1 Main St');
  await user.type('ZIP code', '123');
  await eventually(() => user.notesOn('ZIP code'), 'This is not in the expected format.');
  await page.keyboard.type('45');
  await user.press('Gift wrap, $3.00', 'checkbox');
  await user.press('Place order');
  await eventually(
    async () => (await user.read('#receipt pre')).split('\n'),
    [
      ...['csrf_token=example', 'name=Ada Lovelace', 'email=ada@example.com'],
      ...['address[street]=1 Main St', 'address[zip]=12345', 'shipping=standard', 'giftWrap=1'],
      ...[
        'lines[0][price]=12.5',
        'lines[0][quantity]=2',
        'lines[1][price]=38',
        'lines[1][quantity]=1',
      ],
    ],
  );
});
