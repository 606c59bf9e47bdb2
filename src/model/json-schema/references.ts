import { readers } from '../lazy-readers.js';
import type { SchemaNode } from '../schema-node.js';
import { isObject, type Data } from '../values/data.js';
import { referenceTo } from './allowance.js';
import { resolve } from './resolve.js';
import type { SchemaIndex } from './schema-index.js';
import { isPlain, type Link } from './schema-keywords.js';

/** Where a schema is being read. */
interface Position {
  readonly index: SchemaIndex;
  /** What `$dynamicRef`s mean there. */
  readonly anchors: ReadonlyMap<string, Data>;
  readonly link: Link;
}

/** The nodes that a schema's references stand for. `written` is the schema as the document has it. */
export function referredTo(schema: Data, written: Data, position: Position): SchemaNode[] {
  return ['$ref', '$recursiveRef', '$dynamicRef']
    .filter((keyword) => typeof schema[keyword] === 'string')
    .map((keyword) => reference(written, keyword, position));
}

/** The nodes that a schema's dependencies and forbidden keys stand for. */
export function impliedBy(
  { not, dependencies, dependentRequired }: Data,
  link: Link,
): SchemaNode[] {
  return readForbiddenKeys(not).concat(
    readDependencies(dependencies, link),
    readDependencies(dependentRequired, link),
  );
}

function reference(schema: Data, keyword: string, { index, anchors, link }: Position): SchemaNode {
  const ref = schema[keyword] as string;
  let target = resolve(index, ref, schema);
  if (keyword !== '$ref' && isObject(target)) {
    const anchor = ref.split('#')[1] ?? '';
    const dynamic = anchor ? target.$dynamicAnchor === anchor : target.$recursiveAnchor;
    if (dynamic) target = anchors.get(anchor) ?? target;
  }
  if (isObject(target) && !isPlain(target)) target = readers().retarget(schema, target, index);
  const definition = /([^/#]*?)(\.json)?#?$/.exec(ref)?.[1];
  return referenceTo(link(target, definition), { ref, definition });
}

/** Every way to say "if this key is there, then…" becomes `dependentSchemas`. */
function readDependencies(dependencies: unknown, link: Link): SchemaNode[] {
  if (!isObject(dependencies)) return [];
  return Object.entries(dependencies).map(([key, then]) => ({
    dependentSchemas: { [key]: Array.isArray(then) ? { required: then.map(String) } : link(then) },
  }));
}

/** `not: { required: ['a'] }` is how a schema forbids a key. Said of the key, it hides the field. */
function readForbiddenKeys(not: unknown): SchemaNode[] {
  if (!isObject(not) || Object.keys(not).length !== 1) return [];
  const { anyOf, required } = not;
  if (Array.isArray(anyOf)) return anyOf.flatMap(readForbiddenKeys);
  const forbidsOne = Array.isArray(required) && required.length === 1;
  return forbidsOne ? [{ forbids: String(required[0]) }] : [];
}
