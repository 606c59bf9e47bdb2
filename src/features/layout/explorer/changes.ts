import { dataKeys } from '../../../model/values/data.js';
import { editAsUser } from '../../../state/edits/user-edit.js';
import { takeOut, write } from '../../../state/edits/write.js';
import type { Field } from '../../../state/field.js';
import { historyOf } from '../../../state/history/history.js';
import { differs } from '../../../state/history/patch.js';
import { restore } from '../../../state/history/restore.js';
import { capture, Snapshot } from '../../../state/history/snapshot.js';
import type { Session } from '../../../state/session.js';

/** Which fields differ from the value as it was loaded or last saved. A list counts as one field. */
export class Changes {
  readonly #session: Session;
  /** What each changed field held. */
  #changed = new Map<Field, unknown>();

  constructor(session: Session) {
    this.#session = session;
  }

  has(field: Field): boolean {
    return this.#changed.has(field);
  }

  /** Compares again, and has the fields redrawn for which the answer is new. */
  update(): void {
    const session = this.#session;
    const earlier = this.#changed;
    this.#changed = new Map();
    const { clean } = historyOf(session);
    this.#compare(session.root, clean, capture(session.value, clean));
    for (const field of [...earlier.keys(), ...this.#changed.keys()])
      if (earlier.has(field) !== this.has(field)) session.redraw(field);
  }

  /** Gives a field its loaded value, as one step to undo. */
  putBack(field: Field): void {
    // An object that was made only to hold it goes with it.
    let top = field;
    while (this.#isMadeFor(top)) top = top.parent!;
    const loaded = this.#changed.get(top);
    editAsUser({ field }, () => {
      for (let outer = field; outer !== top; outer = outer.parent!) outer.parent!.input.open();
      for (const { input } of top.walk()) input.restore();
      if (loaded === undefined) takeOut(top, false);
      else write(top, restore(loaded, field.session.host.failed as (error: Error) => void));
    });
  }

  #isMadeFor({ parent }: Field): boolean {
    const wasAbsent = this.has(parent!) && !(this.#changed.get(parent!) instanceof Snapshot);
    return wasAbsent && dataKeys(parent!.container ?? {}).length === 1;
  }

  #compare(field: Field, before: unknown, now: unknown): void {
    if (!differs(before, now)) return;
    if (field.parent) this.#changed.set(field, before);
    if (field.kind === 'array' && field.parent) return;
    for (const child of field.children)
      this.#compare(child, memberOf(before, child), memberOf(now, child));
  }
}

function memberOf(recorded: unknown, { key }: Field): unknown {
  if (!(recorded instanceof Snapshot)) return undefined;
  return recorded.members[recorded.keys?.indexOf(String(key)) ?? Number(key)];
}
