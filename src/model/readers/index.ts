import type { Feature } from '../features.js';
import { findSchema } from './openapi/entry.js';
import { toUnicodePattern } from './pattern.js';
import { baseFor } from './quirks/discriminator.js';
import { amend, rewrite } from './quirks/index.js';
import { readNative, readType } from './read-class.js';
import { readStandardSchema } from './standard-schema/standard-schema.js';

/** @internal Reads classes, samples, Standard Schemas, OpenAPI documents and generators' quirks. */
export const readersFeature: Feature = {
  name: 'readers',
  readers: {
    readNative,
    readStandard: readStandardSchema,
    readType,
    translatePattern: toUnicodePattern,
    findSchema,
    rewrite,
    retarget: baseFor,
    amend,
  },
};
