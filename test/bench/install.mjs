import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';

/** Installs a folder's locked packages, unless that was done since its lock file last changed. */
export function install(folder) {
  const changed = (file) => statSync(path.join(folder, file), { throwIfNoEntry: false })?.mtimeMs;
  if (changed('node_modules/.package-lock.json') >= changed('package-lock.json')) return;
  // Standard output is kept for the tables.
  execSync('npm ci --ignore-scripts --no-audit --no-fund', {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
}
