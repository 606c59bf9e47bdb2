import { attempt } from './errors/attempt.js';
import type { Offer } from './features.js';
import { hasHabits } from './habits/has-habits.js';
import { isComposed, isUnicodePattern } from './json-schema/schema-keywords.js';

/** @internal The features of `model/`, for `offer()`. */
export const modelOffers: Record<string, Offer> = {
  classes: {
    load: () => import('./classes/class-reader.js'),
    reader: (point) => point === 'readNative',
    schemas: (schemas) => schemas.some((schema) => schema['x-tie']),
  },
  'standard-schema': {
    load: () => import('./standard-schema/standard-schema.js'),
    reader: (point) => point === 'readStandard',
  },
  references: {
    load: () => import('./json-schema/references.js'),
    schemas: (schemas) => schemas.some((schema) => isComposed(schema) || hasHabits(schema)),
    entry: () => true,
  },
  habits: {
    load: () => import('./habits/habits.js'),
    schemas: (schemas) => schemas.some(hasHabits),
  },
  patterns: {
    load: () => import('./pattern.js'),
    schemas: (schemas) =>
      schemas.some(
        ({ pattern = '', patternProperties }) =>
          ![String(pattern), ...Object.keys(patternProperties ?? {})].every(isUnicodePattern),
      ),
  },
  openapi: {
    load: () => import('./openapi/entry.js'),
    entry: () => true,
    address: (src) => src.includes('#'),
  },
  documents: {
    load: () => import('./documents/documents.js'),
    address: () => true,
    json: (text) => attempt((): unknown => JSON.parse(text)) === undefined,
  },
  yaml: {
    load: () => import('./documents/yaml-reader.js'),
    yaml: () => true,
  },
};
