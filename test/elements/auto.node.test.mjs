import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { startSite } from '../support/site.mjs';

const text = { type: 'string' };
const union = { oneOf: [text, { type: 'number' }] };
const range = { type: 'number', 'x-tie': { widget: 'range' } };
const rich = { properties: { name: text, union, range, env: { additionalProperties: text } } };

const site = await startSite({
  headers: {
    'content-security-policy':
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
  },
  routes: {
    '/': `<!doctype html><html lang="en"><title>auto</title>
      <script type="module" src="/dist/formtie.auto.js?v=2"></script>
      <form method="post" action="/saved"><tie-form></tie-form><button id="save">Save</button></form>`,
    '/saved': 'Saved',
  },
});
after(() => site.close());

/** Opens the page. `gate` decides on each part that is asked for from then on: it may wait, or refuse. */
async function open(gate = () => true) {
  const { page, errors } = await site.open('/');
  const parts = [];
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    const [, part] = /parts\/\w+\/(.*)\.js/.exec(request.url()) ?? [];
    if (part) parts.push(part);
    await (!part || (await gate(part)) ? request.continue() : request.abort());
  });
  const set = (properties) =>
    page.$eval('tie-form', (form, given) => void Object.assign(form, given), properties);
  const ready = () => page.$eval('tie-form', (form) => form.updateComplete);
  return { page, errors, parts, set, ready };
}

const until = async (done) => {
  const signal = AbortSignal.timeout(30_000);
  while (!done()) await pause(10, undefined, { signal });
};

test('a plain form opens without fetching a part', async () => {
  const { page, errors, parts, set, ready } = await open();
  await set({ model: { properties: { name: text } }, value: {} });
  await ready();
  assert.deepEqual(parts, []);
  await page.type('[name=name]', 'Ann');
  assert.deepEqual(await page.$eval('tie-form', (form) => ({ ...form.value })), { name: 'Ann' });
  assert.deepEqual(errors, []);
});

test(
  'a form asks for its features together, and a submit waits for them',
  { timeout: 60_000 },
  async () => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const wanted = ['models', 'unions', 'widgets'];
    const { page, errors, parts, set } = await open((part) => !wanted.includes(part) || held);
    await set({ model: rich, value: { name: 'Ann', union: 2, env: { A: 'b' } } });
    await until(() => wanted.every((part) => parts.includes(part)));
    await page.click('#save');
    const [saved] = await Promise.all([page.waitForNavigation(), release(true)]);
    assert.equal(await saved.request().fetchPostData(), 'name=Ann&union=2&range=&env%5BA%5D=b');
    assert.deepEqual(errors, []);
  },
);

test('a value of an unexpected type fetches its chooser', async () => {
  const { page, set, ready } = await open();
  await set({ model: { properties: { a: { minLength: 2 } } }, value: { a: { b: 1 } } });
  await ready();
  assert.equal(await page.$eval('[name="a[b]"]', (box) => box.value), '1');
});

test('a union brings the names of its branches', async () => {
  const { page, set, ready } = await open();
  await set({ model: { properties: { union } }, value: { union: 'a' } });
  await ready();
  const names = await page.$$eval('option', (options) => options.map(({ text }) => text));
  assert.deepEqual(names.slice(0, 2), ['Text', 'Number']);
});

test('validate() waits for the rules', async () => {
  const { page } = await open();
  const messages = await page.$eval('tie-form', async (form) => {
    form.model = { properties: { a: { type: 'string', 'x-tie': { validate: () => 'No.' } } } };
    form.value = { a: 'x' };
    return (await form.validate()).map(({ message }) => message);
  });
  assert.deepEqual(messages, ['No.']);
});

for (const broken of ['a feature', 'every part']) {
  test(`when ${broken} fails to load, the form says so, keeps the edit and tries again`, async () => {
    let online = false;
    const { page, set, ready } = await open(
      (part) => online || (broken === 'a feature' && part !== 'unions'),
    );
    await set({ model: { properties: { name: text } }, value: {} });
    await ready();
    await page.type('[name=name]', 'Ann');
    await set({ model: { properties: { name: text, union } } });
    await ready();
    const said = await page.$eval('.tie-error', (note) => note.textContent);
    assert.match(said, /A part of formtie \(".*"\) could not be loaded/);
    const code = await page.$eval('tie-form', (form) => form.validate().catch(({ code }) => code));
    assert.equal(code, 'part-failed');

    online = true;
    await page.click('.tie-error button');
    await ready();
    assert.equal(await page.$('.tie-error'), null);
    assert.ok(await page.$('.tie-chooser'));
    const state = await page.$eval('tie-form', (form) => [form.value.name, form.dirty]);
    assert.deepEqual(state, ['Ann', true]);
  });
}

for (const entry of ['formtie.auto.js', 'formtie.api.js']) {
  test(`widgets and observe from ${entry} reach the form`, async () => {
    const { page, errors } = await open();
    const shown = await page.$eval(
      'tie-form',
      async (form, url) => {
        const { widgets, observe } = await import(url);
        widgets.register('string', { tag: 'textarea' });
        const value = { name: 'Ann' };
        Object.assign(form, { model: { properties: { name: { type: 'string' } } }, value });
        await form.updateComplete;
        observe(value).name = 'Bea';
        await form.updateComplete;
        return form.querySelector('textarea').value;
      },
      `/dist/${entry}`,
    );
    assert.deepEqual([shown, errors], ['Bea', []]);
  });
}
