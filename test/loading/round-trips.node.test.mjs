import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { startSite } from '../support/site.mjs';
import { files, htmlOf, isUsable, pages, record } from './pages.mjs';

const ENTRY = '/dist/formtie.auto.js?v=2';
const patches = [];

const routes = {
  ...files,
  async '/api/pets/7'(request, response) {
    if (request.method === 'PATCH') patches.push(await json(request));
    response.end(JSON.stringify({ ...record, ...patches.at(-1) }));
  },
  '/api/long': '{"name":"Rex","id":12345678901234567890}',
  '/page': (request, response) => {
    const body = new URL(request.url, 'http://localhost').searchParams.get('body');
    response.writeHead(200, { 'content-type': 'text/html' }).end(htmlOf(body, ENTRY));
  },
};
const site = await startSite({ routes });
after(() => site.close());

/** Opens a page whose requests are held. Each `wave()` lets go of all that it has asked for so far. */
async function visit(t, { body, path = `/page?${new URLSearchParams({ body })}` }) {
  const context = await site.browser.createBrowserContext();
  t.after(() => context.close());
  const page = await context.newPage();
  const [held, asked, errors] = [[], [], []];
  let answering = 0;
  await page.setRequestInterception(true);
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('request', (request) => {
    if (!request.url().startsWith('http')) return void request.continue();
    held.push(request);
    asked.push(request);
  });
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => asked.includes(request) && answering--);

  /** Waits until the page has done all that it can with what it has. */
  async function settle() {
    while (answering) await pause(10);
    for (let count = -1; count !== asked.length; await pause(150)) {
      count = asked.length;
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    }
  }

  async function wave(passes = () => true) {
    const passing = held.filter((request) => passes(request.url()));
    held.splice(0, Infinity, ...held.filter((request) => !passing.includes(request)));
    answering += passing.length;
    await Promise.all(passing.map((request) => request.continue()));
    await settle();
  }

  page.goto(site.origin + path, { timeout: 0 }).catch(() => {});
  while (!held.length) await pause(10);
  return { page, held, asked, errors, wave };
}

for (const [name, { trips = 4, shows, ...source }] of Object.entries(pages)) {
  test(`the ${name} page is usable after ${trips} round trips and 12 scripts`, async (t) => {
    const { page, asked, errors, wave } = await visit(t, source);
    for (let trip = 0; trip < trips; trip++) await wave();
    assert.ok(await page.evaluate(isUsable, shows), 'it is usable');
    const late = await page.$eval(
      '[data-tie-mark]',
      (form) => form.querySelector('.tie-body:empty')?.outerHTML,
    );
    assert.equal(late, undefined, 'no widget is still to come');
    await wave();
    const scripts = asked.map((one) => one.url()).filter((url) => /\.js(\?v=2)?$/.test(url));
    assert.ok(scripts.length <= 12, scripts.join(' '));
    assert.equal(scripts.filter((url) => url.endsWith('/core.js')).length, 1);
    assert.deepEqual(errors, []);
  });
}

test('the README’s page takes no keys until its record has come, then edits and saves it', async (t) => {
  const { page, wave } = await visit(t, pages.README);
  for (let trip = 0; trip < 3; trip++) await wave();
  await wave((url) => !url.includes('/api/'));
  await page.click('[name=name]');
  await page.keyboard.type('Lost');
  assert.equal(await page.$eval('[name=name]', (box) => box.value), '');

  // Its descriptions are still plain text, and the parser is held back.
  await wave((url) => url.includes('/api/'));
  await page.click('[name=name]');
  await page.keyboard.press('End');
  await page.keyboard.type('y');
  await wave();
  await page.keyboard.type('!');
  assert.equal(await page.$eval('.tie-description code', (code) => code.textContent), 'Rex');
  await page.click('tie-resource > button');
  await wave(() => false);
  await wave();
  assert.deepEqual(patches.splice(0), [{ name: 'Rexy!' }]);
  assert.equal(await page.$eval('tie-resource', ({ dataset }) => dataset.tieState), 'saved');
});

const inline =
  '<script type="application/schema+json">{"properties":{"name":{"type":"string"}}}</script>';

const forms = [`<tie-form>${inline}</tie-form>`, '<tie-bind><input name="name"></tie-bind>'];

for (const form of forms) {
  test(`${form.slice(0, 10)} is inert while the code of its resource is late`, async (t) => {
    const { page, wave } = await visit(t, {
      body: `<tie-resource url="/api/pets/7">${form}</tie-resource>`,
    });
    for (let trip = 0; trip < 4; trip++) await wave((url) => !url.endsWith('/resource.js'));
    await page.click('[name=name]');
    await page.keyboard.type('Lost');
    assert.equal(await page.$eval('[name=name]', (box) => box.value), '');
    await wave();
    assert.ok(await page.evaluate(isUsable, 'Rex'));
  });
}

for (const form of forms) {
  test(`${form.slice(0, 10)} stays inert while its record waits for a feature`, async (t) => {
    const { page, wave } = await visit(t, {
      body: `<tie-resource url="/api/long">${form}</tie-resource>`,
    });
    // Without it, a long number would be shown rounded.
    for (let trip = 0; trip < 5; trip++) await wave((url) => !url.endsWith('/numbers.js'));
    assert.equal(await page.$eval('[name=name]', (box) => box.closest('[inert]') !== null), true);
    await wave();
    assert.ok(await page.evaluate(isUsable, 'Rex'));
  });
}

test('a form takes no keys while its next value waits for a feature', async (t) => {
  const { page, wave } = await visit(t, { body: forms[0] });
  for (let trip = 0; trip < 3; trip++) await wave();
  await page.$eval('tie-form', (form) => void (form.value = Object.freeze({ name: 'Ann' })));
  await page.click('[name=name]');
  await page.keyboard.type('Lost');
  assert.equal(await page.$eval('[name=name]', (box) => box.value), '');
  await wave(() => false);
  await wave();
  assert.ok(await page.evaluate(isUsable, 'Ann'));
});

test('a script after formtie’s hears of the first request', async (t) => {
  const listener = `<script type="module">document.addEventListener('tie-request', ({ detail }) =>
    detail.headers.set('authorization', 'Bearer 1'));</script>`;
  const { asked, wave } = await visit(t, { body: pages.README.body + listener });
  for (let trip = 0; trip < 3; trip++) await wave();
  const loads = asked.filter((request) => request.url().endsWith('/api/pets/7'));
  assert.deepEqual(
    loads.map((request) => request.headers().authorization),
    ['Bearer 1'],
  );
});

test('a placeholder shows until the form is drawn', async (t) => {
  const body = '<tie-form src="/contact.json"><p data-tie-placeholder>One moment.</p></tie-form>';
  const { page, wave } = await visit(t, { body });
  const shown = () => page.$eval('tie-form', (form) => form.innerText);
  for (let trip = 0; trip < 3; trip++) await wave();
  assert.equal(await shown(), 'One moment.');
  await wave();
  assert.match(await shown(), /^Name(?![^]*One moment)/);
});
