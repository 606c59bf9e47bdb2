import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { validate } from '@cfworker/json-schema';
import fc from 'fast-check';
import { parseAst } from 'rollup/parseAst';
import { readJsonSchema } from '../../dist/model/json-schema/read-json-schema.js';
import { withoutUnused } from '../../scripts/trim-validator.mjs';

const file = new URL('validate.js', import.meta.resolve('@cfworker/json-schema'));
const source = readFileSync(file, 'utf8');
const code = withoutUnused(source, parseAst).replaceAll("from './", `from '${new URL('.', file)}`);
const trimmed = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const draft = (name) => `http://json-schema.org/draft-${name}/schema#`;
const number = { type: 'integer', minimum: 1 };

/** Each has a keyword, or a form of one, whose code is left out. */
const SCHEMAS = [
  { properties: { a: false, b: true, c: { type: 'string' } } },
  { $defs: { number }, additionalProperties: { $ref: '#/$defs/number' } },
  { $recursiveAnchor: true, type: ['object', 'null'], properties: { a: { $recursiveRef: '#' } } },
  { dependentRequired: { a: ['b'] } },
  { $schema: draft('07'), dependencies: { a: ['b'], c: { properties: { b: number } } } },
  { $schema: draft('07'), items: [number], additionalItems: false },
  { $schema: draft('04'), minimum: 1, exclusiveMinimum: true },
];

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, 0, 1, 1.5, 2, 'x'),
    fc.array(tie('json'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('json')),
  ),
}));

describe('the trimmed validator', () => {
  for (const schema of SCHEMAS) {
    it(`finds the same faults by ${JSON.stringify(schema)}`, () => {
      const part = readJsonSchema(schema);
      const faults = (check, value) =>
        check(value, part, '2020-12', {}, false).errors.map(({ error, ...fault }) => fault);
      const values = fc.sample(json, { seed: 1, numRuns: 300 });
      const expected = values.map((value) => faults(validate, value));
      assert.deepEqual(
        values.map((value) => faults(trimmed.validate, value)),
        expected,
      );
      assert.ok(expected.some((found) => found.length));
    });
  }

  it('stops the build when the library no longer reads as expected', () => {
    const changed = source.replace('$ref !== undefined', '$ref');
    assert.throws(() => withoutUnused(changed, parseAst), /has changed.*\$ref/);
  });
});
