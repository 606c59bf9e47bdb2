import { MAX_DEPTH, overLimit } from '../errors/limits.js';
import { isObject, type Data } from '../values/data.js';

/** Keywords that hold a schema, or a list of them. */
export const APPLICATORS =
  'additionalProperties unevaluatedProperties propertyNames items additionalItems prefixItems unevaluatedItems contains allOf anyOf oneOf not if then else'.split(
    ' ',
  );
/** Keywords that hold schemas by name. */
export const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
const ALL_MAPS = [...SCHEMA_MAPS, 'dependencies', 'definitions', '$defs'];

export function isApiDocument(document: unknown): document is Data {
  const { openapi, swagger, info, paths, components } = Object(document) as Data;
  return /^\d/.test(String(openapi ?? swagger)) && isObject(paths ?? components ?? info);
}

/** The schemas that stand right inside one, which is `depth` levels down. */
export function schemasIn(schema: Data, depth: number): unknown[] {
  if (depth > MAX_DEPTH) throw overLimit('levels in the schema', MAX_DEPTH);
  let found: unknown[] = [];
  for (const keyword in schema) {
    const value = schema[keyword];
    if (!isObject(value)) continue;
    if (ALL_MAPS.includes(keyword)) found = found.concat(Object.values(value));
    else if (APPLICATORS.includes(keyword)) found = found.concat(value);
  }
  return found;
}
