import { titleOf } from './contenders.mjs';
import { MB, medianOf, ms, printTable, ratioOf, times } from './report.mjs';
import { withTrial } from './trial.mjs';

const MEASURES = {
  mount: 'Mount',
  mountPainted: 'Mount, painted',
  key: 'Keystroke, painted',
  value: 'New value',
  valuePainted: 'New value, painted',
};

async function measure(trial) {
  const run = {
    ...(await trial.mount()),
    ...(await trial.replaceValues()),
    ...(await trial.type()),
  };
  await trial.checkValidation();
  return run;
}

function printWorkload(workload, runs) {
  const floor = runs.get('floor');
  const rows = [...runs].map(([contender, own]) => [
    titleOf(contender),
    ...Object.keys(MEASURES).map((name) => {
      const time = ms(medianOf(own, name));
      return floor ? `${times(ratioOf(own, floor, name))} (${time})` : time;
    }),
    MB(medianOf(own, 'heap')),
  ]);
  printTable(workload, ['Contender', ...Object.values(MEASURES), 'Heap'], rows);
}

/** Every contender on every workload, as ratios to the floor. */
export async function forms(site, { contenders, workloads, rounds, warm }) {
  for (const workload of workloads) {
    const runs = new Map(contenders.map((contender) => [contender, []]));
    for (let round = 0; round < rounds; round++) {
      // Each round starts with another contender, so that none always runs in the same one's wake.
      for (const turn of contenders.keys()) {
        const contender = contenders[(round + turn) % contenders.length];
        runs.get(contender).push(await withTrial(site, { contender, workload, warm }, measure));
      }
    }
    printWorkload(workload, runs);
  }
}
