import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

const script = `
  import { mapping } from 'formtie/mapping';
  import { compile } from 'formtie/mapping/compile';
  const plain = mapping({ size: '' }, { size: 0 });
  const compiled = compile(plain);
  console.log(JSON.stringify([compiled === plain, compiled.apply({ size: '2' })]));`;

function run(...flags) {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]),
  );
}

test('compile gives a mapping of its own in Node', () => {
  assert.deepEqual(run(), [false, { size: 2 }]);
});

test('compile gives the ordinary mapping where eval is forbidden', () => {
  assert.deepEqual(run('--disallow-code-generation-from-strings'), [true, { size: 2 }]);
});
