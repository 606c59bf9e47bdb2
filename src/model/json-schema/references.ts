import type { Feature } from '../features.js';
import { hasHabits } from '../habits/has-habits.js';
import { readComposed } from './composed-reader.js';
import { isComposed } from './schema-keywords.js';
import { readPlain } from './schema-reader.js';
import { isApiDocument, schemasWithin } from './subschemas.js';

/** @internal Schemas that are made of other schemas: by a reference, a dependency or a forbidden key. */
export const references: Feature = {
  name: 'references',
  *readComposed(root, context) {
    // A plain schema is read in one way, whichever features are here.
    const isPlain =
      !(context.fragment || context.adjust || context.advisory) &&
      !isApiDocument(root) &&
      ![...schemasWithin(root)].some((schema) => isComposed(schema) || hasHabits(schema));
    return isPlain ? readPlain(root) : yield* readComposed(root, context);
  },
};
