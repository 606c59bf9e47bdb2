import { attempt } from '../errors/attempt.js';
import { FormtieError } from '../errors/formtie-error.js';
import type { Feature } from '../features.js';
import type { Part } from '../part.js';
import { readOptions } from '../sources/read-options.js';
import type { Class, Data } from '../values/data.js';
import { readClass, readSamples } from './read-class.js';

/** What a source is, if it only looks like a class or a sample, and what to give instead. */
function refusalOf(source: object): string | undefined {
  const has = (key: string): boolean => typeof (source as Data)[key] === 'function';
  if (has('then')) return 'a promise. Give what it resolves to';
  if (typeof source === 'function') {
    if ('ast' in source && has('pipe'))
      return 'an Effect schema. Wrap it in Schema.toStandardJSONSchemaV1()';
    return source.prototype || attempt(() => Reflect.construct(Object, [], source))
      ? undefined
      : 'a function, but no class. Give a class or a schema';
  }
  const isSchema = ['_def', '_zod', '$_terms', '__isYupSchema__', 'refiner'].some(
    (key) => key in source,
  );
  return isSchema
    ? 'a schema that formtie has no reader for. Convert it to a JSON Schema'
    : undefined;
}

/** Reads a class or a sample. */
export function readNative(source: object): Part {
  const refusal = refusalOf(source);
  if (refusal) throw new FormtieError('bad-model', `The model is ${refusal}.`);
  return typeof source === 'function' ? readClass(source as Class) : readSamples([source]);
}

/** @internal Reads classes and samples, and options wherever they are written. */
export const classReader: Feature = { name: 'classes', readNative, readOptions };
