import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { eventually } from '../../demo/visitor.mjs';
import { elements, loaders, turbo, visit } from './pages.mjs';

// A page that holds a lock is kept out of the back/forward cache.
const uncached = '<script>navigator.locks.request("page", () => new Promise(() => {}))</script>';
const schema =
  '<script type="application/schema+json">{"properties":{"name":{"type":"string"},"note":{"type":"string"}}}</script>';
const held = (page) => () =>
  page.$eval('tie-form, tie-bind', ({ value, dirty }) => [
    JSON.parse(JSON.stringify(value)),
    dirty,
  ]);

async function leaveAndReturn({ page }, meanwhile = () => {}) {
  await page.goto(new URL('/other', page.url()).href);
  meanwhile();
  await page.goBack();
}

/** A resource for `/record`. Its saves are stored at once, and answered unless it `isSilent`. */
async function visitResource(t, state) {
  const record = async (request, response) => {
    if (request.method === 'PUT') state.record = await json(request);
    if (request.method === 'PUT' && state.isSilent) return;
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify(state.record));
  };
  const page = `${loaders.auto}${uncached}<tie-resource url="/record"><tie-form>${schema}</tie-form><button id="save">Save</button></tie-resource>`;
  const tab = await visit(
    t,
    (path) => (path === '/form' ? page : '<p>'),
    {},
    { '/record': record },
  );
  await tab.page.waitForSelector('[data-tie-state=ready]');
  return tab;
}

for (const isSilent of [false, true]) {
  test(`Back brings what was typed after a save that was ${isSilent ? 'never ' : ''}answered`, async (t) => {
    const state = { record: { name: 'one' }, isSilent };
    const tab = await visitResource(t, state);
    await tab.retype('name', 'two');
    await tab.page.click('#save');
    await eventually(() => state.record.name, 'two');
    if (!isSilent) await tab.page.waitForSelector('[data-tie-state=saved]');
    await tab.retype('name', 'three');
    await leaveAndReturn(tab);
    await eventually(held(tab.page), [{ name: 'three' }, true]);
  });
}

test('Back revives nothing that was saved', async (t) => {
  const state = { record: { name: 'one' } };
  const tab = await visitResource(t, state);
  await tab.retype('name', 'two');
  await tab.page.click('#save');
  await tab.page.waitForSelector('[data-tie-state=saved]');
  await leaveAndReturn(tab, () => (state.record = { name: 'one' }));
  await tab.page.waitForSelector('[data-tie-state=ready]');
  assert.deepEqual(await held(tab.page)(), [{ name: 'one' }, false]);
});

const inline = (id) => `<script type="application/json">{"id":${id},"name":"n${id}"}</script>`;
const NEXT = {
  'tie-form': (id) => `<tie-form>${schema}${inline(id)}</tie-form>`,
  'tie-bind': (id) =>
    `<tie-bind>${schema}${inline(id)}<input name="note"><tie-field path="name"></tie-field></tie-bind>`,
};
for (const [kind, element] of Object.entries(NEXT)) {
  test(`Back to a page that now has another record brings nothing to its ${kind}`, async (t) => {
    let id = 1;
    const page = () => `${loaders.auto}${uncached}<form>${element(id)}</form>`;
    const tab = await visit(t, page, { 'cache-control': 'no-store' });
    await tab.retype('note', 'for 1');
    await leaveAndReturn(tab, () => (id = 2));
    await tab.settled();
    assert.deepEqual(
      [await held(tab.page)(), await tab.box('note')],
      [[{ id: 2, name: 'n2' }, false], ''],
    );
  });
}

const EARLY = {
  'a value': '<script type="application/json">{"city":"Oslo","size":50}</script>',
  'only markup': '',
};
for (const [kind, value] of Object.entries(EARLY)) {
  test(`what is typed before the script comes is an edit of a tie-bind with ${kind}`, async (t) => {
    const body = `<form><tie-bind><input name="city" value="Oslo"><input name="size" type="range">${value}</tie-bind></form><p class="tie-field">`;
    const { page, retype } = await visit(t, () => body);
    await retype('city', 'Bergn');
    await page.keyboard.press('ArrowLeft');
    await page.addScriptTag({ type: 'module', url: '/dist/formtie.auto.js' });
    await eventually(held(page), [{ city: 'Bergn', size: 50 }, true]);
    await page.keyboard.type('e');
    assert.deepEqual(await page.$eval('tie-bind', (form) => form.changes()), [
      { op: 'replace', path: '/city', value: 'Bergen' },
    ]);
  });
}

test('what is typed before the script comes outlasts the loading of the record', async (t) => {
  const state = { record: { city: 'Oslo', zip: '1' } };
  const record = (_, response) =>
    response
      .writeHead(200, { 'content-type': 'application/json' })
      .end(JSON.stringify(state.record));
  const body =
    '<tie-resource url="/record"><tie-bind><input name="city"><input name="zip"></tie-bind></tie-resource><p class="tie-field">';
  const { page, retype } = await visit(t, () => body, {}, { '/record': record });
  await retype('city', 'Bergen');
  await page.addScriptTag({ type: 'module', url: '/dist/formtie.auto.js' });
  await eventually(held(page), [{ city: 'Bergen', zip: '1' }, true]);
});

test('warn-unsaved asks once before a Turbo visit, and stays if the person says no', async (t) => {
  const form = elements['tie-form']('Ann').replace('<tie-form>', '<tie-form warn-unsaved>');
  const answer = (path) =>
    `${turbo()}${loaders.auto}<body>${path === '/form' ? `${form}<a href="/other">On</a>` : '<p id="done">'}`;
  const { page, retype, box } = await visit(t, answer);
  const asked = [];
  page.on('dialog', (dialog) =>
    asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept(),
  );
  await retype('name', 'Bea');
  await page.click('a');
  assert.deepEqual(
    [asked, await box('name')],
    [['Your changes have not been saved. Leave this page?'], 'Bea'],
  );
  await page.click('a');
  await page.waitForSelector('#done');
  assert.equal(asked.length, 2);
});
