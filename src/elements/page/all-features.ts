import type { Feature } from '../../model/features.js';
import { immutable } from './immutable.js';
import { keeping } from './keeping.js';
import { ownControls } from './own-controls.js';
import { restoring } from './restoring.js';

/** @internal Every feature of `page/`. */
export const pageFeatures: readonly Feature[] = [immutable, keeping, restoring, ownControls];
