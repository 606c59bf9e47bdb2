// Runs the browser tests that use only public entries against the built `auto`. Each file starts
// with the core alone, so a feature that `auto` fails to load shows as a failed test.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { filesIn, readText } from '../../scripts/checkout.mjs';
import config from '../../web-test-runner.config.mjs';
import { HEAVY } from './runner-config.mjs';

/** The built file for each entry. `auto` loads Markdown and YAML by itself. */
const BUILT = {
  index: 'api',
  'mapping/index': 'api',
  define: 'auto',
  auto: 'auto',
  markdown: 'auto',
  yaml: 'auto',
};
/** Tables and pure functions, which work beside any copy of the library. */
const STATELESS =
  /^src\/(adapters|locales)\/|\/(catalogue|markdown-nodes|widgets\/json|label)\.js$/;

const builtFor = (source) => BUILT[/(?:^|\/)src\/([\w/]+)\.js$/.exec(source)?.[1]];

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

const isPublic = (sources) =>
  sources.some(builtFor) && sources.every((one) => builtFor(one) || STATELESS.test(one));
const isHeavy = (file) => HEAVY.some((files) => file.startsWith(files.split('*')[0]));

const useAuto = {
  name: 'use-auto',
  resolveImport: ({ source }) => builtFor(source) && `/dist/formtie.${builtFor(source)}.js`,
};

export default {
  ...config,
  files: filesIn('test')
    .filter((file) => file.endsWith('.test.ts') && isPublic(sourcesOf(file)))
    .sort((a, b) => isHeavy(b) - isHeavy(a)),
  plugins: [useAuto, ...config.plugins],
};
