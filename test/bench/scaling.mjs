// formtie alone: how it grows, and what a long life or a long form does to it.
import { kB, MB, median, medianOf, ms, printTable, ratioOf, times } from './report.mjs';
import { scriptTimePerKey } from './script-time.mjs';
import { withTrial } from './trial.mjs';

const withFormtie = (site, workload, use, warm) =>
  withTrial(site, { contender: 'formtie', workload, warm }, use);

/** Each workload, and the one that is a tenth of it. */
const TENTHS = {
  'fields-100': undefined,
  'fields-1000': 'fields-100',
  'fields-10000': 'fields-1000',
  'rows-500': undefined,
  'rows-5000': 'rows-500',
};

export async function growth(site, { rounds, warm }) {
  const measure = async (trial) => {
    const run = { ...(await trial.mount()), script: median(await scriptTimePerKey(trial, 11)) };
    await trial.checkValidation();
    return run;
  };
  const runs = Object.fromEntries(Object.keys(TENTHS).map((workload) => [workload, []]));
  for (let round = 0; round < Math.min(rounds, 3); round++) {
    for (const [workload, own] of Object.entries(runs)) {
      own.push(await withFormtie(site, workload, measure, warm));
    }
  }
  const rows = Object.entries(runs).map(([workload, own]) => {
    const tenth = runs[TENTHS[workload]];
    const cell = (name, print) =>
      print(medianOf(own, name)) + (tenth ? ` (${times(ratioOf(own, tenth, name))})` : '');
    return [workload, cell('mount', ms), cell('heap', MB), cell('script', ms)];
  });
  const head = ['Workload', 'Mount', 'Heap', 'Script per keystroke'];
  printTable('Growth, with ratios to a tenth of the size', head, rows);
}

export async function rows(site, { rounds }) {
  const edits = await withFormtie(site, 'rows-5000', async (trial) => {
    await trial.step('mount');
    const runs = new Map((await trial.step('rowEditNames')).map((name) => [name, []]));
    for (let round = 0; round < Math.min(rounds, 3); round++) {
      for (const [name, own] of runs) {
        // Checking 25,000 controls leaves garbage that the next edit should not pay for.
        await trial.devtools.send('HeapProfiler.collectGarbage');
        own.push(await trial.time('editRows', name));
      }
    }
    return [...runs].map(([name, own]) => [
      name,
      ms(medianOf(own, 'laidOut')),
      ms(medianOf(own, 'painted')),
      Math.max(...own.map(({ result }) => result)),
    ]);
  });
  printTable('One row of 5,000', ['Edit', 'Layout forced', 'Painted', 'Rows rebuilt'], edits);
}

/** The heap without what the compilers add, which goes on growing as rarer code gets hot. */
async function dataSize(devtools) {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')];
  let total = 0;
  for (let start = 0; start < nodes.length; start += fields.length) {
    const kind = types[type][nodes[start + type]];
    if (kind !== 'code' && kind !== 'native') total += nodes[start + size];
  }
  return total;
}

export async function leaks(site) {
  const readings = await withFormtie(site, 'fields-100', async (trial) => {
    const lines = [];
    let mounted = 0;
    for (const total of [100, 250, 500, 1000]) {
      await trial.step('mountAndRemove', total - mounted);
      mounted = total;
      const heap = await trial.heap();
      const { nodes, jsEventListeners } = await trial.devtools.send('Memory.getDOMCounters');
      lines.push([total, kB(heap), kB(await dataSize(trial.devtools)), nodes, jsEventListeners]);
    }
    return lines;
  });
  const head = ['Mounts', 'Heap of the page', 'Objects and strings', 'DOM nodes', 'Listeners'];
  printTable('Mounting and removing fields-100', head, readings);
}

export async function scrolling(site) {
  const lines = [];
  for (const workload of ['fields-1000', 'rows-500']) {
    const { down, up, estimate } = await withFormtie(site, workload, async (trial) => {
      await trial.step('mount');
      return trial.step('scrollThrough', 40);
    });
    lines.push([workload, `${down.toFixed(1)} px`, `${up.toFixed(1)} px`, times(estimate)]);
  }
  const head = ['Workload', 'Largest jump down', 'Largest jump up', 'First height to true height'];
  printTable('Scrolling', head, lines);
}
