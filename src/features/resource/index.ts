import type { Feature } from '../../model/features.js';
import { featureTexts } from '../../validation/english-features.js';
import { Connection } from './connection.js';

/** What `<tie-resource>` does with a record once it has asked for it. */
export default {
  name: 'resource',
  english: featureTexts,

  connect: (target) => new Connection(target),
} satisfies Feature;
