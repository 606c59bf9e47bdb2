import { register } from './features.js';
import type { ModelSource } from './model-names.js';
import type { Model } from './model.js';
import { readModel } from './read-model.js';
import { readersFeature } from './readers/index.js';
import { atOnce } from './resumable.js';

/** Reads any source of a model, at once. The same source always gives the same `Model`. */
export function toModel(source: ModelSource): Model {
  register(readersFeature);
  return atOnce(readModel(source));
}
