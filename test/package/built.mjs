// The package, packed from the build that the checkout already has.
import fs from 'node:fs';
import path from 'node:path';
import { checkout, readText } from '../../scripts/checkout.mjs';
import { run, scratch } from './pack.mjs';

let tarball;

function pack() {
  const folder = path.join(scratch, 'built');
  const manifest = JSON.parse(readText('package.json'));
  for (const part of manifest.files)
    fs.cpSync(path.join(checkout, part), path.join(folder, part), { recursive: true });
  // `prepare` would build again, and npm 10 runs it in spite of `--ignore-scripts`.
  delete manifest.scripts.prepare;
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  return path.join(folder, run(folder, 'npm', 'pack', '--silent'));
}

/** Unpacks the package into a project's `node_modules`, and gives the names of its dependencies. */
export function unpackInto(root) {
  tarball ??= pack();
  const folder = path.join(root, 'node_modules/formtie');
  fs.mkdirSync(folder, { recursive: true });
  run(folder, 'tar', '-xzf', tarball, '--strip-components=1');
  return Object.keys(JSON.parse(fs.readFileSync(path.join(folder, 'package.json'))).dependencies);
}
