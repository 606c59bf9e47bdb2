import type { Feature } from '../../model/features.js';
import { savingTexts } from '../../validation/english-saving.js';
import { Connection } from './connection.js';

/** What `<tie-resource>` does with a record once it has asked for it. */
export default {
  name: 'resource',
  english: savingTexts,

  connect: (target) => new Connection(target),
} satisfies Feature;
