// Runs shell commands at the same time, and fails if any does. The first prints as it goes, and the
// output of the others follows it, so that reports are never mixed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

async function run(command, stdio) {
  const child = spawn(command, { shell: true, stdio });
  const chunks = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (it) => chunks.push(it));
  const [status] = await once(child, 'close');
  return { command, failed: status !== 0, output: Buffer.concat(chunks) };
}

const commands = process.argv.slice(2);
const results = await Promise.all(
  commands.map((command, index) => run(command, index ? ['ignore', 'pipe', 'pipe'] : 'inherit')),
);
for (const { output } of results) process.stdout.write(output);
for (const { command } of results.filter(({ failed }) => failed)) {
  console.error(`Failed: ${command}`);
  process.exitCode = 1;
}
