import type { Secrets } from '../../elements/page/secrets.js';
import {
  withoutSecrets,
  type StoredEdits,
  type StoredMember,
} from '../../elements/page/stored-edits.js';
import { provider } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { isContainer, readKey, writeKey, type Data } from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import { pairInPlace } from '../../model/values/pair-in-place.js';
import type { Pairs } from '../../model/values/pair-rows.js';
import { startsWith, valueAt, type Key } from '../../model/values/path.js';
import { remember } from '../../model/values/remember.js';
import { applyEdits, type Conflict } from '../../state/baseline/apply-edits.js';
import { Recogniser } from '../../state/baseline/recognise.js';
import {
  areAlike,
  hasRows,
  modelFor,
  originsOf,
  recordedKey,
  SAME_CONTENT,
} from '../../state/baseline/rows.js';
import { CODE } from '../../state/edit.js';
import { refuseText, setPending } from '../../state/edits/enter.js';
import { write } from '../../state/edits/write.js';
import type { Field } from '../../state/field.js';
import { historyOf } from '../../state/history/history.js';
import { differs, plain } from '../../state/history/patch.js';
import { capture, membersOf, objectOf, Snapshot } from '../../state/history/snapshot.js';
import { nearestField } from '../../state/issues/findings.js';
import { digitsIn, placeDigits } from '../../state/json/exact-json.js';
import { membersJson } from '../../state/json/plain-json.js';
import { Reviver } from './reviver.js';

/** Stored edits, as they would apply to a field's value as it is now. */
export class Restoration {
  readonly conflicts: Conflict[];

  readonly #field: Field;
  readonly #model: Model;
  readonly #edits: StoredEdits;
  readonly #recogniser = new Recogniser();
  /** The value that the edits gave, the value now, and what comes of the two. None has secrets. */
  readonly #mine: unknown;
  readonly #newer: unknown;
  readonly #merged: unknown;

  /** With `yields`, what has changed since the edits were made stays as it is. */
  constructor(field: Field, secrets: Pick<Secrets, 'has'>, edits: StoredEdits, yields = false) {
    const { session, path } = field;
    const described = field.parent ? field.base : session.model;
    const model = (this.#model = provider('inferredFor')?.(described, field.value) ?? described);
    this.#field = field;
    this.#edits = edits;

    // A store has only what changed. The rest was as it is now, or else is no concern of the edits.
    const whole = plain(withoutSecrets(session.model, secrets, capture(session.value)));
    const loaded = patched(whole, edits.was ?? []);
    const base = capture(valueAt(loaded, path));
    const origins = edits.was && new Map(edits.rows?.map((list) => [String(list.path), list.from]));
    const mine = (this.#mine = link(
      model,
      path,
      capture(valueAt(patched(loaded, edits.changes), path)),
      base,
      origins,
    ));
    const current = withoutSecrets(model, secrets, capture(field.value), path);
    const recogniser = this.#recogniser;
    // The form may have edits already. Its baseline has those rows as the stored edits knew them.
    recogniser.adopt(
      model,
      withoutSecrets(model, secrets, memberAt(historyOf(session).clean, path), path),
      base,
    );
    const newer = (this.#newer = recogniser.adopt(
      model,
      recogniser.adopt(model, current, base),
      mine,
    ));

    const typing = new Map<unknown, Set<unknown>>();
    for (const { path: keys } of this.#within(edits.texts)) {
      let holder = mine;
      for (const key of keys) {
        const member = membersOf(holder).get(key);
        remember(typing, objectOf(holder) ?? {}, () => new Set()).add(
          typeof key === 'number' ? objectOf(member) : key,
        );
        holder = member;
      }
    }
    [this.#merged, this.conflicts] = applyEdits(model, { base, mine, newer }, { yields, typing });
  }

  /** Whether the form has all that the edits would bring. */
  get isApplied(): boolean {
    const isThere = ({ path, text }: StoredEdits['texts'][number]): boolean => {
      const field = this.#fieldAt(path);
      return field?.input.isUnread
        ? (field.input.pending || field.text) === text
        : !text && !field?.value;
    };
    const isMoved = (one: unknown, other: unknown): boolean =>
      one !== other &&
      one instanceof Snapshot &&
      (one.object !== objectOf(other) ||
        [...membersOf(one)].some(([key, member]) => isMoved(member, membersOf(other).get(key))));
    const isSame = !differs(this.#merged, this.#newer) && !isMoved(this.#merged, this.#newer);
    return isSame && !this.conflicts.length && this.#within(this.#edits.texts).every(isThere);
  }

  /** Makes the edits, as one step to undo. Gives those that could not be made. */
  apply(): Conflict[] {
    const top = this.#field;
    const reviver = new Reviver(this.#newer, this.#recogniser.sources);
    top.session.pipeline.apply(CODE, () => {
      const value = reviver.revive(this.#model, this.#merged, this.#newer, top.value);
      if (value !== top.value) write(top, value);
    });
    for (const { path, chosen } of this.#within(this.#edits.branches ?? [])) {
      const field = this.#fieldAt(path);
      // A value that has changed since says for itself which branch it is in.
      if (
        differs(
          memberAt(this.#mine, path),
          field && memberAt(this.#merged, field.path.slice(top.path.length)),
        )
      )
        continue;
      // One choice may bring the next chooser.
      chosen.forEach((branch, index) => {
        const chooser = field?.choosers[index];
        if (chooser && chooser.selected !== branch) chooser.select(branch);
      });
    }
    for (const { path, text, issue } of this.#within(this.#edits.texts)) {
      const field = this.#fieldAt(path);
      if (!field) continue;
      if (issue)
        refuseText(field, text, {
          code: String(issue.code),
          message: issue.message && String(issue.message),
        });
      else if (field.isGroup && text) setPending(field, text);
      else field.setText(text);
      if (field.input.invalid) field.touch();
    }
    return [...this.conflicts, ...reviver.refused];
  }

  /** The entries that are about this field or its members, with their paths from there. */
  #within<Entry extends { path: Key[] }>(entries: readonly Entry[]): Entry[] {
    const { path: top } = this.#field;
    return entries
      .filter(({ path }) => startsWith(path, top))
      .map((entry) => ({ ...entry, path: entry.path.slice(top.length) }));
  }

  /** The field that was at a path when the edits were stored, wherever its row is now. */
  #fieldAt(path: readonly Key[]): Field | undefined {
    let [mine, merged] = [this.#mine, this.#merged];
    const keys = path.map((key) => {
      const rows =
        typeof key === 'number' && merged instanceof Snapshot
          ? merged.members.map(objectOf)
          : undefined;
      mine = membersOf(mine).get(key);
      const place =
        rows && rows[key as number] !== objectOf(mine) ? rows.indexOf(objectOf(mine)) : key;
      merged = membersOf(merged).get(place);
      return place;
    });
    const [field, rest] = nearestField(this.#field, keys);
    return rest.length ? undefined : field;
  }
}

function memberAt(recorded: unknown, path: readonly Key[]): unknown {
  return path.reduce((outer, key) => membersOf(outer).get(key), recorded);
}

/** A copy of some JSON with these members. */
function patched(json: unknown, members: readonly StoredMember[]): unknown {
  const top = { value: membersJson(json) };
  for (const member of members) {
    const keys = ['value', ...member.path];
    const last = keys.pop()!;
    let holder: Data = top;
    for (const key of keys) {
      if (!isContainer(readKey(holder, key))) writeKey(holder, key, {});
      holder = readKey(holder, key) as Data;
    }
    if (member.value === undefined) delete holder[last];
    else writeKey(holder, last, membersJson(member.value));
    if (typeof member.value === 'number') {
      const digits = digitsIn(member)?.get('value');
      if (digits) placeDigits(holder, new Map([[String(last), digits]]));
    }
  }
  return top.value;
}

/**
 * Makes the objects of the edited value those of the baseline that they came from, as they were before they
 * were stored. Edits that were stored without their `origins` have only their rows to tell by.
 */
function link(
  described: Model,
  path: Key[],
  mine: unknown,
  base: unknown,
  origins?: Map<string, Pairs>,
): unknown {
  if (!areAlike(mine, base)) return mine;
  const model = modelFor(described, mine);
  const { object, keys, members: old } = base as Snapshot;
  let pairs: Pairs | undefined;
  if (hasRows(model, mine)) {
    pairs = origins?.get(String(path)) ?? originsOf(model, mine.members, old, SAME_CONTENT);
    const hasNoKey = (at: number): boolean =>
      (recordedKey(mine.members[at], model) ?? recordedKey(old[at], model)) === undefined;
    if (!origins) pairs = pairInPlace(pairs, old.length, hasNoKey);
  }
  const loaded = membersOf(base);
  const members = [...membersOf(mine)].map(([key, member], at) =>
    link(model.child(key), [...path, key], member, loaded.get(pairs ? pairs[at]! : key), origins),
  );
  const digits = digitsIn(mine.object);
  if (digits && mine.keys) placeDigits(object, digits);
  return sameItems(members, old) && sameItems(mine.keys ?? [], keys ?? [])
    ? base
    : new Snapshot(object, mine.keys, members);
}
