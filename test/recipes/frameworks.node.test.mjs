import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { eventually } from '../demo/visitor.mjs';
import { run } from '../package/pack.mjs';
import {
  addCompilerOption,
  build,
  emptyProject,
  install,
  peers,
  projectOf,
  viteProjectOf,
} from './project.mjs';
import { serveAndVisit, visit } from './visit.mjs';

const typeCheck = (root, ...options) => run(root, 'node_modules/.bin/tsc', ...options);
const load = (...parts) => import(pathToFileURL(path.join(...parts)).href);

async function visitDevServer(t, root) {
  const { createServer } = await load(peers, 'vite/dist/node/index.js');
  const server = await createServer({
    root,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  t.after(() => server.close());
  await server.listen();
  return visit(t, server.resolvedUrls.local[0]);
}

test('Vite’s stock template shows a form, built and in development', async (t) => {
  const { root } = viteProjectOf(t, 'Vite', 'docs/vite.md');
  for (const open of [
    () => serveAndVisit(t, { root: build(root) }),
    () => visitDevServer(t, root),
  ]) {
    const { errors, user } = await open();
    await user.type('Product', 'Kettle');
    await user.type('Quantity', '0\n');
    await eventually(() => user.notesOn('Quantity'), 'Enter 1 or more.');
    await user.type('Quantity', '3\n');
    await eventually(() => user.read('#app > p'), 'Ordered 3 × Kettle');
    assert.deepEqual(errors, []);
  }
});

test('Vite runs decorators with the recipe’s setting', async (t) => {
  const { root, samples } = viteProjectOf(t, 'Vite, with decorators', 'docs/vite.md');
  const { compilerOptions } = JSON.parse(samples.find(({ language }) => language === 'json').code);
  addCompilerOption(root, JSON.stringify(compilerOptions).slice(1, -1));
  const { errors, user } = await serveAndVisit(t, { root: build(root) });
  await user.type('Quantity', '0\n');
  await eventually(() => user.notesOn('Product'), /required/);
  assert.equal(await user.notesOn('Quantity'), 'Enter 1 or more.');
  assert.deepEqual(errors, []);
});

test('a Redux store controls a form in React, which keeps its text, caret and issues', async (t) => {
  const { root } = viteProjectOf(t, 'With a store', 'docs/react.md');
  copyFileSync(new URL('jsx/react.tsx', import.meta.url), path.join(root, 'src/types.tsx'));
  typeCheck(root, '-p', 'tsconfig.app.json');
  // In development, React mounts twice and Redux checks that its state is not written to.
  const { page, errors, user } = await visitDevServer(t, root);
  await user.type('Age', '37 y\n');
  await user.type('Name', 'Aa');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('ngel');
  await eventually(() => user.json('pre'), { age: 37, name: 'Angela' });
  assert.equal(await user.textIn('Age'), '37 y');
  assert.match(await user.notesOn('Age'), /number/);
  assert.match(await user.notesOn('Mail'), /required/);
  const isDirty = () => page.$eval('tie-form', ({ dirty }) => dirty);
  assert.equal(await isDirty(), true);

  await user.press('Load Grace');
  await eventually(() => user.textIn('Name'), 'Grace');
  assert.deepEqual([await user.textIn('Age'), await isDirty(), errors], ['', false, []]);
});

test('the tags have types in global JSX, where there is no React', (t) => {
  const root = emptyProject(t);
  install(root, ['typescript']);
  copyFileSync(new URL('jsx/global.tsx', import.meta.url), path.join(root, 'types.tsx'));
  typeCheck(
    root,
    'types.tsx',
    '--noEmit',
    '--jsx',
    'preserve',
    '--module',
    'preserve',
    '--skipLibCheck',
  );
});

test('React hydrates the empty tag that a server sent into a form', async (t) => {
  const { root } = viteProjectOf(t, 'Rendered on a server', 'docs/react.md');
  typeCheck(root, '-p', 'tsconfig.app.json');
  const built = path.join(root, 'dist');
  const sent = readFileSync(path.join(built, 'index.html'), 'utf8');
  assert.match(sent, /<h1>Hello, Ada<\/h1><tie-form><\/tie-form>/);
  const { errors, user } = await serveAndVisit(t, { root: built });
  assert.equal(await user.textIn('Name'), 'Ada');
  await user.type('Name', 'Grace');
  await eventually(() => user.read('h1'), 'Hello, Grace');
  assert.deepEqual(errors, []);
});

test('Svelte sees the form’s edits, and the form sees Svelte’s', async (t) => {
  const { root } = viteProjectOf(t, 'Svelte', 'docs/vite.md');
  const { page, errors, user } = await serveAndVisit(t, { root: build(root) });
  await user.type('Name', 'Larks');
  await eventually(() => user.read('#summary'), 'Larks: Ada');
  await user.press('Invite Grace');
  await page.waitForSelector('[name="members[1][name]"]');
  await user.press('Move up Members 2');
  await eventually(() => user.read('#summary'), 'Larks: Grace, Ada');
  assert.deepEqual(errors, []);
});

test('a Lit component binds its own control, and saves only a valid value', async (t) => {
  const { root } = viteProjectOf(t, 'In a component', 'docs/lit.md');
  const { page, errors, user } = await serveAndVisit(t, { root: build(root) });
  assert.deepEqual([await user.textIn('Name'), await user.isDisabled('Save')], ['Ada', true]);
  await user.type('Name', '');
  await user.press('Save');
  await eventually(() => user.notesOn('Name'), /required/);
  await user.type('Name', 'Grace');
  await user.press('Save');
  await eventually(() => page.title(), 'Saved Grace');
  assert.deepEqual(errors, []);
});

test('Lit SSR sends the tags empty, and they start in the browser', async (t) => {
  const { root } = projectOf(t, 'Lit SSR', 'docs/lit.md');
  const sent = readFileSync(path.join(root, 'index.html'), 'utf8');
  assert.match(sent, /<tie-form\s+src="guest.json"\s*><\/tie-form>/);
  assert.doesNotMatch(sent, /<template/);
  const { errors, user } = await serveAndVisit(t, { root });
  await user.type('Name', 'Ada');
  await eventually(() => user.read('tie-output'), '2 days');
  assert.deepEqual(errors, []);
});

test('every tag of both entries renders empty with Lit SSR', (t) => {
  const root = emptyProject(t);
  install(root, ['@lit-labs/ssr']);
  const tags = ['form', 'bind', 'field', 'output', 'exchange', 'resource']
    .map((name) => `<tie-${name}></tie-${name}>`)
    .join('');
  for (const entry of ['auto', 'define']) {
    writeFileSync(
      path.join(root, 'tags.mjs'),
      `import assert from 'node:assert';
      import { render } from '@lit-labs/ssr';
      import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
      import { html } from 'lit';
      import 'formtie/${entry}';
      const sent = await collectResult(render(html\`${tags}\`));
      assert.equal(sent.replace(/<!--.*?-->/g, ''), '${tags}');`,
    );
    run(root, process.execPath, 'tags.mjs');
  }
});
