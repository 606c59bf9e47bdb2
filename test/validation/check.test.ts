import { Validator } from '@cfworker/json-schema';
import { expect } from 'chai';
import fc from 'fast-check';
import { register } from '../../src/model/features.js';
import numbers from '../../src/features/numbers/index.js';
import models from '../../src/features/models/index.js';
import rules from '../../src/features/rules/index.js';
import unions from '../../src/features/unions/index.js';
import { toModel } from '../../src/model/to-model.js';
import { allIssues } from '../../src/state/issues/review.js';
import { Session } from '../../src/state/session.js';

register(models, numbers, unions, rules);

function issuesOf(schema, value) {
  const session = new Session({ changed() {}, failed: (error) => expect.fail(error.message) });
  session.load(toModel(schema), value);
  return allIssues(session);
}

const key = fc.constantFrom('a', 'b', 'c');
const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, '', 'a', 'ab');
const typeName = fc.constantFrom(
  'string',
  'number',
  'integer',
  'boolean',
  'null',
  'array',
  'object',
  'object',
);

const { value, schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const some = fc.array(inner, { minLength: 1, maxLength: 3 });
  const byKey = fc.dictionary(key, inner, { maxKeys: 2 });
  const merged = (keywords) =>
    fc.array(keywords, { minLength: 1, maxLength: 3 }).map((all) => Object.assign({}, ...all));
  const oneOf = (keywords) =>
    fc.oneof(...Object.entries(keywords).map(([name, of]) => of.map((rule) => ({ [name]: rule }))));
  const assertion = fc.oneof(
    oneOf({ type: fc.oneof(typeName, fc.uniqueArray(typeName, { minLength: 1, maxLength: 3 })) }),
    oneOf({
      const: scalar,
      enum: fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
      required: fc.uniqueArray(key, { maxLength: 2 }),
    }),
    fc.constantFrom(
      { minimum: 1 },
      { maxLength: 1 },
      { minItems: 1 },
      { uniqueItems: true },
      { maxProperties: 1 },
    ),
  );
  const applicator = fc.oneof(
    oneOf({ properties: byKey, anyOf: some, oneOf: some, allOf: some }),
    oneOf({
      not: inner,
      items: inner,
      prefixItems: some,
      contains: inner,
      dependentSchemas: byKey,
    }),
    oneOf({
      additionalProperties: inner,
      patternProperties: byKey,
      propertyNames: assertion,
      unevaluatedProperties: inner,
    }),
    fc.record({ if: inner, then: inner, else: inner }),
  );
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      { weight: 4, arbitrary: merged(assertion) },
      { weight: 1, arbitrary: fc.boolean() },
      { weight: 8, arbitrary: merged(fc.oneof(assertion, applicator, applicator)) },
    ),
  };
});

describe('checking field by field', () => {
  it('gives the verdict of a whole validation, however keywords are combined', () => {
    const agrees = fc.property(
      schema,
      fc.array(value, { minLength: 8, maxLength: 8 }),
      (model, values) => {
        const validator = new Validator(structuredClone(model), '2020-12', false);
        for (const data of values) {
          const text = JSON.stringify(data);
          const issues = issuesOf(model, data);
          expect(!issues.length, `${text}: ${JSON.stringify(issues)}`).to.equal(
            validator.validate(data).valid,
          );
          expect(JSON.stringify(data)).to.equal(text);
        }
      },
    );
    fc.assert(agrees, { seed: 1, numRuns: 1000, includeErrorInReport: true });
  });

  const cases = {
    "draft 4's exclusive limit": [{ minimum: 1, exclusiveMinimum: true }, 1, ['exclusiveMinimum']],
    'a limit in quotes': [{ maximum: '1.5' }, 2, ['maximum']],
    'a limit on an ISO date': [
      { format: 'date', minimum: '2030-01-01' },
      '2029-12-31',
      ['minimum'],
    ],
    'a decimal multiple': [{ multipleOf: 0.01 }, 19.99, []],
    'a length in code points': [{ maxLength: 1 }, '😀', []],
    'a time without an offset': [{ format: 'time' }, '10:30', []],
    'an unknown format': [{ format: 'constructor' }, 'x', []],
    'items that differ only in the order of keys': [
      { uniqueItems: true },
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      ['uniqueItems'],
    ],
    'a required key that every object inherits': [
      { required: ['toString'] },
      {},
      ['toString required'],
    ],
    'a number that JSON lacks': [{ type: 'number' }, NaN, ['type']],
    'two keys that may not stand together': [
      { not: { required: ['a', 'b'] } },
      { a: 1, b: 1 },
      ['b additionalProperties'],
    ],
    'a key that only a failed branch evaluates': [
      { anyOf: [{ properties: { a: { type: 'string' } } }, true], unevaluatedProperties: false },
      { a: 1 },
      ['a additionalProperties'],
    ],
  };
  for (const [what, [model, data, expected]] of Object.entries(cases)) {
    it(`judges ${what}`, () => {
      expect(issuesOf(model, data).map(({ path, code }) => [...path, code].join(' '))).to.eql(
        expected,
      );
    });
  }

  it('refuses a limit that is no number', () => {
    expect(() => toModel({ type: 'number', maximum: 'n/a' })).to.throw(
      '"maximum" must be a number',
    );
  });
});
