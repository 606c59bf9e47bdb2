import type { Feature } from '../../model/features.js';
import { featureTexts } from '../../validation/english-features.js';
import { rebaser } from './rebasing.js';
import { restoring } from './restoring.js';
import { UnsavedWork } from './unsaved-work.js';

/** `warn-unsaved`, `draft`, `rebase()`, and what brings back a form's content after Back or in a copy. */
export default {
  name: 'unsaved',
  english: featureTexts,
  rebaser,
  formHooks: restoring,
  // After Back, the tab's own edits go first. A draft then finds that they are there.
  includes: [{ name: 'drafts', formHooks: (form) => new UnsavedWork(form) }],
} satisfies Feature;
