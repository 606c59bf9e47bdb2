import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { install } from './install.mjs';

/** By the name of its file in `contenders/`, each peer's package. */
export const peers = {
  rjsf: '@rjsf/core',
  jsonforms: '@jsonforms/react',
  jedison: 'jedison',
  'json-editor': '@json-editor/json-editor',
};

export const contenders = ['floor', 'formtie', ...Object.keys(peers)];

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const manifest = (file) => JSON.parse(readFileSync(here(file), 'utf8'));

export const versionOf = (name) => manifest('package.json').dependencies[name];

/** What a table calls a contender. */
export function titleOf(name) {
  if (name === 'formtie') return `formtie ${manifest('../../package.json').version}`;
  return name in peers ? `${peers[name]} ${versionOf(peers[name])}` : name;
}

/** A peer's production build, with all that it needs but for the `external` packages. */
export async function bundlePeer(name, external = []) {
  install(here('.'));
  const { outputFiles } = await build({
    entryPoints: [here(`contenders/${name}.mjs`)],
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    legalComments: 'none',
    external,
    write: false,
  });
  return outputFiles[0].text;
}
