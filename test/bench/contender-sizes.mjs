import { readFileSync } from 'node:fs';
import path from 'node:path';
import { bundle, checkout, gzipped, sizeOf } from './bundle.mjs';
import { bundlePeer, peers, titleOf } from './contenders.mjs';
import { kB, printTable, progress } from './report.mjs';

const REACT = ['react', 'react-dom', 'react-dom/client'];
const USE_REACT = ['rjsf', 'jsonforms'];

/** A peer goes through formtie's own minifier too, so that the tool makes no difference. */
async function peerSize(name, external) {
  progress(`Minifying ${name}`);
  return sizeOf(await bundle(await bundlePeer(name, external), { external }));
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
