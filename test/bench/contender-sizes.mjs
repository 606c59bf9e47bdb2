import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundle, checkout, gzipped, sizeOf } from './bundle.mjs';
import { bundlePeer, peers, titleOf } from './contenders.mjs';
import { kB, printTable, progress } from './report.mjs';

const REACT = ['react', 'react-dom', 'react-dom/client'];
const USE_REACT = ['rjsf', 'jsonforms'];
const CACHE = path.join(checkout, 'test/bench/node_modules/.cache/sizes');

/** A peer goes through formtie's own minifier too, so that the tool makes no difference. */
async function peerSize(name, external) {
  const code = await bundlePeer(name, external);
  // Bundling all the peers takes a while, so a size is kept until its inputs change.
  const settings = readFileSync(path.join(checkout, 'rollup.config.mjs'));
  const file = path.join(CACHE, createHash('sha256').update(code).update(settings).digest('hex'));
  if (!existsSync(file)) {
    progress(`Minifying ${name}`);
    const size = sizeOf(await bundle(code, { external }));
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(file, String(size));
  }
  return Number(readFileSync(file, 'utf8'));
}

/** Prints what a page has to load for each contender. */
export async function contenderSizes({ contenders }) {
  const rows = [];
  for (const name of contenders) {
    if (name === 'formtie') {
      const size = gzipped(readFileSync(path.join(checkout, 'dist/formtie.min.js')));
      rows.push([titleOf(name), kB(size), '']);
    } else if (name in peers) {
      const bare = USE_REACT.includes(name) ? kB(await peerSize(name, REACT)) : '';
      rows.push([titleOf(name), kB(await peerSize(name)), bare]);
    }
  }
  progress('');
  printTable('Minified and gzipped', ['Contender', 'With all it needs', 'Without React'], rows);
}
