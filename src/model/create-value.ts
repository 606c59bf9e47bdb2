import type { ModelSource, ValueOf } from './model-names.js';
import { toModel } from './to-model.js';
import { newValue } from './values/new-value.js';

/** Makes a new value with the model's defaults: an instance for a class, plain data for a schema. */
export function createValue<Source extends ModelSource>(model: Source): ValueOf<Source> {
  return newValue(toModel(model)) as ValueOf<Source>;
}
