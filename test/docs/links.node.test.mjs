import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, pages, proseOf } from './markdown.mjs';

const LINK = /\]\(([^\s)]+)|^\[.+\]: (\S+)|\b(?:src|href)="([^"]+)"/gm;

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return (proseOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function isBroken(page, link) {
  if (/^[a-z]+:/.test(link)) return false;
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  const target = path.join(checkout, file ? path.join(path.dirname(page), file) : page);
  if (!existsSync(target)) return true;
  return Boolean(anchor) && target.endsWith('.md') && !anchorsOf(target).includes(anchor);
}

test('a link to a missing file or heading counts as broken', () => {
  const links = ['#vue', 'recipes.md#htmx', '../LICENSE', 'nowhere.md', 'recipes.md#nowhere'];
  const broken = links.filter((link) => isBroken('docs/recipes.md', link));
  assert.deepEqual(broken, ['nowhere.md', 'recipes.md#nowhere']);
});

for (const page of pages) {
  test(`the relative links of ${page} lead somewhere`, () => {
    const prose = proseOf(page).replace(/`[^`]*`/g, '');
    const links = [...prose.matchAll(LINK)].map((match) => match[1] ?? match[2] ?? match[3]);
    assert.deepEqual(
      links.filter((link) => isBroken(page, link)),
      [],
    );
  });
}
