import { scalarOf } from '../../model/classes/scalars.js';
import { MAX_DEPTH, overLimit } from '../../model/errors/limits.js';
import { isContainer, isObject, readSafely } from '../../model/values/data.js';
import { differs } from '../history/patch.js';
import { capture, storedKeys } from '../history/snapshot.js';
import { digitsIn, placeDigits } from '../text/exact-json.js';

/**
 * A copy of a value as JSON has it, but for its files, which stay. Unlike `JSON.stringify`, it takes
 * accessors, sets, maps and registered types, and gives a `bigint` as text.
 */
export function plainJson(value: unknown): unknown {
  return copyOf(value, () => true);
}

/** Like `plainJson`, with each object's own members whatever its `toJSON()` says, as a form shows them. */
export function membersJson(value: unknown): unknown {
  return copyOf(value, (object) => !isContainer(object));
}

function copyOf(value: unknown, asksToJson: (object: object) => boolean, depth = 0): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value) || value instanceof Blob)
    return typeof value === 'function' ? undefined : value;
  if (depth > MAX_DEPTH) throw overLimit('levels in the value', MAX_DEPTH);
  const inner = (member: unknown): unknown => copyOf(member, asksToJson, depth + 1);
  const scalar = scalarOf(value);
  if (scalar) return scalar.print(value);
  const own: unknown =
    typeof value.toJSON === 'function' && asksToJson(value) ? value.toJSON() : value;
  if (own !== value) return inner(own);

  let copy: object;
  if (Array.isArray(value) || value instanceof Set) {
    copy = Array.from(value, (item) => inner(item) ?? null);
  } else {
    const entries =
      value instanceof Map
        ? [...(value as Map<string, unknown>)]
        : storedKeys(value).map((key) => [key, readSafely(value, key)] as const);
    const members = entries.map(([key, member]) => [key, inner(member)] as const);
    copy = Object.fromEntries(members.filter(([, member]) => member !== undefined));
  }
  const digits = digitsIn(value);
  if (digits) placeDigits(copy, digits);
  return copy;
}

/** Whether two results of `plainJson` hold the same data and the very same files. */
export function sameJson(a: unknown, b: unknown): boolean {
  return a === b || !differs(capture(a), capture(b));
}

/** The keys that either object has. */
export function keysOfBoth(a: object, b: object): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}
