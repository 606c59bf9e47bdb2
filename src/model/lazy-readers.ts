import { attempt } from './errors/attempt.js';
import { provider } from './features.js';
import type { SchemaIndex } from './json-schema/schema-index.js';
import type { FoundSchema } from './json-schema/schema-reader.js';
import type { FieldType } from './options.js';
import type { StandardSchema } from './readers/standard-schema/standard-schema.js';
import type { SchemaNode } from './schema-node.js';
import type { Data } from './values/data.js';

/** @internal */
declare module './features.js' {
  interface Feature {
    readonly readers?: Readers;
  }
}

/** What reads the models that are not plain JSON Schema. It is in `model/readers/`. */
export interface Readers {
  /** Reads a class or a sample. */
  readNative(source: object): SchemaNode;
  readStandard(source: StandardSchema): SchemaNode;
  /** Reads a `type` option. */
  readType(type: FieldType): SchemaNode;
  /** Rewrites a pattern that the `u` flag refuses. It is empty if it has to be skipped. */
  translatePattern(pattern: string): string;
  /** Finds the schema that a fragment names in a larger document. */
  findSchema(index: SchemaIndex, fragment?: string): FoundSchema;
  /** Gives a schema in plain JSON Schema, without its generator's quirks. */
  rewrite(schema: Data, index: SchemaIndex): Data;
  /** Gives what a reference means, where that is not quite what it points to. */
  retarget(reference: Data, target: Data, index: SchemaIndex): Data;
  /** Adds to a rewritten schema's node what JSON Schema has no word for, once all are read. */
  amend(schema: Data, node: SchemaNode, index: SchemaIndex): void;
}

/** Thrown by a step that needs the readers before they are here. It is taken again once they are. */
export class MissingReaders extends Error {}

/** Code that meets something beyond a plain schema just asks for these, and so can't miss a case. */
export function readers(): Readers {
  const found = provider('readers');
  if (!found) throw new MissingReaders();
  return found;
}

/** Whether the validator, which uses the `u` flag, can take a pattern as it is. */
export function isUnicodePattern(pattern: string): boolean {
  return !pattern || Boolean(attempt(() => new RegExp(pattern, 'u')));
}
