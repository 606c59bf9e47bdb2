import {
  classOf,
  dataKeys,
  isComputed,
  isContainer,
  isObject,
  readSafely,
  type Data,
} from '../model/data.js';
import { toFormtieError } from '../model/formtie-error.js';
import { MAX_DEPTH } from '../model/limits.js';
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

/** Puts the very same objects back as they were, and gives the top one. What a setter refuses is skipped. */
export function restore(
  recorded: unknown,
  onRefusal: (error: Error) => void,
  seen = new Set<Snapshot>(),
): unknown {
  if (!(recorded instanceof Snapshot) || seen.has(recorded)) return objectOf(recorded);
  seen.add(recorded);
  const { object, keys, members } = recorded;
  if (object instanceof Date) {
    object.setTime(members[0] as number);
    return object;
  }
  const attempt = (key: string | number, write: () => void): void => {
    try {
      write();
    } catch (error) {
      onRefusal(toFormtieError(error, 'restore-failed', [key]));
    }
  };
  members.forEach((member, index) => {
    const key = keys?.[index] ?? index;
    const value = restore(member, onRefusal, seen);
    if (Object.is(readSafely(object, key), value) && key in object) return;
    // A setter may refuse the value that the object began with; its backing field won't.
    const backed =
      !Object.hasOwn(object, key) && classOf(object) && Object.hasOwn(object, `_${key}`);
    attempt(key, () => assign(object, backed ? `_${key}` : key, value));
  });
  if (keys) {
    const kept = new Set(keys);
    for (const key of storedKeys(object))
      if (!kept.has(key)) attempt(key, () => erase(object, key));
    if (!classOf(object)) reorder(object, keys);
  } else if (object.length !== members.length) {
    announce(object);
    object.length = members.length;
  }
  return object;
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
