import { didYouMean } from './errors/did-you-mean.js';
import { FormtieError } from './errors/formtie-error.js';
import type { Model } from './model.js';
import type { StandardSchema } from './readers/standard-schema/standard-schema.js';
import type { Class } from './values/data.js';

/** A class, a JSON Schema, a Standard Schema, a sample, a `describe()` result or a registered name. */
export type ModelSource<T = unknown> =
  Model<T> | Class<T> | StandardSchema<T> | object | boolean | string;

/** The type of the values that a model describes; `unknown` for a JSON Schema. */
export type ValueOf<Source> =
  Source extends StandardSchema<infer T>
    ? T
    : Source extends Class<infer T>
      ? T
      : Source extends Model<infer T>
        ? T
        : unknown;

const named = new Map<string, ModelSource>();
/** Told of each name that is registered. */
export const modelListeners = new Set<(name: string) => void>();

/** Names a model, so that markup can say `model="name"`. */
export function registerModel(name: string, model: Exclude<ModelSource, string>): void {
  named.set(name, model);
  for (const listener of [...modelListeners]) listener(name);
}

/** What a name was registered for; any other source as it is. */
export function lookUpModel(source: ModelSource): Exclude<ModelSource, string> {
  if (typeof source !== 'string') return source;
  const found = named.get(source);
  if (found !== undefined) return lookUpModel(found);
  const message = `No model is named "${source}". Call registerModel("${source}", …).${didYouMean(source, named.keys())}`;
  throw new FormtieError('unknown-model', message);
}
