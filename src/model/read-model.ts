import { FormtieError } from './errors/formtie-error.js';
import { loadFeatures, provider } from './features.js';
import { JSON_TYPES, NUMERIC_KEYWORDS } from './json-schema/schema-keywords.js';
import { readSchema, type SchemaContext } from './json-schema/schema-reader.js';
import { APPLICATORS, isApiDocument, SCHEMA_MAPS } from './json-schema/subschemas.js';
import { readers } from './lazy-readers.js';
import { lookUpModel, type ModelSource } from './model-names.js';
import { Model } from './model.js';
import type { StandardSchema } from './readers/standard-schema/standard-schema.js';
import type { Resumable } from './resumable.js';
import type { SchemaNode } from './schema-node.js';
import { classOf, isObject, type Data } from './values/data.js';

/** The same source always gives the same `Model`. */
const modelsBySource = new WeakMap<object, Model>();

/** Reads any source of a model, importing the readers that it needs. */
export function* readModel(nameOrSource: ModelSource, context?: SchemaContext): Resumable<Model> {
  const source = lookUpModel(nameOrSource);
  if (source instanceof Model) return source;
  if (typeof source === 'boolean') return Model.of(yield* readSchema(source));
  if (Object(source) !== source) {
    const message = `${String(source)} is not a model. Give a class or a schema.`;
    throw new FormtieError('bad-model', message);
  }
  if (!modelsBySource.has(source)) {
    const model = Model.of(yield* readSource(source, context));
    // Another form may have read it in the meantime.
    if (!modelsBySource.has(source)) modelsBySource.set(source, model);
  }
  return modelsBySource.get(source)!;
}

function* readSource(source: object, context?: SchemaContext): Resumable<SchemaNode> {
  const isStandard = '~standard' in source;
  if (!isStandard && isJsonSchema(source as Data)) return yield* readSchema(source, context);
  yield loadFeatures(provider('readers') ? [] : ['reader']);
  return isStandard
    ? readers().readStandard(source as StandardSchema)
    : readers().readNative(source);
}

const OTHER_KEYWORDS =
  /^(\$.*|x-.*|type|title|description|default|examples|enum|const|required|format|pattern|uniqueItems|dependen(cies|tRequired)|definitions|content[A-Z]\w+|(read|write)Only|deprecated|nullable)$/;

/** A sample may well have a `title` or a `type`, so one keyword alone doesn't make a schema. */
function isJsonSchema(object: Data): boolean {
  if (!isObject(object) || classOf(object)) return false;
  if (isApiDocument(object as unknown)) return true;
  if (object.$schema ?? object.$ref ?? object.$defs ?? object.oneOf ?? object.anyOf ?? object.allOf)
    return true;
  if ([object.type].flat().some((type) => JSON_TYPES.includes(type as string))) return true;
  if (object.additionalProperties ?? object.patternProperties ?? object.prefixItems) return true;
  if (Array.isArray(object.enum)) return true;
  if (isObject(object.properties) && Object.values(object.properties).every(isObject)) return true;
  // As in GeoJSON, where the `type` is no JSON type and the `properties` are no schemas.
  if (isObject(object.properties) && typeof object.type === 'string') return false;
  // No schema is written to say that it has no title.
  if (object.title === '' || object.description === '') return false;
  const keywords = [...APPLICATORS, ...SCHEMA_MAPS, ...NUMERIC_KEYWORDS];
  return Object.keys(object).every((key) => keywords.includes(key) || OTHER_KEYWORDS.test(key));
}
