import { FormtieError, toFormtieError } from '../errors/formtie-error.js';
import { MAX_FIELDS, overLimit } from '../errors/limits.js';
import { hasOffers, need } from '../features.js';
import { ANYTHING, NEVER, partsByKey, type Part } from '../part.js';
import { joined, type Steps } from '../sources/steps.js';
import { isObject, type Data } from '../values/data.js';
import { dropRefusedDefault } from './defaults.js';
import { readAnnotations, readAssertions, readPattern } from './schema-keywords.js';
import { separateLabels } from './sibling-labels.js';
import { APPLICATORS, isApiDocument, SCHEMA_MAPS, schemasWithin } from './subschemas.js';

/** @internal */
declare module '../features.js' {
  interface Feature {
    /** Reads any schema, also one with references or with a generator's habits. */
    readComposed?(root: unknown, context: SchemaContext): Steps<Part>;
  }
  interface Needs {
    /** Schemas that are about to be read, each without regard to those inside it. */
    schemas: readonly Data[];
    /** A document of which only one schema is to be read. */
    entry: unknown;
  }
}

/** Where a schema came from, and what it may refer to. */
export interface SchemaContext {
  base?: string;
  /** Gives the document at an address, or `undefined`. */
  ask?: (uri: string) => Promise<unknown>;
  /** The schema gives shape and wording, but no verdict. */
  advisory?: boolean;
  /** Names the schema to read: a JSON Pointer, an anchor or an `operationId`. */
  fragment?: string;
  /** Changes each part, by what is known of where the schema came from. */
  adjust?: (part: Part, schema: Data, isTop: boolean) => void;
}

/** Gives the part of another schema, which is read in its turn. */
export type Link = (schema: unknown, name?: string) => Part;

/** Reads a JSON Schema of any draft into linked parts. The schema itself is left untouched. */
export function* readSchema(root: unknown, context: SchemaContext = {}): Steps<Part> {
  if (context.fragment || isApiDocument(root)) yield need('entry', root);
  else if (hasOffers()) yield need('schemas', [...schemasWithin(root)]);
  const readComposed = joined('readComposed');
  return readComposed ? yield* readComposed(root, context) : readPlain(root);
}

/** Reads a schema that is written out in full. */
export function readPlain(root: unknown): Part {
  const parts = new Map<Data, Part>();
  const queue: [Data, Part, name?: string][] = [];
  const link: Link = (schema, name) =>
    partOf(schema, parts, (...met) => queue.push([...met, name]));
  const top = link(root);
  for (const [schema, part, name] of queue) {
    try {
      Object.assign(part, annotated(readKeywords(schema, link), schema, name));
    } catch (error) {
      throw toFormtieError(error, 'bad-schema', name ? [name] : []);
    }
  }
  for (const part of parts.values()) {
    dropRefusedDefault(part);
    separateLabels(part);
  }
  return top;
}

/** A schema's part. A new one is empty and goes to `enqueue`, which says how many there have been. */
export function partOf(
  schema: unknown,
  parts: Map<Data, Part>,
  enqueue: (schema: Data, part: Part) => number,
): Part {
  if (typeof schema === 'boolean') return schema ? ANYTHING : NEVER;
  if (!isObject(schema) || Array.isArray(schema)) {
    const message = `A schema is an object or a boolean, not ${JSON.stringify(schema)}.`;
    throw new FormtieError('bad-schema', message);
  }
  let part = parts.get(schema);
  if (!part) {
    parts.set(schema, (part = {}));
    if (enqueue(schema, part) > 10 * MAX_FIELDS) throw overLimit('subschemas', 10 * MAX_FIELDS);
  }
  return part;
}

/** What a schema's own keywords ask of a value. */
export function readKeywords(schema: Data, link: Link): Part {
  const part = readAssertions(schema) as Data;
  for (const keyword in schema) {
    const value = schema[keyword];
    if (value === undefined) continue;
    if (APPLICATORS.includes(keyword)) readApplicator(part, keyword, value, link);
    else if (SCHEMA_MAPS.includes(keyword) && isObject(value)) readMap(part, keyword, value, link);
  }
  if (Array.isArray(part.items))
    [part.prefixItems, part.items] = [part.items, part.additionalItems];
  delete part.additionalItems;
  return part;
}

function readApplicator(part: Data, keyword: string, value: unknown, link: Link): void {
  // The opposite of a pattern that is skipped would refuse everything.
  const { pattern } = keyword === 'not' && isObject(value) ? value : ({} as Data);
  if (pattern && !readPattern(String(pattern))) return;
  const isList = /Of$|^prefix/.test(keyword) || (keyword === 'items' && Array.isArray(value));
  if (isList && !Array.isArray(value))
    throw new FormtieError('bad-schema', `"${keyword}" must be a list of schemas.`);
  part[keyword] = isList ? (value as unknown[]).map((inner) => link(inner)) : link(value);
}

function readMap(part: Data, keyword: string, schemas: Data, link: Link): void {
  const respell = keyword === 'patternProperties' ? readPattern : String;
  const keys = Object.keys(schemas);
  if (keyword === 'properties') part.listed = keys;
  // The validator stops at the first member that fails. Tags first, it skips wrong branches.
  const ordered = new Set(keys.filter((key) => isTag(schemas[key])).concat(keys));
  const parts = (part[keyword] = partsByKey());
  for (const key of ordered)
    parts[respell(key)] = link(key && !respell(key) ? true : schemas[key], key);
}

function isTag(schema: unknown): boolean {
  return isObject(schema) && (schema.const ?? schema.enum) !== undefined;
}

/** Adds what holds for a schema as a whole. */
export function annotated(part: Part, schema: Data, name?: string): Part {
  const whole = schema.nullable === true ? { anyOf: [part, { type: ['null'] }] } : part;
  return Object.assign(whole, readAnnotations(schema, name));
}
