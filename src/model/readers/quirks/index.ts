import type { SchemaIndex } from '../../json-schema/schema-index.js';
import { madeDefault, type SchemaNode } from '../../schema-node.js';
import { isObject, type Data } from '../../values/data.js';
import { addTags, subtypes } from './discriminator.js';
import { enumLabels } from './enum-labels.js';
import { file } from './files.js';
import { integerRange, numberOrDigits, numeral } from './numbers.js';
import { unionIn, type Quirk } from './quirk.js';

/** TypeBox's types that JSON lacks. */
const javaScriptType: Quirk = ({ type, source, flags }) => {
  if (type === 'RegExp') {
    return { type: 'string', node: { pattern: new RegExp(source as string, flags as string) } };
  }
  const kind = type === 'Date' ? 'date' : type;
  return (kind === 'date' || kind === 'bigint') && { type: undefined, node: { kind } };
};

/** Branches that are no choice for a person: TypeBox's `undefined`, and Effect's `"NaN"`. */
const idleBranches: Quirk = (schema) => {
  const [keyword, branches] = unionIn(schema);
  const kept = branches
    .filter((one) => one.type !== 'undefined' && String(one.enum) !== 'Infinity,-Infinity,NaN')
    // OpenAPI 3.0 has no type for null.
    .map((one) => (one.nullable && Object.keys(one).length === 1 ? { type: 'null' } : one));
  return kept.length > 0 && { [keyword]: kept };
};

/** Tried in this order, each on what the earlier ones have left.  */
const QUIRKS: Quirk[] = [
  (schema) => schema['x-nullable'] === true && { nullable: true },
  ({ example, examples }) =>
    !examples && (example ?? null) !== null && !isObject(example) && { examples: [example] },
  ({ markdownDescription: description }) =>
    typeof description === 'string' && { description, node: { markdown: true } },
  (schema) =>
    (schema['x-kubernetes-int-or-string'] === true || schema.format === 'int-or-string') &&
    !unionIn(schema)[1].length && { type: ['integer', 'string'], format: undefined },
  (schema) =>
    schema['x-kubernetes-preserve-unknown-fields'] === true &&
    schema.type === 'object' && { additionalProperties: schema.additionalProperties ?? true },
  ({ default: make }) =>
    typeof make === 'function' && { default: undefined, node: madeDefault(make as () => unknown) },
  javaScriptType,
  idleBranches,
  numberOrDigits,
  numeral,
  integerRange,
  file,
  enumLabels,
  subtypes,
];

/** For each rewritten schema, what is to be added to its node. */
const additions = new WeakMap<Data, SchemaNode>();

export function rewrite(written: Data, index: SchemaIndex): Data {
  const schema = { ...written };
  const added: SchemaNode = {};
  for (const quirk of QUIRKS) {
    const { node, ...changes } = quirk(schema, index) || {};
    Object.assign(schema, changes);
    Object.assign(added, node);
  }
  const copy = index.copy(written, schema);
  additions.set(copy, added);
  return copy;
}

export function amend(schema: Data, node: SchemaNode, index: SchemaIndex): void {
  addTags(schema, node, index);
  // What the author wrote under `x-tie` has the last word.
  Object.assign(node, { ...additions.get(schema), ...node });
}
