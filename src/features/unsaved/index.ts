import type { Feature } from '../../model/features.js';
import { restoring } from './restoring.js';
import { UnsavedWork } from './unsaved-work.js';

/** `warn-unsaved`, `draft`, and what brings back a form's content after Back or in a copy. */
export default {
  name: 'unsaved',
  includes: [restoring],
  formHooks: (form) => new UnsavedWork(form),
} satisfies Feature;
