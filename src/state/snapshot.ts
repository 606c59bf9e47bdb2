import {
  classOf,
  dataKeys,
  descriptorOf,
  isComputed,
  isContainer,
  isObject,
  readSafely,
  type Data,
} from '../model/data.js';
import { toFormtieError } from '../model/formtie-error.js';
import { MAX_DEPTH } from '../model/limits.js';
import { sameData } from '../validation/json-copy.js';
import { assign, erase, reorder } from './observe.js';
import { announce } from './watchers.js';

/** What an object held at one moment. Members are scalars, or snapshots in turn. */
export class Snapshot {
  constructor(
    readonly object: Data | Date,
    /** None for a list, and for a `Date`, whose one member is its time. */
    readonly keys: readonly string[] | undefined,
    readonly members: readonly unknown[],
  ) {}
}

/** Records a value. What has not changed since `previous` is shared with it, so history stays small. */
export function capture(
  value: unknown,
  previous?: unknown,
  seen = new Map<object, unknown>(),
  depth = 0,
): unknown {
  if (!isObject(value)) return value;
  const before = previous instanceof Snapshot ? previous : undefined;
  let keys: readonly string[] | undefined;
  let members: unknown[];
  if (value instanceof Date) members = [value.getTime()];
  else {
    if (!isContainer(value) || depth > MAX_DEPTH) return value;
    if (seen.has(value)) return seen.get(value);
    // Met again inside itself, an object stands for itself.
    seen.set(value, value);
    keys = Array.isArray(value) ? undefined : storedKeys(value);
    if (keys && before?.keys && sameItems(keys, before.keys)) keys = before.keys;
    const live =
      keys?.map((key) => readSafely(value, key)) ?? Array.from(value as unknown as unknown[]);
    let moved: Map<unknown, unknown> | undefined;
    members = live.map((member, index) => {
      if (!isObject(member)) return member;
      let earlier = before?.members[index];
      if (before && objectOf(earlier) !== member) {
        earlier = (moved ??= new Map(before.members.map((old) => [objectOf(old), old]))).get(
          member,
        );
      }
      return capture(member, earlier, seen, depth + 1);
    });
  }
  const same =
    before?.object === value && before.keys === keys && sameItems(members, before.members);
  const snapshot = same ? before : new Snapshot(value, keys, members);
  seen.set(value, snapshot);
  return snapshot;
}

/** Setters that keep undoing one another's work are left as they are after this many passes. */
const MAX_PASSES = 10;

/**
 * Puts the very same objects back as they were, and gives the top one. A setter may change another
 * member, or refuse a value until another is back, so passes are made until none calls a setter.
 * What is still refused then is skipped.
 */
export function restore(recorded: unknown, onRefusal: (error: Error) => void): unknown {
  let refusals: Error[] = [];
  for (let pass = 0, unsettled = true; unsettled && pass < MAX_PASSES; pass++) {
    unsettled = false;
    refusals = [];
    const put = (object: Data, key: string | number, value: unknown, absent?: boolean): void => {
      const current = readSafely(object, key);
      if (!absent && Object.is(current, value) && key in object) return;
      try {
        if (descriptorOf(object, key)?.set) {
          // A getter may hand out a copy of what an earlier pass gave its setter.
          if (pass && sameData(current, value)) return;
          unsettled = true;
          setBack(object, key, value);
        } else if (absent) erase(object, key);
        else assign(object, key, value);
      } catch (error) {
        refusals.push(toFormtieError(error, 'restore-failed', [key]));
      }
    };
    const seen = new Set<Snapshot>();
    const visit = (snapshot: unknown): unknown => {
      if (!(snapshot instanceof Snapshot) || seen.has(snapshot)) return objectOf(snapshot);
      seen.add(snapshot);
      const { object, keys, members } = snapshot;
      if (object instanceof Date) {
        object.setTime(members[0] as number);
        return object;
      }
      members.forEach((member, index) => put(object, keys?.[index] ?? index, visit(member)));
      if (keys) {
        const kept = new Set(keys);
        for (const key of storedKeys(object)) if (!kept.has(key)) put(object, key, undefined, true);
        if (!classOf(object)) reorder(object, keys);
      } else if (object.length !== members.length) {
        announce(object);
        object.length = members.length;
      }
      return object;
    };
    visit(recorded);
  }
  for (const error of refusals) onRefusal(error);
  return objectOf(recorded);
}

/** A setter may refuse or alter the value that the object began with; its backing field won't. */
function setBack(object: Data, key: string | number, value: unknown): void {
  const backing = `_${key}`;
  const reads = (expected: unknown): boolean => sameData(readSafely(object, key), expected);
  try {
    assign(object, key, value);
  } catch (error) {
    if (!bypass()) throw error;
  }
  if (!reads(value)) bypass();

  // The field may hold another form of the value, such as cents or a Set. Then it is left alone.
  function bypass(): boolean {
    const held = object[backing];
    if (!Object.hasOwn(object, backing) || (isObject(value) && !reads(held))) return false;
    object[backing] = value;
    const taken = reads(value);
    if (!taken) object[backing] = held;
    return taken;
  }
}

function storedKeys(object: Data): string[] {
  return classOf(object)
    ? dataKeys(object).filter((key) => !isComputed(object, key))
    : Object.keys(object);
}

function objectOf(recorded: unknown): unknown {
  return recorded instanceof Snapshot ? recorded.object : recorded;
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}
