import { classReader } from './classes/class-reader.js';
import { plug } from './features.js';
import { habits } from './habits/habits.js';
import { references } from './json-schema/references.js';
import { Model } from './model.js';
import { openApi } from './openapi/entry.js';
import { patterns } from './pattern.js';
import { atOnce } from './sources/at-once.js';
import { lookUpModel, type ModelSource } from './sources/model-names.js';
import { modelsBySource, readModel } from './sources/read-model.js';
import { standardReader } from './standard-schema/standard-schema.js';

export * from './sources/model-names.js';

/** @internal What it takes to read any model that is at hand. */
export const readers = [references, classReader, standardReader, habits, patterns, openApi];

/** Reads any source of a model, at once. The same source always gives the same `Model`. */
export function toModel(nameOrSource: ModelSource): Model {
  const source = lookUpModel(nameOrSource);
  const known = source instanceof Model ? source : modelsBySource.get(source as object);
  if (known) return known;
  plug(...readers);
  return atOnce(readModel(source));
}
