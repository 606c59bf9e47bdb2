import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

const together = (...commands) =>
  spawnSync(process.execPath, ['scripts/run-together.mjs', ...commands], { encoding: 'utf8' });

test('commands print in the order given', () => {
  const { status, stdout } = together('echo one', 'echo two', 'echo three');
  assert.deepEqual([status, stdout.trim().split(/\s+/)], [0, ['one', 'two', 'three']]);
});

test('any command that fails is named, and fails the whole', () => {
  for (const commands of [
    ['exit 3', 'echo ran'],
    ['echo ran', 'exit 3'],
  ]) {
    const { status, stdout, stderr } = together(...commands);
    assert.deepEqual([status, stdout.trim(), stderr.trim()], [1, 'ran', 'Failed: exit 3']);
  }
});
