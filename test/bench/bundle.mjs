import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import configs, { minify as minifier } from '../../rollup.config.mjs';

const [config] = configs;

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The built file behind an entry such as `formtie/mapping`. */
export function entryFile(entry) {
  const { exports } = JSON.parse(readFileSync(path.join(checkout, 'package.json'), 'utf8'));
  return path.join(checkout, exports[entry.replace('formtie', '.')].default);
}

/** Where a module comes from: a folder of `src/`, or a dependency. */
export function originOf(file) {
  const name = path.relative(checkout, path.resolve(checkout, file)).replaceAll(path.sep, '/');
  const dependency = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(name)?.[1];
  return dependency ?? /^dist\/((?:features\/)?[^/]+\/)/.exec(name)?.[1] ?? 'entries';
}

/** Bundles a module's text with the real build's plugins, and gives Rollup's chunk. */
export async function bundle(code, { minify = true, sourcemap = false, external = [] } = {}) {
  const input = path.join(checkout, 'entry.js');
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? code : null),
  };
  const build = await rollup({ input, external, plugins: [entry, ...config.plugins], onwarn() {} });
  const plugins = minify ? [minifier] : [];
  const file = path.join(checkout, 'bundle.js');
  const { output } = await build.generate({ file, format: 'es', sourcemap, plugins });
  await build.close();
  return output[0];
}

/** What an app that imports an entry fetches at first, if it is built by plain Rollup and minified by esbuild. */
export async function bundleAsApp(entry) {
  const build = await rollup({
    input: entryFile(entry),
    plugins: [nodeResolve({ browser: true })],
    preserveEntrySignatures: false,
    onwarn() {},
  });
  const { output } = await build.generate({ format: 'es' });
  await build.close();
  const [{ code, imports }] = output;
  if (imports.length) throw new Error(`${entry} starts with more than one file.`);
  return transform(code, { minify: true, format: 'esm', charset: 'utf8', legalComments: 'none' });
}

export const sizeOf = ({ code }) => gzipped(code);
