// Runs the whole example that each guide opens with.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { eventually } from '../demo/visitor.mjs';
import { emptyProject } from '../recipes/project.mjs';
import { serveAndVisit } from '../recipes/visit.mjs';
import { samplesOf } from './markdown.mjs';

function projectOf(t, name) {
  const root = emptyProject(t);
  for (const { file, code } of samplesOf(`docs/${name}`))
    if (file && !file.startsWith('src/')) writeFileSync(path.join(root, file), code);
  return root;
}

function guide(name, use) {
  test(`the example of docs/${name} runs`, async (t) => {
    const { page, errors, user } = await serveAndVisit(t, { root: projectOf(t, name) });
    await use(user, page);
    assert.deepEqual(errors, []);
  });
}

const valueIn = (page) => page.$eval('tie-form', ({ value }) => JSON.parse(JSON.stringify(value)));

guide('models.md', async (user, page) => {
  await user.type('Quantity', '3');
  await eventually(() => user.read('output'), '75');
  await user.type('Quantity', '0\n');
  await eventually(() => user.notesOn('Quantity'), 'Enter 1 or more.');
  assert.equal(await page.$eval('tie-form', ({ value }) => value.constructor.name), 'Order');
});

guide('openapi.md', async (user) => {
  await eventually(() => user.notesOn('Age'), 'In whole years');
  await user.press('Add');
  await eventually(() => user.notesOn('Name'), /required/);
});

guide('binding.md', async (user) => {
  await user.find('Age', 'textbox');
  await user.press('Have a birthday');
  await eventually(() => user.textIn('Age'), '37');
  await eventually(() => user.json('pre'), [{ op: 'replace', path: '/age', value: 37 }]);
  await user.press('Undo');
  await eventually(() => user.textIn('Age'), '36');
});

guide('validation.md', async (user) => {
  await user.type('Password', 'long enough');
  await user.type('Again', 'another\n');
  await eventually(() => user.notesOn('Again'), 'The two differ.');
  assert.match(await user.notesOn('Email'), /required/);
});

guide('layout.md', async (user, page) => {
  await user.press('Phones', 'tab');
  await page.waitForSelector('table', { visible: true });
  assert.doesNotMatch(await user.read('tie-form'), /Email/);
  await user.press('Subscribed', 'checkbox');
  await user.type('Email', 'ada@example.com');
  assert.equal((await valueIn(page)).email, 'ada@example.com');
});

guide('big-forms.md', async (user, page) => {
  await (await page.waitForSelector('input[type=search]')).type('smtp port');
  await user.type('Port', '25');
  await eventually(() => user.notesOn('Port'), /^Usually 587 ?\./);
  assert.doesNotMatch(await user.read('.tie-settings'), /Host/);
  assert.deepEqual(await valueIn(page), { smtp: { port: 25 } });
});

guide('markup.md', async (user, page) => {
  await eventually(() => user.read('tie-output'), '$25.00');
  await user.type('City', 'Oslo');
  await page.focus('[name=quantity]');
  await page.keyboard.press('ArrowUp');
  await eventually(() => user.read('tie-output'), '$50.00');
  await user.press('Order');
  await eventually(() => user.read('[data-tie-issue=email]'), /required/);
});

guide('widgets.md', async (user, page) => {
  await user.press('4 of 5');
  assert.deepEqual(await valueIn(page), { rating: 4 });
  await eventually(() => user.read('tie-form'), /(★\s*){4}☆/);
});

guide('languages.md', async (user, page) => {
  await user.type('Preis', '1,2\n');
  await eventually(() => user.notesOn('Preis'), /mindestens 1,5|1,5 oder mehr/);
  assert.deepEqual(await valueIn(page), { price: 1.2 });
});

guide('exchange.md', async (user, page) => {
  await eventually(() => user.read('tie-output'), '$50.00');
  await page.$eval('input', (input) => (input.focus(), input.select()));
  await page.keyboard.type('200');
  await eventually(() => user.read('tie-output'), '$10.00');
});

guide('page.md', async (user) => {
  await user.press('Edit');
  await user.type('Name', 'Bo');
  await user.press('Cancel');
  await user.press('Edit');
  await eventually(() => user.textIn('Name'), 'Ann');
  await user.type('Name', 'Cy');
  await user.press('OK');
  await eventually(() => user.read('h1'), 'Cy');
});

guide('theming.md', async (user, page) => {
  const box = await page.waitForSelector('[name=name]');
  assert.equal(await user.read('label'), 'NAME');
  assert.equal(await box.evaluate((input) => getComputedStyle(input).borderRadius), '0px');
});

guide('unsaved-work.md', async (user, page) => {
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await user.type('Text', 'Eggs');
  await eventually(() => page.evaluate(() => localStorage.getItem('note-7')), /Eggs/);
  await page.reload();
  await eventually(() => user.textIn('Text'), 'Eggs');
  assert.deepEqual(asked, ['beforeunload']);
});

test('the example of docs/posting.md posts what the page says', async (t) => {
  const echo = async (request, response) => response.end(await text(request));
  const root = projectOf(t, 'posting.md');
  const { page, user } = await serveAndVisit(t, { root, routes: { '/products/7': echo } });
  await user.find('Name', 'textbox');
  await Promise.all([page.waitForNavigation(), user.press('Save')]);
  assert.deepEqual(Object.fromEntries(new URLSearchParams(await user.read('body'))), {
    _token: 'abc',
    product: '{"name":"Anvil","price":19.9}',
  });
});

test('the example of docs/server.md prints what its comments say', (t) => {
  const cwd = projectOf(t, 'server.md');
  const env = { ...process.env, FORCE_COLOR: '0' };
  const printed = execFileSync(process.execPath, ['check.mjs'], { cwd, env, encoding: 'utf8' });
  const [{ code }] = samplesOf('docs/server.md');
  assert.deepEqual(printed.trim().split('\n'), code.match(/(?<=\/\/ ).*/g));
});
