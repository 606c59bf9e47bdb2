// Runs the manual's `src/main.ts` examples in Vite's stock template.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../demo/visitor.mjs';
import { addCompilerOption, build, follow, viteProjectOf } from '../recipes/project.mjs';
import { serveAndVisit } from '../recipes/visit.mjs';
import { proseOf } from './markdown.mjs';

function buildAndVisit(t, page, section, setting) {
  const { root } = viteProjectOf(t, 'Edit an object', 'README.md');
  follow(root, page, section);
  if (setting) addCompilerOption(root, setting);
  return serveAndVisit(t, { root: build(root) });
}

test('the README’s first script runs with no setting changed', async (t) => {
  const { root } = viteProjectOf(t, 'Edit an object', 'README.md');
  const { errors, user } = await serveAndVisit(t, { root: build(root) });
  await eventually(() => user.textIn('Name'), 'Ada');
  assert.deepEqual(errors, []);
});

test('the README’s decorators run with the setting that it names', async (t) => {
  const [, setting] = /`("experimentalDecorators".*?)`/.exec(proseOf('README.md'));
  const { errors, user } = await buildAndVisit(t, 'README.md', 'Add labels and rules', setting);
  await user.type('Age', '3\n');
  await eventually(() => user.notesOn('Full name'), /required/);
  assert.equal(await user.notesOn('Age'), 'Enter 18 or more.');
  assert.deepEqual(errors, []);
});

test('the form from Zod shows Zod’s message, and submits its output', async (t) => {
  const { errors, user } = await buildAndVisit(t, 'docs/models.md', 'A form from Zod');
  await user.type('Email', 'ada@example.com');
  await user.type('Full name', 'A\n');
  await eventually(() => user.notesOn('Full name'), 'Give at least two letters.');
  await user.type('Full name', ' Ada \n');
  await eventually(() => user.read('#app > p'), 'Welcome, Ada.');
  assert.deepEqual(errors, []);
});
