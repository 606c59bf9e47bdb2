import type { SchemaIndex } from '../../json-schema/schema-index.js';
import type { SchemaNode } from '../../schema-node.js';
import type { Data } from '../../values/data.js';

/** Keywords to replace; `undefined` takes one away. `node` is what JSON Schema has no word for. */
export type Changes = Data & { node?: SchemaNode };

/** One way in which generators write something. It gives nothing for a schema without it. */
export type Quirk = (schema: Data, index: SchemaIndex) => Changes | false | undefined;

export function typesIn(schema: Data): unknown[] {
  return [schema.type ?? []].flat();
}

/** The keyword of a schema's union, and its branches. */
export function unionIn(schema: Data): [keyword: 'oneOf' | 'anyOf', branches: Data[]] {
  const keyword = schema.oneOf ? 'oneOf' : 'anyOf';
  const branches = schema[keyword];
  return [
    keyword,
    Array.isArray(branches) ? ((branches as unknown[]).map((one) => one ?? 0) as Data[]) : [],
  ];
}
