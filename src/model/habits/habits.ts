import type { Feature } from '../features.js';
import type { SchemaIndex } from '../json-schema/schema-index.js';
import type { Part } from '../part.js';
import { isObject, type Data } from '../values/data.js';
import { madeDefault } from '../values/made-default.js';
import { addTags, baseFor, subtypes } from './discriminator.js';
import { enumLabels } from './enum-labels.js';
import { file } from './files.js';
import { unionIn, type Habit } from './habit.js';
import { hasHabits } from './has-habits.js';
import { integerRange, numberOrDigits, numeral } from './numbers.js';

/** TypeBox's types that JSON lacks. */
const javaScriptType: Habit = ({ type, source, flags }) => {
  if (type === 'RegExp') {
    return { type: 'string', part: { pattern: new RegExp(source as string, flags as string) } };
  }
  const kind = type === 'Date' ? 'date' : type;
  return (kind === 'date' || kind === 'bigint') && { type: undefined, part: { kind } };
};

/** Branches that are no choice for a person: TypeBox's `undefined`, and Effect's `"NaN"`. */
const idleBranches: Habit = (schema) => {
  const [keyword, branches] = unionIn(schema);
  const kept = branches
    .filter((one) => one.type !== 'undefined' && String(one.enum) !== 'Infinity,-Infinity,NaN')
    // OpenAPI 3.0 has no type for null.
    .map((one) => (one.nullable && Object.keys(one).length === 1 ? { type: 'null' } : one));
  return kept.length > 0 && { [keyword]: kept };
};

/** Tried in this order, each on what the earlier ones have left. `hasHabits` must know their signs. */
const HABITS: Habit[] = [
  (schema) => schema['x-nullable'] === true && { nullable: true },
  ({ example, examples }) =>
    !examples && (example ?? null) !== null && !isObject(example) && { examples: [example] },
  ({ markdownDescription: description }) =>
    typeof description === 'string' && { description, part: { markdown: true } },
  (schema) =>
    (schema['x-kubernetes-int-or-string'] === true || schema.format === 'int-or-string') &&
    !unionIn(schema)[1].length && { type: ['integer', 'string'], format: undefined },
  (schema) =>
    schema['x-kubernetes-preserve-unknown-fields'] === true &&
    schema.type === 'object' && { additionalProperties: schema.additionalProperties ?? true },
  ({ default: make }) =>
    typeof make === 'function' && { default: undefined, part: madeDefault(make as () => unknown) },
  javaScriptType,
  idleBranches,
  numberOrDigits,
  numeral,
  integerRange,
  file,
  enumLabels,
  subtypes,
];

/** For each rewritten schema, what is to be added to its part. */
const additions = new WeakMap<Data, Part>();

function rewrite(written: Data, index: SchemaIndex): Data {
  if (!hasHabits(written)) return written;
  const schema = { ...written };
  const added: Part = {};
  for (const habit of HABITS) {
    const { part, ...changes } = habit(schema, index) || {};
    Object.assign(schema, changes);
    Object.assign(added, part);
  }
  const copy = index.copy(written, schema);
  additions.set(copy, added);
  return copy;
}

/** @internal Reads what generators write beyond plain JSON Schema. */
export const habits: Feature = {
  name: 'habits',
  rewrite,
  retarget: baseFor,
  amend(schema, part, index) {
    addTags(schema, part, index);
    // What the author wrote under `x-tie` has the last word.
    Object.assign(part, { ...additions.get(schema), ...part });
  },
};
