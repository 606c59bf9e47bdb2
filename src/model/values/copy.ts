import { MAX_DEPTH, overLimit } from '../errors/limits.js';
import { classOf, isRecord, readSafely, storedKeys, type Data } from './data.js';

/** Gives what stands for a value in a copy. `copyMembers` copies it as a plain object or a list. */
export type Replacer = (value: unknown, copyMembers: (object: object) => object) => unknown;

/** Copies plain objects, lists and dates, and shares any other instance. */
const plainData: Replacer = (value, copyMembers) => {
  if (value instanceof Date) return new Date(value);
  return Array.isArray(value) || (isRecord(value) && !classOf(value)) ? copyMembers(value) : value;
};

/** A deep copy, so that editing it never changes the original. */
export function copyData(value: unknown, replace = plainData, depth = 0): unknown {
  return replace(value, (object) => {
    if (depth > MAX_DEPTH) throw overLimit('levels in the value', MAX_DEPTH);
    const copy = (member: unknown): unknown => copyData(member, replace, depth + 1);
    if (Array.isArray(object) || object instanceof Set)
      return Array.from(object, (item) => copy(item) ?? null);
    const entries =
      object instanceof Map
        ? [...(object as Map<string, unknown>)]
        : storedKeys(object as Data).map((key) => [key, readSafely(object, key)] as const);
    const members = entries.map(([key, member]) => [key, copy(member)] as const);
    return Object.fromEntries(members.filter(([, member]) => member !== undefined));
  });
}
