import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, test } from 'node:test';
import { compile } from 'tailwindcss';
import { startSite } from '../../support/site.mjs';

const source = await readFile(new URL(import.meta.resolve('tailwindcss/index.css')), 'utf8');
const sheet = (await compile(source)).build(['hidden', 'p-8']);

const pageWith = (href) => `<!doctype html><html lang="en"><title>Tailwind</title>
  <link rel="stylesheet" href="${href}">
  <script type="module" src="/dist/formtie.auto.js"></script>
  <tie-form class="hidden"><script type="application/json">{ "name": "Ada" }</script></tie-form>`;

const site = await startSite({
  headers: { 'content-security-policy': "default-src 'self'" },
  routes: {
    '/stock': pageWith('/stock.css'),
    '/stock.css': sheet,
    '/placed': pageWith('/placed.css'),
    '/placed.css': `@layer theme, base, components, utilities, formtie; ${sheet}`,
  },
});
after(() => site.close());

/** The form's `display`, its box's border, and the box's padding with `p-8`. */
async function lookAt(path) {
  const { page, errors } = await site.open(path);
  await page.waitForSelector('input');
  const look = await page.$eval('tie-form', async (form) => {
    await form.updateComplete;
    const box = form.querySelector('input');
    box.classList.add('p-8');
    const { borderTopWidth, paddingTop } = getComputedStyle(box);
    return [getComputedStyle(form).display, borderTopWidth, paddingTop];
  });
  assert.deepEqual(errors, []);
  return look;
}

test('the default sheet wins over Tailwind’s reset, and loses to its utilities', async () => {
  assert.deepEqual(await lookAt('/stock'), ['none', '1px', '32px']);
});

test('a page that places the layer itself keeps its order', async () => {
  assert.deepEqual(await lookAt('/placed'), ['block', '1px', '7.2px']);
});
