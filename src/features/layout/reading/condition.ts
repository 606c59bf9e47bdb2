import { didYouMean } from '../../../model/errors/did-you-mean.js';
import { FormtieError } from '../../../model/errors/formtie-error.js';
import { NUMERIC_KEYWORDS } from '../../../model/json-schema/schema-keywords.js';
import { checkRange } from '../../../model/keywords.js';
import type { Model } from '../../../model/model.js';
import { toModel } from '../../../model/to-model.js';
import { isBlank, isObject } from '../../../model/values/data.js';
import type { Field } from '../../../state/field.js';
import { fits } from '../../unions/validator/fits.js';

/** JSON Schema ignores a keyword that it doesn't know, so a mistyped test would always pass. */
const KEYWORDS = [
  ...NUMERIC_KEYWORDS,
  ...'type const enum pattern format not anyOf allOf oneOf'.split(' '),
  ...'required properties items contains uniqueItems'.split(' '),
];

/** What a condition asks of the field at a path. */
export interface Test {
  readonly path: string;
  readonly passes: (value: unknown, model?: Model) => boolean;
}

/** Holds when all the tests of any one set pass. */
export type Condition = readonly (readonly Test[])[];

export function readCondition(sets: readonly object[]): Condition {
  return sets.map((set) =>
    Object.entries(set).map(([path, wanted]) => ({ path, passes: readTest(wanted, path) })),
  );
}

function readTest(wanted: unknown, path: string): Test['passes'] {
  const refuse = (reason: string): never => {
    throw new FormtieError('bad-layout', `The layout's test of "${path}" ${reason}`);
  };
  if (typeof wanted === 'function') refuse('is a function. Give a value or a JSON Schema.');
  if (Array.isArray(wanted)) {
    const tests = wanted.map((one) => readTest(one, path));
    return (value, model) => tests.some((passes) => passes(value, model));
  }
  if (!isObject(wanted)) {
    // A box that was never ticked has no value, and looks just like one that is false.
    if (!wanted && wanted !== 0) return (value) => value === wanted || isBlank(value);
    return (value) => (Array.isArray(value) ? value.includes(wanted) : value === wanted);
  }
  if (Object.keys(wanted).join() === 'not') {
    const passes = readTest(wanted.not, path);
    return (value, model) => !passes(value, model);
  }
  const stray = Object.keys(wanted).find((key) => !KEYWORDS.includes(key));
  if (stray) refuse(`can't have "${stray}".${didYouMean(stray, KEYWORDS)}`);
  const schema = toModel({ allOf: [wanted] }).roots[0]!.allOf![0]!;
  // Left to JSON Schema, `{ minimum: 18 }` would hold for an empty box.
  return (value, model) =>
    !isBlank(value) && fits(schema, value, model) && !checkRange(schema, value).length;
}

/** Conditions go by what the person sees: a default counts, and a hidden field is empty. */
export function holds(condition: Condition, fieldOf: (test: Test) => Field | undefined): boolean {
  return condition.some((tests) =>
    tests.every((test) => {
      const field = fieldOf(test);
      return test.passes(field && !field.suspended ? field.shown : undefined, field?.model);
    }),
  );
}
