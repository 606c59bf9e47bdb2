import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { checkout, filesIn, readText } from '../../scripts/checkout.mjs';

test('the core imports no feature, but through import()', async () => {
  const { metafile } = await build({
    entryPoints: ['src/auto.ts'],
    absWorkingDir: checkout,
    bundle: true,
    format: 'esm',
    packages: 'external',
    metafile: true,
    write: false,
  });
  const importsOf = (file, kind) =>
    metafile.inputs[file]?.imports.filter((one) => one.kind === kind).map(({ path }) => path) ?? [];
  const core = new Set(['src/auto.ts']);
  for (const file of core) for (const next of importsOf(file, 'import-statement')) core.add(next);
  const features = [...core].flatMap((file) => importsOf(file, 'dynamic-import'));
  assert.ok(features.includes('src/features/unions/index.ts'));
  assert.deepEqual(
    features.filter((file) => core.has(file)),
    [],
  );

  const folders = /^src\/(features\/\w+|model\/readers|mapping|exchange)\//;
  assert.deepEqual(
    [...core].filter((file) => folders.test(file)),
    [],
  );
  assert.ok(!core.has('@cfworker/json-schema'));
});

test('each phrase in the table of features is one that the source uses', () => {
  const table = 'src/features/table.ts';
  const phrases = new Set(readText(table).match(/'[\w<][\w-]*( [\w]+|>)'/g));
  const source = filesIn('src')
    .filter((file) => file !== table)
    .map(readText)
    .join('');
  assert.ok(phrases.has("'unread schema'") && phrases.has("'<tie-bind>'"));
  assert.deepEqual(
    [...phrases].filter((phrase) => !source.includes(phrase)),
    [],
  );
});
