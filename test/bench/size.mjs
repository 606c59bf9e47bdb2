// Usage: npm run build && node test/bench/size.mjs
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { bundle, checkout, entryFile, gzipped, originOf, sizeOf } from './bundle.mjs';
import { kB, printTable } from './report.mjs';

/** In gzipped bytes. Going over a ceiling fails; a target is what the ceiling should come down to. */
const LIMITS = {
  'dist/formtie.min.js': { target: 40_000, ceiling: 99_000 },
  'formtie/mapping': { target: 8_000, ceiling: 23_300 },
  'TieForm alone': { ceiling: 70_000 },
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

const whole = await bundleAll(path.join(checkout, 'dist/bundle.js'));
const mapping = await bundleAll(entryFile('formtie/mapping'));
const bundles = [
  ['dist/formtie.min.js', whole, gzipped(readFileSync(path.join(checkout, 'dist/formtie.min.js')))],
  ['formtie/mapping', mapping, sizeOf(mapping)],
];

for (const [name, chunk, size] of bundles) printBreakdown(name, chunk, size);
const form = await bundle(`export { TieForm } from ${JSON.stringify(entryFile('formtie'))};`);
bundles.push(['TieForm alone', form, sizeOf(form)]);
printTable(
  'Size budgets',
  ['Bundle', 'Gzipped', 'Target', 'Ceiling'],
  bundles.map(([name, , size]) => {
    const { target, ceiling } = LIMITS[name];
    const verdict = target ? `${kB(target)} (${size <= target ? 'met' : 'missed'})` : '';
    return [name, kB(size), verdict, kB(ceiling)];
  }),
);
for (const [name, , size] of bundles) {
  const excess = size - LIMITS[name].ceiling;
  if (excess <= 0) continue;
  console.error(`${name} is ${excess} bytes over its ceiling in test/bench/size.mjs.`);
  process.exitCode = 1;
}
