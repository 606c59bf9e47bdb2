// Node 20's test runner takes no globs, so the files are found here.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';

function findTests(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : findTests(file);
    return entry.name.endsWith('.node.test.mjs') ? [file] : [];
  });
}

// One file at a time, since most of them start a browser.
const options = ['--test', '--test-concurrency=1', '--test-reporter=spec'];
const { status } = spawnSync(process.execPath, [...options, ...findTests('test')], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
