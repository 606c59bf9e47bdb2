import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import express from 'express';
import { filesIn } from '../../scripts/checkout.mjs';
import { examples } from '../../scripts/site/examples.mjs';
import { writeSite } from '../../scripts/site/write-site.mjs';
import { launchBrowser } from '../support/browser.mjs';
import { axeViolations, openWatched } from './audit.mjs';
import { eventually, visitor } from './visitor.mjs';

// The built site, below a base path, on a server that knows nothing of it.
const BASE = '/some/where/';
const folder = mkdtempSync(path.join(tmpdir(), 'formtie-site-'));
await writeSite(folder);
const server = express().use(BASE, express.static(folder)).listen(0, '127.0.0.1');
await once(server, 'listening');
const site = {
  origin: `http://127.0.0.1:${server.address().port}`,
  browser: await launchBrowser(),
};
after(async () => {
  await site.browser.close();
  server.close();
  rmSync(folder, { recursive: true });
});

const read = (file) => readFileSync(path.join(folder, file), 'utf8');
const docs = filesIn('docs').filter((file) => file.endsWith('.md'));

async function open(t, address) {
  const { page, problems } = await openWatched(t, site, BASE + address);
  t.after(() => assert.deepEqual(problems, []));
  return { page, user: visitor(page) };
}

test('every link and picture of the manual leads to a file, and to its heading', () => {
  const pages = readdirSync(folder, { recursive: true }).filter((file) =>
    /^(index|docs.*)\.html$/.test(file),
  );
  assert.equal(pages.length, docs.length + 1);
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/<[^<>]* (?:href|src)="(?![a-z]+:)([^"#]*)#?([^"]*)"/g)]
      .filter(([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), decodeURI(file)) : page;
        if (!existsSync(path.join(folder, target))) return true;
        return anchor && target.endsWith('.html') && !read(target).includes(` id="${anchor}"`);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});

test('the contents lead to every page, and the header between manual and examples', async (t) => {
  const { page } = await open(t, '');
  const links = await page.$$eval('.manual details > ul > li > a', (all) =>
    all.map((a) => a.pathname),
  );
  assert.equal(new Set(links).size, docs.length + 1);
  const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
  await follow('.manual > nav a[href^="docs/"]');
  assert.equal(await page.$eval('.manual [aria-current=page]', (a) => a.href), page.url());
  await follow('.site-header nav a');
  assert.equal(page.url(), `${site.origin}${BASE}demo/`);
  await follow('.to-manual');
  assert.equal(page.url(), site.origin + BASE);
});

test('the contents scroll to the page that is open', async (t) => {
  const { page } = await open(t, 'docs/development.html');
  await page.setViewport({ width: 1280, height: 700 });
  await page.reload();
  assert.ok(await (await page.$('.manual [aria-current=page]')).isIntersectingViewport());
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('the front page is accessible, colours its code and fits a phone', async (t) => {
  const { page } = await open(t, '');
  assert.ok(await page.$('main pre .token-keyword'));
  assert.deepEqual(await axeViolations(page), []);
  await page.setViewport({ width: 320, height: 700 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  assert.deepEqual(await axeViolations(page), []);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});

for (const { name, folder } of examples()) {
  test(`the ${name} example loads from the static files, with its source`, async (t) => {
    const { page } = await open(t, `demo/${folder}`);
    assert.ok(await page.$('[data-sources] pre .token-keyword'));
    assert.ok(await page.evaluate(() => Boolean(customElements.get('tie-form'))));
  });
}

test('the playground loads a design system and a language from the static files', async (t) => {
  const { page, user } = await open(t, 'demo/playground/#widgetSet=Web+Awesome&locale=de');
  await page.waitForSelector('#preview >>> wa-input:defined');
  await eventually(() => user.read('#preview >>> tie-form'), /hinzufügen/);
});
