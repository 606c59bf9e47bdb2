// Runs the browser tests that use only `formtie` and `formtie/define` against dist/formtie.min.js,
// which has been through two minifiers and has had its property names shortened.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { filesIn, readText } from '../../scripts/checkout.mjs';
import config from '../../web-test-runner.config.mjs';

const ENTRY = /(^|\/)src\/(index|define)\.js$/;

/** What a test file and its helpers import from `src/`. */
function sourcesOf(file, seen = new Set()) {
  if (seen.has(file) || !existsSync(file)) return [];
  seen.add(file);
  return [...readText(file).matchAll(/(?:from |import\s*\(?)'(\.[^']+)'/g)]
    .map(([, specifier]) => path.posix.join(file, '..', specifier))
    .flatMap((one) =>
      one.startsWith('src/') ? one : sourcesOf(one.replace(/\.js$/, '.ts'), seen),
    );
}

const isPublic = (sources) => sources.length > 0 && sources.every((one) => ENTRY.test(one));

const useBundle = {
  name: 'use-bundle',
  resolveImport: ({ source }) => (ENTRY.test(source) ? '/dist/formtie.min.js' : undefined),
};

export default {
  ...config,
  files: filesIn('test').filter((file) => file.endsWith('.test.ts') && isPublic(sourcesOf(file))),
  plugins: [useBundle, ...config.plugins],
};
