import { toFormtieError } from '../../model/errors/formtie-error.js';
import {
  classOf,
  descriptorOf,
  isObject,
  readSafely,
  storedKeys,
  type Data,
} from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { assign, erase, reorder } from '../observe.js';
import { announce } from '../watchers.js';
import { objectOf, Snapshot } from './snapshot.js';

/** Setters that keep undoing one another's work are left as they are after this many passes. */
const MAX_PASSES = 10;

/** Gives one member its recorded value, or takes it away if it was `absent`. */
type Put = (object: Data, key: string | number, value: unknown, absent?: boolean) => void;

/**
 * Puts the very same objects back as they were, and gives the top one. A setter may change another
 * member, or refuse a value until another is back, so passes are made until none calls a setter.
 * What is still refused then is skipped.
 */
export function restore(recorded: unknown, onError: (error: Error) => void): unknown {
  let errors: Error[] = [];
  for (let pass = 0, unsettled = true; unsettled && pass < MAX_PASSES; pass++) {
    unsettled = false;
    errors = [];
    putAll(recorded, (object, key, value, absent) => {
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
        errors.push(toFormtieError(error, 'restore-failed', [key]));
      }
    });
  }
  for (const error of errors) onError(error);
  return objectOf(recorded);
}

/** One pass over a snapshot, from the inside out. Gives the value that it stands for. */
function putAll(recorded: unknown, put: Put, seen = new Set<Snapshot>()): unknown {
  if (!(recorded instanceof Snapshot) || seen.has(recorded)) return objectOf(recorded);
  seen.add(recorded);
  const { object, keys, members } = recorded;
  if (object instanceof Date) {
    object.setTime(members[0] as number);
    return object;
  }
  members.forEach((member, index) =>
    put(object, keys?.[index] ?? index, putAll(member, put, seen)),
  );
  if (keys) {
    const kept = new Set(keys);
    for (const key of storedKeys(object)) if (!kept.has(key)) put(object, key, undefined, true);
    if (!classOf(object)) reorder(object, keys);
  } else if (object.length !== members.length) {
    announce(object);
    object.length = members.length;
  }
  return object;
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
