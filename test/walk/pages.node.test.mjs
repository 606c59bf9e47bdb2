// Usage for a long run: WALKS=400 node --test test/walk/pages.node.test.mjs
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { json } from 'node:stream/consumers';
import { after, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../support/browser.mjs';
import { serve } from '../support/static-server.mjs';
import { schema } from './records.mjs';
import { walk } from './walk.mjs';

const STEPS = 50;

// A page that holds a lock, and that may not be stored, is kept out of the back/forward cache.
const pageWith = (draft) => `<!doctype html><html lang="en"><link rel="icon" href="data:,">
  <script>navigator.locks.request('page', () => new Promise(() => {}))</script>
  <script type="module" src="/dist/formtie.auto.js"></script>
  <tie-resource url="/api/1">
    <tie-form ${draft}><script type="application/schema+json">${JSON.stringify(schema)}</script></tie-form>
    <button id="save">Save</button>
  </tie-resource>`;

const browser = await puppeteer.launch({ ...(await chromiumOptions()), networkEnabled: false });
after(() => browser.close());

/** A real server, whose saves wait until the walk answers them. */
async function startServer(records, draft) {
  const saves = new EventEmitter();
  const html = (text) => (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-store' }).end(text);
  const api = (id) => async (request, response) => {
    const send = (status, body) => {
      const headers = {
        'content-type': 'application/json',
        'cache-control': 'no-store',
        etag: `"${records.get(id).version}"`,
      };
      response.writeHead(status, headers).end(JSON.stringify(body));
    };
    if (request.method === 'GET') return send(200, records.get(id));
    const version = Number(JSON.parse(request.headers['if-match']));
    saves.emit('save', { id, version, body: await json(request), send });
  };
  const routes = {
    '/form': html(pageWith(draft)),
    '/other': html('<link rel="icon" href="data:,"><p>Other'),
    '/api/1': api(1),
    '/api/2': api(2),
  };
  return { ...(await serve({ routes, headers: { 'cache-control': 'max-age=600' } })), saves };
}

async function openTab(context, server, hasDrafts, hasOneKey) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  const until = (...states) =>
    onForm(async (form, states) => {
      await customElements.whenDefined('tie-resource');
      await form.parentElement.updateComplete;
      for (let tries = 0; !states.includes(form.parentElement.dataset.tieState); tries++) {
        if (tries > 4000) throw new Error(`The resource is still not ${states}.`);
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
      await form.updateComplete;
    }, states);
  const nameOf = ([first, ...rest]) => `[name="${first}${rest.map((key) => `[${key}]`).join('')}"]`;
  /** Presses a button by its name, with the Enter key. False if there is none. */
  const press = async (name) => {
    const isThere = await page.evaluate((name) => {
      const button = [...document.querySelectorAll('button')].find(
        (one) => (one.ariaLabel ?? one.textContent.trim()) === name,
      );
      button?.focus();
      return Boolean(button);
    }, name);
    if (isThere) await page.keyboard.press('Enter');
    return isThere;
  };
  const mustPress = async (name) => assert.ok(await press(name), `No button is called "${name}".`);
  const title = (list) => list[0].toUpperCase() + list.slice(1);
  // Puppeteer's `$eval` takes several trips to the page.
  const onForm = (act, ...more) =>
    page.evaluate(`(${act})(document.querySelector('tie-form'), ...${JSON.stringify(more)})`);

  const noticesOf = () =>
    onForm((form) =>
      [...form.parentElement.querySelectorAll('.tie-notice')]
        .map((one) => one.textContent)
        .join(' '),
    );
  let record = 1;

  await page.goto(`${server.origin}/form`);
  await until('ready');
  return {
    hasDrafts,
    firstRecord: 1,

    show: () => page.bringToFront(),
    async look() {
      const seen = await onForm(async (form) => {
        await form.updateComplete;
        const boxes = [...form.querySelectorAll('input[name]')].map(({ name, value }) => [
          name,
          value,
        ]);
        const stores = JSON.stringify([localStorage, sessionStorage]);
        return { value: JSON.parse(JSON.stringify(form.value)), dirty: form.dirty, boxes, stores };
      });
      for (const [name, text] of seen.boxes) {
        const held = name.match(/\w+/g).reduce((outer, key) => outer?.[key], seen.value);
        assert.equal(text, held ?? '', `The box ${name} doesn't show what is held.`);
      }
      assert.deepEqual(errors, []);
      const notice = await noticesOf();
      return { ...seen, boxes: undefined, notice, isAsking: /Restore\b/.test(notice) };
    },
    async type(path, text) {
      await onForm(
        (form, name) => (form.querySelector(name).focus(), form.querySelector(name).select()),
        nameOf(path),
      );
      await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
    },
    add: (list) => mustPress(`Add ${title(list)}`),
    remove: (list, index) => mustPress(`Remove ${title(list)} ${index + 1}`),
    moveUp: (list, index) => mustPress(`Move up ${title(list)} ${index + 1}`),
    async choose(kind) {
      await onForm((form, name) => form.querySelector(name).focus(), nameOf(['method', 'kind']));
      await page.keyboard.press(kind === 'cash' ? 'ArrowDown' : 'ArrowUp');
    },
    undo: () => onForm((form) => form.undo()),
    redo: () => onForm((form) => form.redo()),
    async restoreAll() {
      let said = await noticesOf();
      let drafts = Number(await onForm((form) => form.dirty));
      for (; await press('Restore'); drafts++) said += await noticesOf();
      return { said, drafts };
    },
    async reload() {
      await page.reload();
      await until('ready');
      record = 1;
    },
    async back() {
      await page.goto(`${server.origin}/other`);
      await page.goBack();
      await until('ready');
      record = 1;
    },
    async open(id) {
      record = id;
      const change = (form, id, key) => {
        form.closest('tie-resource').url = `/api/${id}`;
        if (key) form.draft = key;
      };
      await onForm(change, id, hasDrafts && !hasOneKey && `d${id}`);
      await until('ready');
    },
    async save() {
      // Nothing is sent twice.
      if (await onForm((form) => !form.dirty && form.parentElement.dataset.tieState === 'saved'))
        return undefined;
      const arrives = once(server.saves, 'save');
      await mustPress('Save');
      const [{ id, version, body, send }] = await arrives;
      assert.equal(id, record);
      return {
        body,
        version,
        answer: (stored) => (send(200, stored), until('saved', 'ready')),
        refuse: () => (send(422, { errors: { base: ['Not today.'] } }), until('failed')),
        async conflict() {
          send(412, {});
          await until('failed');
          await mustPress('Load their changes');
          await until('ready');
        },
      };
    },
  };
}

/** Two tabs. A third of the walks have no drafts, and a third use one draft key for both records. */
const startFor = (seed) => async (records) => {
  const [hasDrafts, hasOneKey] = [seed % 3 !== 0, seed % 3 === 1];
  const server = await startServer(records, hasDrafts ? 'draft="d1"' : '');
  const context = await browser.createBrowserContext();
  const first = await openTab(context, server, hasDrafts, hasOneKey);
  const second = await openTab(context, server, hasDrafts, hasOneKey);
  return [first, { ...second, close: () => context.close().then(server.close) }];
};

test('each edit stays on its record and its row or is named, and nothing untouched changes', async (t) => {
  const tally = {};
  const [first, walks] = [Number(process.env.SEED ?? 1), Number(process.env.WALKS ?? 9)];
  for (let seed = first; seed < first + walks; seed++)
    await walk(seed, STEPS, startFor(seed), tally);
  t.diagnostic(JSON.stringify(tally));
  assert.ok(tally.conflicts && tally.back && tally['other tab']);
});
