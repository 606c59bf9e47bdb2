// formtie alone: what unions, conditions and references cost as they grow, and what a key costs in real schemas.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { median, medianOf, ms, printTable, ratioOf, times } from './report.mjs';
import { scriptTimePerKey } from './script-time.mjs';
import { withTrial } from './trial.mjs';

/** The smaller size of each shape in `page/shapes.mjs`. The larger is ten times that. */
const SIZES = {
  branches: 400,
  tagged: 400,
  unions: 100,
  members: 400,
  conditions: 200,
  cases: 400,
  documents: 100,
};
const LARGEST = 8;

const keyTime = async (trial) => median(await scriptTimePerKey(trial, 11));

export async function shapes(site, { rounds, warm }) {
  const measure = async (trial) => ({ ...(await trial.mount()), script: await keyTime(trial) });
  const rows = [];
  for (const [shape, size] of Object.entries(SIZES)) {
    const runs = [[], []];
    for (let round = 0; round < Math.min(rounds, 3); round++) {
      for (const [index, count] of [size, 10 * size].entries()) {
        const workload = `${shape}-${count}`;
        runs[index].push(await withTrial(site, { contender: 'formtie', workload, warm }, measure));
      }
    }
    const [small, large] = runs;
    const cells = (name) => [
      `${ms(medianOf(small, name))}, ${ms(medianOf(large, name))}`,
      times(ratioOf(large, small, name)),
    ];
    rows.push([`${shape}: ${size}, ${10 * size}`, ...cells('mount'), ...cells('script')]);
  }
  printTable('Shapes', ['Shape', 'Mount', 'Ratio', 'Script per keystroke', 'Ratio'], rows);
}

/** Each SchemaStore schema with its longest valid file, the largest schema first. */
function realSchemas(corpus) {
  const folder = path.join(corpus, 'schemastore');
  const longest = (texts) => texts.sort((a, b) => b.length - a.length)[0];
  return readdirSync(folder)
    .filter((name) => existsSync(path.join(folder, name, 'valid')))
    .map((name) => {
      const read = (...file) => readFileSync(path.join(folder, name, ...file), 'utf8');
      const files = readdirSync(path.join(folder, name, 'valid'));
      return {
        name,
        schema: read('schema.json'),
        value: longest(files.map((file) => read('valid', file))),
      };
    })
    .sort((a, b) => b.schema.length - a.schema.length);
}

export async function real(site, { corpus }) {
  if (!corpus) return console.log('Real schemas are left out: name their folder with --corpus.\n');
  const inPage = (workload, use) => withTrial(site, { contender: 'formtie', workload }, use);
  const flat = await inPage('fields-1000', async (trial) => {
    await trial.mount();
    return keyTime(trial);
  });
  const rows = [['fields-1000', '', 1000, ms(flat), times(1)]];
  for (const { name, schema, value } of realSchemas(corpus)) {
    if (rows.length > LARGEST) break;
    await inPage('fields-2', async (trial) => {
      const controls = await trial.step('mountGiven', JSON.parse(schema), JSON.parse(value));
      if (!controls) return;
      const script = await keyTime(trial);
      const size = `${Math.round(schema.length / 1000)} kB`;
      rows.push([name, size, controls, ms(script), times(script / flat)]);
    });
  }
  const head = ['Schema', 'Size', 'Controls', 'Script per keystroke', 'Ratio'];
  printTable('The largest real schemas', head, rows);
}
