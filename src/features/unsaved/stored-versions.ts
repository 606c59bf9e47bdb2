import type { StoredEdits, StoredMember } from '../../elements/page/stored-edits.js';
import type { Model } from '../../model/model.js';
import { isContainer, readKey, writeKey, type Data } from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import { pairInPlace } from '../../model/values/pair-in-place.js';
import type { Pairs } from '../../model/values/pair-rows.js';
import { valueAt, type Key } from '../../model/values/path.js';
import {
  areAlike,
  hasRows,
  modelFor,
  originsOf,
  recordedKey,
  SAME_CONTENT,
} from '../../state/baseline/rows.js';
import { capture, membersOf, Snapshot } from '../../state/history/snapshot.js';
import { digitsIn, placeDigits } from '../../state/json/exact-json.js';
import { membersJson } from '../../state/json/plain-json.js';

/**
 * The place at a path before and after some stored edits, as recorded. A store has only what changed, so the
 * rest is taken from `now`, the JSON of the whole value.
 */
export function storedVersions(
  model: Model,
  path: Key[],
  edits: StoredEdits,
  now: unknown,
): { base: unknown; mine: unknown } {
  const loaded = patched(now, edits.was ?? []);
  const base = capture(valueAt(loaded, path));
  const edited = capture(valueAt(patched(loaded, edits.changes), path));
  const origins = edits.was && new Map(edits.rows?.map((list) => [String(list.path), list.from]));
  return { base, mine: link(model, path, edited, base, origins) };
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
