import { scalarText } from '../classes/scalars.js';
import { MAX_DEPTH, MAX_FIELDS, overLimit } from '../errors/limits.js';
import { dataKeys, isContainer, isObject, readSafely, type Data } from './data.js';
import { remember } from './remember.js';

const MOST_WRITTEN = 20 * MAX_FIELDS;

/** A file equals only itself, so each is copied as a number of its own. */
const files = new WeakMap<Blob, number>();
let fileCount = 0;

/** The members that a schema looks at, each with what it looks at inside them. `undefined` is everything. */
export type Reads = ReadonlyMap<string, Reads> | undefined;

/** A value as the validator can take it, and how many parts it has. */
export interface JsonCopy {
  json: unknown;
  size: number;
}

/**
 * Copies a value into plain JSON with sorted keys, to a given depth and for the members that are read.
 * A cycle is cut off with an empty object.
 */
export function toJson(
  value: unknown,
  depth = MAX_DEPTH,
  only?: Reads,
  fromBigint: (whole: bigint) => unknown = Number,
): JsonCopy {
  const copies = new Map<object, unknown>();
  let size = 0;
  const copy = (inner: unknown, left: number, reads?: Reads): unknown => {
    size++;
    if (inner instanceof Date) return inner.toJSON() ?? '';
    if (typeof inner === 'bigint') return fromBigint(inner);
    if (inner instanceof Blob) return { file: remember(files, inner, () => ++fileCount) };
    if (!isObject(inner))
      return ['string', 'number', 'boolean'].includes(typeof inner) ? inner : null;
    if (!left || !isContainer(inner)) return scalarText(inner) ?? {};
    // A part of an object is no copy to share, and ends where its reads do.
    if (reads && !Array.isArray(inner)) return copyObject(inner, left, reads);
    if (!copies.has(inner)) {
      copies.set(inner, {});
      copies.set(
        inner,
        Array.isArray(inner)
          ? Array.from(inner, (item) => copy(item, left - 1))
          : copyObject(inner, left),
      );
    }
    return copies.get(inner);
  };
  const copyObject = (object: Data, left: number, reads?: Reads): Data => {
    const result = Object.create(null) as Data;
    for (const key of reads?.keys() ?? dataKeys(object).sort()) {
      const member = readSafely(object, key);
      if (member !== undefined) result[key] = copy(member, left - 1, reads?.get(key));
    }
    return result;
  };
  return { json: copy(value, depth, only), size };
}

/** Equal for equal data, whatever the order of keys. */
export function fingerprint(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return JSON.stringify(value) ?? 'null';
  // An object that is held in several places is written out for each, which can multiply.
  let written = 0;
  const exact = (whole: bigint): unknown =>
    Number.isSafeInteger(Number(whole)) ? Number(whole) : String(whole);
  return JSON.stringify(
    toJson(value, MAX_DEPTH, undefined, exact).json,
    (_key, member: unknown) => {
      if (++written > MOST_WRITTEN) throw overLimit('members in the value', MOST_WRITTEN);
      return member;
    },
  );
}
