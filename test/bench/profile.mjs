import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { ms, printTable } from './report.mjs';
import { withTrial } from './trial.mjs';

const TOP = 15;
const REPEATS = { Mount: 1, 'New value': 5, Keystroke: 15 };

/** The whole of formtie with its names intact. A comment says where each module starts. */
export async function readableBundle() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: ['dist/bundle.js'],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

function modulesByLine(bundle) {
  let module = '';
  return bundle
    .split('\n')
    .map((line) => (module = /^\/\/ (?:dist|node_modules)\/(\S+)$/.exec(line)?.[1] ?? module));
}

/** Adds to `totals` the samples of formtie, of whatever it calls, and of the garbage collector. */
function addSamples(totals, { nodes, samples, timeDeltas }, modules) {
  // A long gap is time that the thread spent waiting for a core.
  const interval = timeDeltas.toSorted((a, b) => a - b)[timeDeltas.length >> 1] / 1000;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const hits = new Map();
  for (const id of samples) hits.set(id, (hits.get(id) ?? 0) + 1);

  function visit({ id, callFrame: { functionName, url, lineNumber }, children = [] }, callers) {
    const own = url.endsWith('/formtie.js');
    const counted = own || callers.length > 0 || functionName === '(garbage collector)';
    const name = `${functionName || '(anonymous)'}${own ? ` ${modules[lineNumber]}` : ''}`;
    const stack = counted ? [...callers, name] : callers;
    const time = (hits.get(id) ?? 0) * interval;
    for (const caller of new Set(stack)) {
      if (!totals.has(caller)) totals.set(caller, { self: 0, total: 0 });
      totals.get(caller).total += time;
    }
    if (counted) totals.get(name).self += time;
    for (const child of children) visit(byId.get(child), stack);
  }
  visit(nodes[0], []);
}

function printPath(title, totals, count) {
  const all = [...totals.values()].reduce((sum, { self }) => sum + self, 0);
  const rows = [...totals]
    .sort(([, a], [, b]) => b.self - a.self)
    .slice(0, TOP)
    .map(([name, { self, total }]) => [
      name,
      ms(self / count),
      `${Math.round((100 * self) / all)}%`,
      ms(total / count),
    ]);
  printTable(
    `${title}: ${ms(all / count)} of script`,
    ['Function', 'Self', 'Share', 'Total'],
    rows,
  );
}

/** Prints the functions that take most of each path's time. `site` serves the `bundle`. */
export async function profile(site, bundle, { workloads, rounds, warm }) {
  const modules = modulesByLine(bundle);
  for (const workload of workloads) {
    const totals = new Map(Object.keys(REPEATS).map((path) => [path, new Map()]));
    const measure = async (trial) => {
      const { devtools } = trial;
      const record = async (path, act) => {
        await devtools.send('Profiler.start');
        for (let n = 0; n < REPEATS[path]; n++) await act();
        addSamples(totals.get(path), (await devtools.send('Profiler.stop')).profile, modules);
      };
      await devtools.send('Profiler.enable');
      await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
      await record('Mount', () => trial.step('mount'));
      await record('New value', () => trial.replaceValue());
      await trial.startTyping();
      await record('Keystroke', () => trial.press());
    };
    for (let round = 0; round < rounds; round++) {
      await withTrial(site, { contender: 'formtie', workload, warm }, measure);
    }
    for (const [path, own] of totals)
      printPath(`${path}, ${workload}`, own, rounds * REPEATS[path]);
  }
}
