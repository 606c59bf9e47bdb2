// Usage: npm run build && node test/bench/size.mjs
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { bundle, bundleAsApp, checkout, entryFile, gzipped, originOf, sizeOf } from './bundle.mjs';
import { plainFormFiles } from './plain-form.mjs';
import { kB, printTable } from './report.mjs';

/** In gzipped bytes. A plain form has a budget. */
const BUDGET = 70_000;

/** The other sizes are only reported. These are about a tenth above them, to catch an accidental jump. */
const ALARMS = {
  '`formtie/auto` through a bundler': 78_000,
  'dist/formtie.min.js': 172_000,
  'dist/formtie.global.js': 172_000,
  '`mapping` alone': 36_000,
};

const bundleAll = (file) => bundle(`export * from ${JSON.stringify(file)};`, { sourcemap: true });

/** The minified text that comes from each folder and dependency. */
function textByOrigin({ code, map }) {
  const sourceMap = new SourceMap(map);
  const origins = new Map(map.sources.map((source) => [source, originOf(source)]));
  const texts = new Map();
  for (const [row, line] of code.split('\n').entries()) {
    if (/^\/[*/][!#]/.test(line)) continue;
    for (let column = 0; column < line.length; column++) {
      const origin = origins.get(sourceMap.findEntry(row, column).originalSource) ?? 'entries';
      texts.set(origin, (texts.get(origin) ?? '') + line[column]);
    }
  }
  return texts;
}

/** Parts compress better together than apart, so their sizes are scaled to add up to the whole. */
function printBreakdown(name, chunk, size) {
  const parts = [...textByOrigin(chunk)]
    .map(([origin, text]) => ({ origin, minified: Buffer.byteLength(text), alone: gzipped(text) }))
    .sort((a, b) => b.alone - a.alone);
  const scale = size / parts.reduce((sum, { alone }) => sum + alone, 0);
  const rows = parts.map(({ origin, minified, alone }) => [
    origin,
    kB(minified),
    kB(alone * scale),
  ]);
  printTable(`Inside ${name}`, ['Folder or dependency', 'Minified', 'Share of gzipped'], rows);
}

const built = (file) => gzipped(readFileSync(path.join(checkout, file)));
const alone = async (name, entry) =>
  sizeOf(await bundle(`export { ${name} } from ${JSON.stringify(entryFile(entry))};`));

const plain = await plainFormFiles();
const sizes = {
  'A plain form through auto': plain.reduce((sum, [, size]) => sum + size, 0),
  '`formtie/auto` through a bundler': sizeOf(await bundleAsApp('formtie/auto')),
  'dist/formtie.min.js': built('dist/formtie.min.js'),
  'dist/formtie.global.js': built('dist/formtie.global.js'),
  '`mapping` alone': await alone('mapping', 'formtie/mapping'),
};

const fetched = plain.map(([file, size]) => [file, kB(size)]);
printTable('What a plain form fetches', ['File', 'Gzipped'], fetched);
const [folder] = readdirSync(path.join(checkout, 'dist/parts'));
const chunks = readdirSync(path.join(checkout, 'dist/parts', folder)).map((file) => [
  file,
  kB(built(`dist/parts/${folder}/${file}`)),
]);
printTable('The chunks of formtie.auto.js', ['File', 'Gzipped'], chunks);
const whole = await bundleAll(path.join(checkout, 'dist/bundle.js'));
printBreakdown('dist/formtie.min.js', whole, sizes['dist/formtie.min.js']);
const limitOf = (name) => ALARMS[name] ?? BUDGET;
const rows = Object.entries(sizes).map(([name, size]) => [name, kB(size), kB(limitOf(name))]);
printTable('Sizes', ['What', 'Gzipped', 'Fails above'], rows);

for (const [name, size] of Object.entries(sizes)) {
  if (size <= limitOf(name)) continue;
  console.error(`${name} is ${size - limitOf(name)} bytes over its limit in test/bench/size.mjs.`);
  process.exitCode = 1;
}
