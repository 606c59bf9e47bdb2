import { attempt } from '../../model/errors/attempt.js';
import { MAX_DEPTH } from '../../model/errors/limits.js';
import {
  isContainer,
  isObject,
  readSafely,
  storedKeys,
  type Data,
} from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import type { Key } from '../../model/values/path.js';

/** What an object held at one moment. Members are scalars, or snapshots in turn. */
export class Snapshot {
  constructor(
    readonly object: Data | Date,
    /** None for a list, and for a `Date`, whose one member is its time. */
    readonly keys: readonly string[] | undefined,
    readonly members: readonly unknown[],
    /** What its `toJSON()` gave, recorded likewise. */
    readonly json?: unknown,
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
  const json = (): unknown => {
    const own = keys && 'toJSON' in value && attempt(() => [(value.toJSON as () => unknown)()]);
    return own && own[0] !== value ? capture(own[0], undefined, seen, depth + 1) : undefined;
  };
  const snapshot = same ? before : new Snapshot(value, keys, members, json());
  seen.set(value, snapshot);
  return snapshot;
}

export function objectOf(recorded: unknown): unknown {
  return recorded instanceof Snapshot ? recorded.object : recorded;
}

/** What a recorded object holds by name, or a list by index. Anything else has no members. */
export function membersOf(recorded: unknown): Map<Key, unknown> {
  if (!(recorded instanceof Snapshot)) return new Map();
  return new Map(recorded.members.map((member, at) => [recorded.keys?.[at] ?? at, member]));
}

/** A record of the same object with other members. One that has become `undefined` is left out. */
export function withMembers(
  recorded: Snapshot,
  members: Iterable<readonly [Key, unknown]>,
): Snapshot {
  const old = membersOf(recorded);
  const present = new Map(
    [...members].filter(
      ([key, one]) => one !== undefined || (old.has(key) && old.get(key) === one),
    ),
  );
  const keys = recorded.keys && ([...present.keys()] as string[]);
  return new Snapshot(recorded.object, keys, [...present.values()]);
}
