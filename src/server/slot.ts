import type { Model } from '../model/model.js';
import type { Key } from '../model/values/path.js';
import type { Reading } from './form-reader.js';

/** One place in the value, and what is known of it. */
export interface Slot {
  readonly model: Model;
  readonly path: readonly Key[];
  /** What the request has there. */
  readonly sent: unknown;
  /** The literal of a number that a double can't hold. */
  readonly digits?: string;
  /** How that was posted: as JSON, as a merge patch, or by a form's controls. */
  readonly as: 'json' | 'patch' | 'form';
  readonly reading?: Reading;
  /** What `base` has there. */
  readonly was?: unknown;
  /** The model of this place by the branches and conditions of `base`, if they describe it. */
  readonly storedModel?: Model;
  /** What the constructor put there. */
  readonly initial?: unknown;
  /** A row or a record's entry is there even while it is empty. */
  readonly need?: 'required' | 'row';
  /** It is, or is inside, a write-only member. */
  readonly isSecret?: boolean;
  /** It is, or is inside, the text of a `json` widget, where any key can be edited. */
  readonly isFreeText?: boolean;
}
