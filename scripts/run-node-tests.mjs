// Runs the quick Node tests, or with `--slow` the others. Node 20's test runner takes no globs.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { filesIn } from './checkout.mjs';

/** These drive whole pages, or compile and bundle programs. */
const SLOW = [
  'test/bench/',
  'test/demo/',
  'test/docs/',
  'test/loading/',
  'test/recipes/',
  'test/servers/',
  'test/structure/',
  'test/walk/pages',
];
const QUICK = ['test/docs/links.node.test.mjs'];

const isSlow = (file) => SLOW.some((folder) => file.startsWith(folder)) && !QUICK.includes(file);
const files = filesIn('test')
  .filter((file) => file.endsWith('.node.test.mjs'))
  .filter((file) => isSlow(file) === process.argv.includes('--slow'));

// Many of the files start a browser, so a big machine doesn't get one for each core.
const concurrency = Math.min(availableParallelism(), 4);
const options = ['--test', `--test-concurrency=${concurrency}`, '--test-reporter=spec'];
const { status } = spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' });
process.exitCode = status ?? 1;
