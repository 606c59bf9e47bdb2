import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { apiReport } from '../../scripts/api-report.mjs';
import { checkout } from './markdown.mjs';

test('docs/api.md describes the API that was built', async (t) => {
  const written = readFileSync(path.join(checkout, 'docs/api.md'), 'utf8').split(/\r?\n/);
  const built = (await apiReport()).split('\n');
  if (String(built) !== String(written)) {
    t.diagnostic('If the change is meant, run: node scripts/api-report.mjs --write');
  }
  assert.deepEqual(built, written);
});

test('the report has each export and the types that it reaches, and nothing else', async (t) => {
  const root = mkdtempSync(path.join(tmpdir(), 'formtie-api-'));
  t.after(() => rmSync(root, { recursive: true }));
  const files = {
    'package.json': JSON.stringify({
      name: 'shop',
      type: 'module',
      exports: { './*': { types: './dist/entries/*.d.ts' } },
    }),
    'dist/entries/till.d.ts': "export { pay as checkOut } from '../inner.js';",
    'dist/inner.d.ts': `
      /** A comment. */
      export declare function pay(price: Price): void;
      export interface Price { currency: Currency }
      export type Currency = 'EUR';
      export declare function unreached(): void;`,
  };
  mkdirSync(path.join(root, 'dist/entries'), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(root, file), text);

  const report = await apiReport(root);
  assert.match(report, /## shop\/till\s+```ts\n.*checkOut.*\nfunction pay\(price: Price\): void;/);
  assert.match(report, /type Currency = 'EUR';\s+interface Price/);
  assert.doesNotMatch(report, /unreached|A comment/);
});
