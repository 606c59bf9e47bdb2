import { toFormtieError } from '../../../model/errors/formtie-error.js';
import { readSafely } from '../../../model/values/data.js';
import { emptyObject } from '../../../model/values/new-value.js';
import { remember } from '../../../model/values/remember.js';
import type { Edit } from '../../../state/edit.js';
import { tidyUp } from '../../../state/edits/empty.js';
import { takeOut, write } from '../../../state/edits/write.js';
import type { Field } from '../../../state/field.js';

/** What a hidden field held, and what was left in its place. */
interface Kept {
  held: unknown;
  left: unknown;
}

/** The values of the fields that a layout's conditions have hidden. */
export class HiddenValues {
  /** By the object that they left. An entry stays, since an undo may hide the field again without putting anything away. */
  readonly #kept = new WeakMap<Field, Map<Field, Kept>>();

  /** Hides a field or brings it back, and its value leaves the object or returns to it. */
  exchange(field: Field, suspended: boolean, edit: Edit): void {
    const { parent, session } = field;
    field.input.suspend(suspended);
    // A list has no holes, and what the user can't edit isn't theirs to lose.
    if (!parent || field.role !== 'property' || field.readonly) return;
    try {
      if (suspended) this.#putAway(field, parent, edit);
      else this.#bringBack(field, parent);
    } catch (error) {
      session.host.failed(toFormtieError(error, 'rule-failed', field.path));
    }
    session.markStale(field);
  }

  /** The object has been replaced, so nothing comes back to it. */
  forget(group: Field): void {
    this.#kept.delete(group);
  }

  #putAway(field: Field, parent: Field, edit: Edit): void {
    const { value: held, model } = field;
    if (held !== undefined) {
      // A class never receives what its type forbids.
      if (!model.options.definite && !field.accessor) takeOut(field, false);
      else if (typeof held === 'string' && model.kind === 'string') write(field, '');
      else write(field, readSafely(emptyObject(parent.model), field.key));
    }
    remember(this.#kept, parent, () => new Map()).set(field, { held, left: field.read() });
    if (held !== undefined && edit.by === 'user') tidyUp(parent);
  }

  #bringBack(field: Field, parent: Field): void {
    const kept = this.#kept.get(parent)?.get(field);
    // What code has written in the meantime has the last word.
    if (kept?.held !== undefined && Object.is(field.value, kept.left)) write(field, kept.held);
  }
}

/** Whether an object around a field was made or removed since the fields were last read. */
export function awaitsReading({ parent }: Field): boolean {
  return parent !== undefined && (!parent.container !== !parent.read() || awaitsReading(parent));
}
