import type { Feature } from '../features.js';
import { readComposed } from './composed-reader.js';

/** @internal Schemas that are made of other schemas: by a reference, a dependency or a forbidden key. */
export const references: Feature = { name: 'references', readComposed };
