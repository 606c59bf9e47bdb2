import type { Feature } from '../../model/features.js';
import { branches } from './branches.js';
import { prefixControls } from './prefix-controls.js';

/** Values whose shape the model leaves open: unions, conditions and records. It brings the validator that they need. */
export default {
  name: 'unions',

  includes: [branches, prefixControls],
} satisfies Feature;
