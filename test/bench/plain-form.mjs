// What a plain form fetches through dist/formtie.auto.js, from opening the page to a submit.
import assert from 'node:assert/strict';
import { plain } from '../loading/pages.mjs';
import { startSite } from '../support/site.mjs';
import { gzipped } from './bundle.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Plain</title>
<script type="module" src="/dist/formtie.auto.js"></script>
<form method="post" action="/saved">
  <tie-form><script type="application/schema+json">${JSON.stringify(plain)}</script></tie-form>
  <button id="save">Save</button>
</form>`;

/** Each script that was fetched, with its gzipped size. */
export async function plainFormFiles() {
  const site = await startSite({ routes: { '/': PAGE, '/saved': 'Saved' } });
  try {
    const page = await site.browser.newPage();
    const paths = new Set();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.goto(site.origin);
    await page.locator('[name=name]').fill('Ann');
    await page.type('[name=email]', 'ann');
    await page.type('[name=age]', '200');
    await page.type('[name=born]', '01021990');
    await page.type('[name="address[city]"]', 'Oslo');
    await page.click('[name=newsletter]');
    await page.click('.tie-add');
    await page.type('[name="phones[0]"]', '555');
    await page.click('#save');
    await page.waitForFunction(() => document.querySelectorAll('.tie-issue').length === 2);
    await page.locator('[name=email]').fill('ann@example.com');
    await page.locator('[name=age]').fill('36');
    const [saved] = await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.match(
      await saved.request().fetchPostData(),
      /^name=Ann&email=ann%40example.com&age=36&/,
    );

    const sizeOf = async (path) => [path, gzipped(await (await fetch(site.origin + path)).text())];
    return await Promise.all([...paths].filter((path) => path.endsWith('.js')).map(sizeOf));
  } finally {
    await site.close();
  }
}
