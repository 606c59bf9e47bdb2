import { isValueObject } from '../../model/classes/instances.js';
import { attempt } from '../../model/errors/attempt.js';
import {
  classOf,
  isContainer,
  readSafely,
  storedKeys,
  type Data,
} from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { historyOf } from '../../state/history/history.js';
import { differs } from '../../state/history/patch.js';
import { capture, objectOf, Snapshot } from '../../state/history/snapshot.js';
import { carryDigits } from '../../state/json/exact-json.js';
import { idOf } from '../../state/json/pair-rows.js';
import { plainJson } from '../../state/json/plain-json.js';
import { assign, erase } from '../../state/observe.js';
import type { Session } from '../../state/session.js';

/**
 * Accepts what a server made of a value, and marks that clean. `recorded` is the value when it was
 * `sent`. What has been edited since stays as it is, and is unsaved.
 */
export function acceptStored(
  session: Session,
  recorded: unknown,
  sent: unknown,
  stored: unknown,
): void {
  session.flush();
  const unreadable = [...session.findings.invalid].filter(({ input }) => input.invalid);

  /** Brings one place up to date unless it was edited, and gives the record of what is stored. */
  function update(
    before: unknown,
    sent: unknown,
    stored: unknown,
    now: unknown,
    put: Put,
  ): unknown {
    if (sameData(plainJson(sent), plainJson(stored))) return before;
    if (before instanceof Snapshot && haveSameMembers(sent, stored))
      return updateMembers(before, sent as Data, stored as Data);
    if (!differs(before, capture(now))) attempt(() => put(stored));
    return capture(stored);
  }

  /** The record knows the very objects, so a row is found wherever it has been moved to. */
  function updateMembers(before: Snapshot, sent: Data, stored: Data): Snapshot {
    const object = before.object as Data;
    const members = new Map(before.members.map((one, at) => [before.keys?.[at] ?? `${at}`, one]));
    for (const key of new Set([...storedKeys(sent), ...storedKeys(stored)])) {
      const put: Put = (value) => {
        if (
          unreadable.some((field) => field.parent?.container === object && `${field.key}` === key)
        )
          return;
        if (value === undefined) erase(object, key);
        else assign(object, key, value);
      };
      const at = (holder: Data): unknown => readSafely(holder, key);
      const member = update(members.get(key), at(sent), at(stored), at(object), put);
      if (member === undefined) members.delete(key);
      else members.set(key, member);
    }
    return new Snapshot(object, before.keys && [...members.keys()], [...members.values()]);
  }

  let clean = update(recorded, sent, stored, session.value, (all) => session.replaceValue(all));
  carryDigits(stored, objectOf(clean));
  session.flush();
  // The value's own record is the better one: it has what `toJSON()` gives.
  if (!differs(clean, capture(session.value))) clean = undefined;
  historyOf(session).markClean(clean);
}

type Put = (value: unknown) => void;

/** Whether two values can be compared member by member. */
function haveSameMembers(a: unknown, b: unknown): boolean {
  if (!isContainer(a) || !isContainer(b) || classOf(a) !== classOf(b) || isValueObject(a))
    return false;
  if (!Array.isArray(a) || !Array.isArray(b)) return true;
  const isSameRow = (row: unknown, index: number): boolean =>
    !idOf(row, 'id') || idOf(row, 'id') === idOf(b[index], 'id');
  return a.length === b.length && a.every(isSameRow);
}
