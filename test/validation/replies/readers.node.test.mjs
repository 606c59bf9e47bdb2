import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { readReply } from '../../../dist/validation/replies/readers.js';

const SCHEMAS = {
  Zod: z.object({ rows: z.array(z.object({ qty: z.number() })) }),
  Valibot: v.object({ rows: v.array(v.object({ qty: v.number() })) }),
  ArkType: type({ rows: type({ qty: 'number' }).array() }),
};

for (const [name, schema] of Object.entries(SCHEMAS)) {
  test(`what ${name} gives as a Standard Schema is read as it comes`, () => {
    const pathsFor = (qty) =>
      readReply(schema['~standard'].validate({ rows: [{ qty }] })).map(({ path }) => path);
    assert.deepEqual([pathsFor('x'), pathsFor(1)], [[['rows', 0, 'qty']], []]);
  });
}
