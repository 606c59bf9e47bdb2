import { emptyObject } from '../model/create-value.js';
import { readSafely } from '../model/data.js';
import { toFormtieError } from '../model/formtie-error.js';
import { takeOut, tidyUp, write } from './edit.js';
import type { Field } from './field.js';
import { dropDraft, recount } from './findings.js';
import { Task } from './task.js';

/** What a hidden field held, and what was left in its place. */
interface Kept {
  held: unknown;
  left: unknown;
  /** Tells one loaded value from the next. */
  history: unknown;
}

/**
 * Decides which fields are suspended. Among a session's dependent tasks it runs after each round of
 * reading, while the change's cause is still known and before anyone is told of it.
 */
export class SuspendTask extends Task {
  constructor(root: Field, decide: () => void) {
    super(root, decide, { run: decide, done() {}, fail() {} });
  }

  override get outdated(): boolean {
    return true;
  }

  /** Unlike a rule's failure, a fault here is the author's, and ends the session. */
  override start(): void {
    (this.origin as () => void)();
  }
}

/** Whether the layout hides a field, or one around it. */
export function isSuspended(field: Field): boolean {
  return field.suspended || (field.parent !== undefined && isSuspended(field.parent));
}

/**
 * Hides a field from the checks and the posted form, or brings it back. With `exchange`, its value
 * leaves the object or returns to it.
 */
export function setSuspended(field: Field, suspended: boolean, exchange: boolean): void {
  field.suspended = suspended;
  for (const inner of field.walk()) {
    dropDraft(inner);
    if (inner.findings.length) recount(inner);
  }
  // A list has no holes, and what the user can't edit isn't theirs to lose.
  if (!exchange || !field.parent || field.role !== 'property' || field.readonly) return;
  try {
    if (suspended) putAway(field);
    else bringBack(field);
  } catch (error) {
    field.session.report(toFormtieError(error, 'rule-failed', field.path));
  }
  field.session.markStale(field);
}

/** Whether an object around a field was made or removed since the fields were last read. */
export function awaitsReading({ parent }: Field): boolean {
  return parent !== undefined && (!parent.container !== !parent.read() || awaitsReading(parent));
}

function putAway(field: Field): void {
  const { session, value: held, model } = field;
  const parent = field.parent!;
  if (held !== undefined) {
    // A class never receives what its type forbids.
    if (!model.options.definite && !field.accessor) takeOut(field, false);
    else if (typeof held === 'string' && model.kind === 'string') write(field, '');
    else write(field, readSafely(emptyObject(parent.model), field.key));
  }
  // In the parent's stash, it is dropped by a reset and when that object is replaced.
  const kept: Kept = { held, left: field.read(), history: session.history };
  const others = parent.stash?.filter((entry) => entry.model !== field) ?? [];
  parent.stash = [...others, { model: field, value: kept }];
  if (held !== undefined && session.cause === 'user') tidyUp(parent);
}

/** The entry stays, since an undo may hide the field again without putting anything away. */
function bringBack(field: Field): void {
  const entry = field.parent!.stash?.find(({ model }) => model === field);
  const kept = entry?.value as Kept | undefined;
  if (kept?.held === undefined || kept.history !== field.session.history) return;
  // What code has written in the meantime has the last word.
  if (Object.is(field.value, kept.left)) write(field, kept.held);
}
