import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { after } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { eventually } from '../../demo/visitor.mjs';
import { chromiumOptions, firefoxOptions } from '../../support/browser.mjs';
import { serve } from '../../support/static-server.mjs';

/** Every way of loading the script. */
export const loaders = {
  global: '<script src="/dist/formtie.global.js"></script>',
  module: '<script type="module" src="/dist/formtie.min.js"></script>',
  auto: '<script type="module" src="/dist/formtie.auto.js"></script>',
};

export function turbo() {
  const file = 'test/page/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js';
  assert.ok(existsSync(file), 'Run `npm ci --prefix test/page` first.');
  return `<script type="module" src="/${file}"></script>`;
}

const string = { type: 'string' };
const schema = {
  type: 'object',
  properties: {
    name: string,
    age: { type: 'integer' },
    secret: { ...string, format: 'password' },
    tags: { type: 'array', items: string },
  },
};

const json = (type, data) => `<script type="application/${type}">${JSON.stringify(data)}</script>`;
const scripts = (name) => json('schema+json', schema) + json('json', { name, age: 3 });
const output = '<tie-output path="name"></tie-output>';

/** The same fields from each kind of element, given the name that the server holds. */
export const elements = {
  'tie-form': (name) => `<tie-form>${scripts(name)}<div>Thank you.</div></tie-form>`,
  'tie-bind with a value': (name) => `<tie-bind>${scripts(name)}
    <div><input name="name"><input name="age"><input name="secret" type="password"></div>
    <tie-field path="tags"></tie-field>${output}</tie-bind>`,
  'tie-bind with only markup': (name) => `<tie-bind>${json('schema+json', schema)}
    <div><input name="name" value="${name}"><input name="age" value="3">
    <input name="secret" type="password"></div>
    <tie-field path="tags"></tie-field>${output}</tie-bind>`,
};

// BROWSER=firefox runs these in Firefox.
const options = process.env.BROWSER === 'firefox' ? firefoxOptions() : await chromiumOptions();
const browser = await puppeteer.launch(options);
after(() => browser.close());

/** Serves what `answer(path, request)` gives as pages, and opens `/form` in a tab until the test ends. */
export async function visit(test, answer, headers = {}, routes = {}) {
  const posts = [];
  const route = async (request, response) => {
    if (request.method === 'POST') posts.push(decodeURIComponent(await text(request)));
    const body = answer(request.url, request);
    response.writeHead(200, { 'content-type': 'text/html', ...headers });
    response.end(`<!doctype html><html lang="en">${body}`);
  };
  const server = await serve({ routes: { '/form': route, '/other': route, ...routes } });
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const settled = watchScripts(page);
  test.after(async () => {
    await page.close();
    await server.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(`${server.origin}/form`);
  await page.waitForSelector('.tie-field');
  return {
    page,
    posts,
    async retype(name, typed) {
      await page.$eval(`input[name="${name}"]`, (box) => (box.focus(), box.select()));
      await page.keyboard.type(typed);
    },
    /** Waits until there is one box for the name, and it, the value, the output and the form's data agree. */
    agrees: (name) => eventually(() => page.evaluate(namesOnPage), [name, name, name, name]),
    box: (name) => page.$eval(`input[name="${name}"]`, ({ value }) => value),
    /** Waits for what `formtie/auto` fetches once a form is used. */
    settled,
  };
}

/** Puppeteer's own wait for the network counts requests of pages that were left, which may never end. */
function watchScripts(page) {
  const fetching = new Set();
  let isQuiet;
  page.on('request', (request) => {
    if (request.isNavigationRequest()) fetching.clear();
    else if (request.url().endsWith('.js')) fetching.add(request);
  });
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => fetching.delete(request) && (isQuiet = false));
  return async () => {
    const signal = AbortSignal.timeout(30_000);
    do {
      isQuiet = true;
      await pause(50, undefined, { signal });
    } while (fetching.size || !isQuiet);
  };
}

function namesOnPage() {
  const { value } = document.querySelector('tie-form, tie-bind');
  return [
    ...[...document.querySelectorAll('input[name=name]')].map((box) => box.value),
    value.name,
    document.querySelector('tie-output')?.textContent ?? value.name,
    ...new FormData(document.forms[0]).getAll('name'),
  ];
}
