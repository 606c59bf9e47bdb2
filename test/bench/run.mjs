// Usage: npm run build && node test/bench/run.mjs [--help]
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { contenderSizes } from './contender-sizes.mjs';
import { contenders, peers, versionOf } from './contenders.mjs';
import { explorer } from './explorer.mjs';
import { firstVisit } from './first-visit.mjs';
import { forms } from './forms.mjs';
import { install } from './install.mjs';
import { workload } from './page/workloads.mjs';
import { profile, readableBundle } from './profile.mjs';
import { growth, leaks, rows, scrolling } from './scaling.mjs';
import { real, shapes } from './shapes.mjs';
import { startBench } from './trial.mjs';

const SCALING = { growth, shapes, real, explorer, rows, leaks, scrolling };
const IN_BROWSER = { forms, ...SCALING };
const SECTIONS = ['visit', 'forms', 'scaling', 'size', 'mapper', 'server'];
const WORKLOADS = ['fields-100', 'fields-1000', 'rows-500'];

const USAGE = `Usage: node test/bench/run.mjs [section...] [options]

Sections: ${SECTIONS.join(', ')}; all by default.
The parts of scaling can be named alone: ${Object.keys(SCALING).join(', ')}.

  -c, --contenders  Any of ${contenders.join(',')}
  -w, --workloads   fields-<count> or rows-<count>; by default ${WORKLOADS.join(',')}
  -r, --rounds      5 by default; scaling takes at most 3
      --corpus      A folder of real schemas, as for \`npm run test:corpus\`
      --warm        Mount once before measuring, so that the code is already compiled
      --profile     In place of the sections, print where formtie's time goes`;

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

function checkNames(kind, names, known) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`No ${kind} is called "${unknown}".`);
}

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      contenders: { type: 'string', short: 'c', default: contenders.join() },
      workloads: { type: 'string', short: 'w', default: WORKLOADS.join() },
      rounds: { type: 'string', short: 'r', default: '5' },
      corpus: { type: 'string' },
      warm: { type: 'boolean' },
      profile: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const list = (text) => [...new Set(text.split(','))];
  const sections = positionals.length ? positionals.flatMap(list) : SECTIONS;
  const options = {
    ...values,
    sections: sections.flatMap((name) => (name === 'scaling' ? Object.keys(SCALING) : name)),
    contenders: list(values.contenders),
    workloads: list(values.workloads),
    rounds: Number(values.rounds),
  };
  checkNames('section', sections, [...SECTIONS, ...Object.keys(SCALING)]);
  checkNames('contender', options.contenders, contenders);
  options.workloads.forEach(workload);
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a whole number above 0.');
  if (!options.help && !existsSync(here('../../dist/formtie.min.js'))) {
    throw new Error('There is nothing to measure: run `npm run build` first.');
  }
  return options;
}

async function withSite(site, { rounds, warm }, use) {
  try {
    const cpus = os.cpus();
    const machine = `${cpus[0].model}, ${cpus.length} cores, ${Math.round(os.totalmem() / 2 ** 30)} GB`;
    const browser = (await site.browser.version()).replace('/', ' ');
    console.log(
      `${machine}, ${os.type()} ${os.arch()}. ${browser}, React ${versionOf('react')}.\n` +
        `CPU time of the main thread, from a ${warm ? 'warm' : 'cold'} start. Rounds: ${rounds}.\n`,
    );
    await use(site);
  } finally {
    await site.close();
  }
}

function runScript(file, ...values) {
  const { status } = spawnSync(process.execPath, ['--expose-gc', here(file), ...values], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

async function runSections(options) {
  const wanted = (name) => options.sections.includes(name);
  if (wanted('visit')) await firstVisit(options);
  const inBrowser = Object.keys(IN_BROWSER).filter(wanted);
  if (inBrowser.length) {
    const site = await startBench(wanted('forms') ? options.contenders : []);
    await withSite(site, options, async () => {
      for (const name of inBrowser) await IN_BROWSER[name](site, options);
    });
  }
  if (wanted('size')) {
    await contenderSizes(options);
    runScript('size.mjs');
  }
  if (wanted('server')) runScript('server.mjs');
  if (wanted('mapper')) {
    const withPeers = options.contenders.some((name) => name in peers);
    if (withPeers) install(here('mapper'));
    console.log('### Mapper\n\n```');
    runScript('mapper/run.mjs', ...(withPeers ? [] : ['--own']));
    console.log('```');
  }
}

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
}

if (options.help) console.log(USAGE);
else if (options.profile) {
  const bundle = await readableBundle();
  await withSite(await startBench([], bundle), options, (site) => profile(site, bundle, options));
} else await runSections(options);
