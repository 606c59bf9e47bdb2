import type { Feature } from '../../model/features.js';
import { Model } from '../../model/model.js';
import { ANYTHING } from '../../model/schema-node.js';
import { isOfKind } from '../../model/shape.js';
import { dataKeys, readKey, readSafely } from '../../model/values/data.js';
import { isRestoring, type Edit } from '../../state/edit.js';
import { startOf } from '../../state/edits/member-edits.js';
import { editAsUser } from '../../state/edits/user-edit.js';
import { writeBack } from '../../state/edits/write.js';
import type { Field } from '../../state/field.js';
import { describeMember } from '../../state/fields/members.js';
import type { Hooks, Member } from '../../state/hooks.js';
import { assign, erase, reorder } from '../../state/observe.js';
import type { Session } from '../../state/session.js';
import { fits } from './validator/fits.js';

/** Objects whose keys are data: entries that are added, renamed and removed. */
export const records: Feature = {
  name: 'records',
  sessionHooks: (session) => new Records(session),
};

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
    return canAddEntry(field) ? unusedKey(field) : undefined;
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

function isTaken({ model, container = {} }: Field, key: string): boolean {
  return readKey(container, key) !== undefined || model.declares(key);
}

/** Whether an object can take one more entry. */
function canAddEntry(field: Field): boolean {
  const { model, container } = field;
  const { maxProperties, only, propertyNames } = model.options;
  if (model.kind !== 'object' || only || !(model.open || model.freeForm)) return false;
  if (Object.keys(container ?? {}).length >= (maxProperties ?? Infinity)) return false;
  const names = propertyNames && Model.of(propertyNames).choices;
  if (names?.every(({ value }) => isTaken(field, String(value)))) return false;
  return model.nodes.some((node) => node.patternProperties) || model.hasControl('');
}

/** A name for a new entry: if possible, one that the record allows. */
function unusedKey(field: Field): string {
  const { model } = field;
  const free = (key: string): boolean => !isTaken(field, key);
  const { propertyNames } = model.options;
  const names = Model.of(propertyNames ?? ANYTHING);
  const allowed = (key: string): boolean =>
    free(key) && fits(propertyNames ?? ANYTHING, key) && model.hasControl(key);
  const patterns = model.nodes.flatMap((node) => Object.keys(node.patternProperties ?? {}));
  const prefixes = [...patterns, names.options.pattern].flatMap(
    (pattern) => /^\^([\w/-]+)/.exec(String(pattern))?.[1] ?? [],
  );
  let number = 2;
  while (!free(`key${number}`) || prefixes.some((prefix) => !free(`${prefix}key${number}`)))
    number++;
  const plain = ['key', `key${number}`];
  const candidates = [
    ...(names.choices?.map(({ value }) => String(value)) ?? []),
    ...['', ...prefixes].flatMap((prefix) => plain.map((name) => prefix + name)),
  ];
  return candidates.find(allowed) ?? plain.find(free)!;
}
