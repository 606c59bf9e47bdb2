import { readNative } from '../classes/class-reader.js';
import { FormtieError } from '../errors/formtie-error.js';
import { Model } from '../model.js';
import type { Part } from '../part.js';
import { lookUpModel, type ModelSource } from '../sources/model-names.js';
import { isJsonSchema } from '../sources/read-model.js';
import { jsonSchemaOf, kindNamed } from '../standard-schema/json-schema-of.js';
import type { StandardSchema } from '../standard-schema/standard-schema.js';
import type { Data } from '../values/data.js';
import { remember } from '../values/remember.js';
import { outlineSchema } from './outline-schema.js';

const outlines = new WeakMap<object, Model>();

/**
 * Like `toModel`, but of a schema it reads only types, members and choices. It asks no feature, so a
 * mapping needs none, and gives the same result whichever are plugged in.
 */
export function toOutline(nameOrSource: ModelSource): Model {
  const source = lookUpModel(nameOrSource);
  if (source instanceof Model) return source;
  if (typeof source === 'boolean') return Model.of(outlineSchema(source));
  if (Object(source) !== source) {
    const message = `${String(source)} is not a model. Give a class or a schema.`;
    throw new FormtieError('bad-model', message);
  }
  return remember(outlines, source, () => Model.of(readSource(source)));
}

function readSource(source: object): Part {
  if ('~standard' in source) return outlineSchema(jsonSchemaOf(source as StandardSchema, markKind));
  return isJsonSchema(source as Data) ? outlineSchema(source) : readNative(source);
}

function markKind(schema: Data, type: unknown): void {
  schema.type = kindNamed(type) ?? schema.type;
}
