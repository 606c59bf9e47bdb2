import type { Feature } from '../../model/features.js';
import { isOfKind } from '../../model/shape.js';
import { dataKeys, readSafely } from '../../model/values/data.js';
import { isRestoring, type Edit } from '../edit.js';
import { startOf } from '../edits/member-edits.js';
import { editAsUser } from '../edits/user-edit.js';
import { writeBack } from '../edits/write.js';
import type { Field } from '../field.js';
import { describeMember } from '../fields/members.js';
import type { Hooks, Member } from '../hooks.js';
import { assign, erase, reorder } from '../observe.js';
import type { Session } from '../session.js';
import { hasRoom, isTaken, unusedKey } from './entry-names.js';

/** Objects whose keys are data: entries that are added, renamed and removed. */
export const records: Feature = { name: 'records', join: (session) => new Records(session) };

class Records implements Hooks {
  readonly #session: Session;
  /** The entries that were refused a name, which their box still shows. */
  readonly #wanted = new Map<Field, string>();

  constructor(session: Session) {
    this.#session = session;
  }

  members(field: Field): Member[] | undefined {
    const { model, container } = field;
    const { sampled, only } = model.options;
    if (!container || only || sampled || !(model.freeForm || model.open)) return undefined;
    return dataKeys(container)
      .filter((key) => !model.declares(key) && readSafely(container, key) !== undefined)
      .filter((key) => model.freeForm || model.covers(key))
      .map((key) => ({ key, role: 'entry', base: describeMember(field, key) }));
  }

  check(field: Field, _changed: boolean, edit: Edit): void {
    if (field.role !== 'entry') return;
    if (isRestoring(edit)) this.#refuse(field, undefined);
    if (field.value === undefined) this.#session.markStale(field.parent!);
  }

  /** An entry that was refused a name gets it once it is free. */
  afterRound({ by, field }: Edit): void {
    for (const [entry, key] of this.#wanted) {
      if (entry.disposed) this.#wanted.delete(entry);
      else if (by === 'user' && field === entry.parent && !isTaken(field, key))
        this.#rename(entry, key);
    }
  }

  newKey(field: Field): string | undefined {
    return hasRoom(field) ? unusedKey(field) : undefined;
  }

  rename(entry: Field, key: string): void {
    const { parent } = entry;
    if (entry.role !== 'entry' || !parent?.container) return;
    editAsUser({ field: parent }, () => {
      entry.input.reveal();
      if (key === entry.key) this.#refuse(entry, undefined);
      else if (isTaken(parent, key)) this.#refuse(entry, key);
      else this.#rename(entry, key);
    });
  }

  #refuse(entry: Field, key: string | undefined): void {
    if (key === undefined) this.#wanted.delete(entry);
    else this.#wanted.set(entry, key);
    const findings = key === undefined ? [] : [{ code: 'duplicateKey', limit: key }];
    this.#session.findings.replace(entry, this, findings);
  }

  #rename(entry: Field, key: string): void {
    const record = entry.parent!;
    const object = record.container!;
    const order = Object.keys(object).map((name) => (name === entry.key ? key : name));
    const model = record.model.child(key);
    // Under a pattern, the name decides what the value is.
    const restart = entry.value === '' && !isOfKind('', model.type);
    this.#refuse(entry, undefined);
    assign(object, key, restart ? startOf(record, model) : entry.value);
    erase(object, entry.key);
    reorder(object, order);
    entry.rekey(key);
    writeBack(record);
    this.#session.markStale(record);
  }
}
