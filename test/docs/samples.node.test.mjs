import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, pages, samplesOf } from './markdown.mjs';
import { typeErrors } from './type-errors.mjs';

// The API report lists declarations, which are no programs.
const samples = pages
  .filter((page) => page !== 'docs/api.md')
  .flatMap((page) => samplesOf(page).map((sample) => ({ ...sample, page })))
  .filter(({ language }) => language === 'ts' || language === 'typescript')
  .map((sample) => ({ ...sample, name: `${sample.page}.${sample.line}.ts` }));

const demoFiles = readdirSync(path.join(checkout, 'demo'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => path.join('demo', file));

const errorsIn = typeErrors(
  new Map([
    ['docs/wrong.ts', "import { field } from 'formtie';\nfield({ label: 1 });"],
    ...samples.map(({ name, code }) => [name, code]),
    ...demoFiles.map((file) => [file, undefined]),
  ]),
);

test('a sample that misuses the package is caught', () => {
  assert.deepEqual(errorsIn('docs/wrong.ts'), [
    { line: 2, message: "Type 'number' is not assignable to type 'string'." },
  ]);
});

for (const [page, ofPage] of pages.map((page) => [
  page,
  samples.filter((it) => it.page === page),
])) {
  if (!ofPage.length) continue;
  test(`the TypeScript samples of ${page} type-check`, () => {
    const errors = ofPage.flatMap(({ name, line: fence }) =>
      errorsIn(name).map(({ line, message }) => `${page}:${fence + line}: ${message}`),
    );
    assert.deepEqual(errors, []);
  });
}

test('the TypeScript of the demo type-checks', () => {
  assert.ok(demoFiles.length);
  const errors = demoFiles.flatMap((file) =>
    errorsIn(file).map(({ line, message }) => `${file}:${line}: ${message}`),
  );
  assert.deepEqual(errors, []);
});
