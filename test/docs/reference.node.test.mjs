import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readText } from '../../scripts/checkout.mjs';
import { contents } from '../../scripts/site/contents.mjs';
import { proseOf } from './markdown.mjs';

/** The names that no row of a page's tables has in a cell of its own, or in a list of names. */
function missingFrom(page, names) {
  const rows = proseOf(page).match(/^\|.*/gm).join('\n');
  return names.filter((name) => !new RegExp(`[|,] \`${name}[\`:=]`).test(rows));
}

test('docs/options.md has every option', () => {
  const { properties } = JSON.parse(readText('schemas/x-tie.schema.json'));
  assert.ok('rowTitle' in properties);
  assert.deepEqual(missingFrom('docs/options.md', Object.keys(properties)), []);
});

test('docs/elements.md has every attribute of every element', async () => {
  const elements = Object.entries(await import('formtie')).filter(([name]) => /^Tie/.test(name));
  const attributes = elements
    .flatMap(([, element]) => element.observedAttributes)
    .filter((name) => !name.startsWith('data-tie-'));
  assert.ok(attributes.includes('warn-unsaved'));
  assert.deepEqual(missingFrom('docs/elements.md', attributes), []);
});

test('the README sorts every page into a section of the contents', () => {
  assert.deepEqual(
    contents().map(({ name }) => name),
    ['', 'Start', 'Guides', 'Frameworks and tools', 'Reference', 'Working on formtie'],
  );
});
