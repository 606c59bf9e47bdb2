import type { Feature } from '../../model/features.js';
import { readersFeature } from '../../model/readers/index.js';
import { Inference, inferredFor } from './inference.js';

/** Every model that is more than a plain JSON Schema. The mapper shares its readers, in `model/readers/`. */
export default {
  name: 'models',
  includes: [readersFeature],

  sessionHooks: () => new Inference(),
  inferredFor,
} satisfies Feature;
