import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minifySync } from 'oxc-minify';
import { filesIn, readText } from './scripts/checkout.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';

const LICENCE =
  '/*! formtie, MIT. Includes Lit (BSD-3-Clause, Copyright Google LLC) and @cfworker/json-schema (MIT, Copyright Jeremy Danyow). */\n';

/** Named after the source, so that no cache mixes the chunks of two builds. */
const sourceHash = filesIn('src')
  .concat('package-lock.json')
  .reduce((hash, file) => hash.update(readText(file)), createHash('sha256'))
  .digest('hex')
  .slice(0, 8);

/** An output plugin that runs Oxc's minifier. */
export const minify = {
  name: 'minify',
  renderChunk(source, { fileName }, { format, sourcemap }) {
    const options = {
      module: format === 'es',
      compress: { target: 'es2022' },
      sourcemap: Boolean(sourcemap),
    };
    const { code, map = null, errors } = minifySync(fileName, source, options);
    if (errors.length) this.error(errors[0].message);
    return { code, map };
  },
};

const licence = {
  name: 'licence',
  renderChunk: (code, { isEntry, name }) => (isEntry || name === 'core' ? LICENCE + code : null),
};

const outputPlugins = process.argv.includes('--configUnminified') ? [] : [minify, licence];

const common = {
  plugins: [nodeResolve({ browser: true, exportConditions: ['production'] }), minifyTemplates()],
  onwarn(warning, warn) {
    // The bundles have to load with no import map.
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    const isCircle = warning.code.startsWith('CIRCULAR');
    if (!isCircle) warn(warning);
    else if (!warning.message.includes('node_modules')) throw new Error(warning.message);
  },
};

/** What lies outside `features/` and belongs in a feature's chunk. */
const LIBRARIES = {
  'model/readers/': 'models',
  'model/to-model': 'models',
  'mapping/': 'mapping',
  'exchange/': 'mapping',
};

/** The chunk that a file's place in `src/` settles, if it does. */
function chunkByFolder(id) {
  const file = path.relative('dist', id).replaceAll(path.sep, '/');
  if (file === 'auto.js') return 'core';
  const library = Object.keys(LIBRARIES).find((start) => file.startsWith(start));
  return /^features\/([^/]+)\//.exec(file)?.[1] ?? LIBRARIES[library];
}

/** Any other file goes in the core if that uses it, else with the one feature that does, else in `shared`. */
function manualChunks(id, { getModuleInfo }) {
  const users = new Set();
  const files = new Set([id]);
  for (const file of files) {
    const chunk = chunkByFolder(file);
    if (chunk) users.add(chunk);
    else for (const importer of getModuleInfo(file).importers) files.add(importer);
  }
  if (users.has('core')) return 'core';
  return users.size > 1 ? 'shared' : [...users][0];
}

/** Has each `import()` start on what its chunk imports, which would otherwise take a round trip more. */
const importSideBySide = {
  name: 'import-side-by-side',
  renderDynamicImport({ chunk, getTargetChunkImports }) {
    const others = (getTargetChunkImports() ?? [])
      .filter((imported) => imported.chunk.name !== chunk.name)
      .map(({ resolvedImportPath }) => `import(${resolvedImportPath}).catch(() => {}), `);
    return others.length ? { left: `(${others.join('')}import(`, right: '))' } : null;
  },
};

// tsc has compiled the inputs by now.
export default [
  {
    ...common,
    input: 'dist/bundle.js',
    output: [
      { file: 'dist/formtie.min.js', format: 'es', plugins: outputPlugins },
      { file: 'dist/formtie.global.js', format: 'iife', name: 'Formtie', plugins: outputPlugins },
    ],
  },
  {
    ...common,
    input: { 'formtie.auto': 'dist/auto.js', 'formtie.api': 'dist/api.js' },
    // The entries only point to the chunks, so `formtie.auto.js?v=2` makes no second copy of the core.
    preserveEntrySignatures: 'strict',
    output: {
      dir: 'dist',
      format: 'es',
      chunkFileNames: `parts/${sourceHash}/[name].js`,
      manualChunks,
      plugins: outputPlugins,
    },
    plugins: [
      ...common.plugins,
      importSideBySide,
      {
        name: 'drop-old-parts',
        buildStart: () => rmSync('dist/parts', { recursive: true, force: true }),
      },
    ],
  },
];
