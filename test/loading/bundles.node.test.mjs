import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';
import { files, htmlOf, isUsable, pages, record } from './pages.mjs';

const BUNDLES = ['formtie.min.js', 'formtie.global.js'];
const patches = [];
const routes = {
  ...files,
  async '/api/pets/7'(request, response) {
    if (request.method === 'PATCH') patches.push(await json(request));
    response.end(JSON.stringify({ ...record, ...patches.at(-1) }));
  },
};
for (const bundle of BUNDLES) {
  const html = htmlOf(pages.README.body, `/dist/${bundle}`);
  routes[`/${bundle}.html`] = bundle.includes('global') ? html.replace(' type="module"', '') : html;
}
const site = await startSite({ routes });
after(() => site.close());

for (const bundle of BUNDLES) {
  test(`${bundle} loads, checks and saves the README’s page, and fetches no other code`, async () => {
    const { page, errors } = await site.open(`/${bundle}.html`);
    await page.waitForFunction(isUsable, {}, 'Rex');
    await page.locator('[name=weight]').fill('-1');
    await page.click('tie-resource > button');
    await page.waitForSelector('[name=weight][aria-invalid]');
    await page.locator('[name=weight]').fill('13');
    await page.click('tie-resource > button');
    await page.waitForSelector('[data-tie-state=saved]');
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const scripts = fetched.filter((url) => url.endsWith('.js'));
    assert.deepEqual([patches.splice(0), scripts.length, errors], [[{ weight: 13 }], 1, []]);
  });
}
