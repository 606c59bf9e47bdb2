import type { Part } from '../part.js';
import { joined } from '../sources/steps.js';
import { isObject, type Data } from '../values/data.js';
import { referenceTo } from './allowance.js';
import { resolve } from './resolve.js';
import type { SchemaIndex } from './schema-index.js';
import type { Link } from './schema-reader.js';

/** @internal */
declare module '../features.js' {
  interface Feature {
    /** Gives what a reference means, where that is not quite what it points to. */
    retarget?(reference: Data, target: Data, index: SchemaIndex): Data;
  }
}

/** Where a schema is being read. */
interface Place {
  readonly index: SchemaIndex;
  /** What `$dynamicRef`s mean there. */
  readonly anchors: ReadonlyMap<string, Data>;
  readonly link: Link;
}

/** The parts that a schema's references stand for. `written` is the schema as the document has it. */
export function referredTo(schema: Data, written: Data, place: Place): Part[] {
  return ['$ref', '$recursiveRef', '$dynamicRef']
    .filter((keyword) => typeof schema[keyword] === 'string')
    .map((keyword) => reference(written, keyword, place));
}

/** The parts that a schema's dependencies and forbidden keys stand for. */
export function impliedBy({ not, dependencies, dependentRequired }: Data, link: Link): Part[] {
  return readForbiddenKeys(not).concat(
    readDependencies(dependencies, link),
    readDependencies(dependentRequired, link),
  );
}

function reference(schema: Data, keyword: string, { index, anchors, link }: Place): Part {
  const ref = schema[keyword] as string;
  let target = resolve(index, ref, schema);
  if (keyword !== '$ref' && isObject(target)) {
    const anchor = ref.split('#')[1] ?? '';
    const dynamic = anchor ? target.$dynamicAnchor === anchor : target.$recursiveAnchor;
    if (dynamic) target = anchors.get(anchor) ?? target;
  }
  if (isObject(target)) target = joined('retarget')?.(schema, target, index) ?? target;
  const definition = /([^/#]*?)(\.json)?#?$/.exec(ref)?.[1];
  return referenceTo(link(target, definition), definition);
}

/** Every way to say "if this key is there, then…" becomes `dependentSchemas`. */
function readDependencies(dependencies: unknown, link: Link): Part[] {
  if (!isObject(dependencies)) return [];
  return Object.entries(dependencies).map(([key, then]) => ({
    dependentSchemas: { [key]: Array.isArray(then) ? { required: then.map(String) } : link(then) },
  }));
}

/** `not: { required: ['a'] }` is how a schema forbids a key. Said of the key, it hides the field. */
function readForbiddenKeys(not: unknown): Part[] {
  if (!isObject(not) || Object.keys(not).length !== 1) return [];
  const { anyOf, required } = not;
  if (Array.isArray(anyOf)) return anyOf.flatMap(readForbiddenKeys);
  const forbidsOne = Array.isArray(required) && required.length === 1;
  return forbidsOne ? [{ forbids: String(required[0]) }] : [];
}
