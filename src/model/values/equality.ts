import { isSameValue } from '../classes/scalars.js';
import { MAX_DEPTH } from '../errors/limits.js';
import { dataKeys, isObject, isRecord, isSetOrMap, readSafely } from './data.js';
import { remember } from './remember.js';

/** Whether two lists hold the very same items, in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/**
 * Whether two values hold the same data, at any depth. The order of keys and the class of an object
 * don't count, and a member that is `undefined` is absent. A file equals only itself.
 */
export function sameData(a: unknown, b: unknown): boolean {
  // The pairs that are being compared, or have been. Meeting one again, as in a cycle, adds nothing.
  let met: Map<object, Set<object>> | undefined;

  function same(x: unknown, y: unknown, depth: number): boolean {
    if (x === y || isSameValue(x, y)) return true;
    if (!isObject(x) || !isObject(y)) return false;
    if (x instanceof Date) return y instanceof Date && Object.is(x.getTime(), y.getTime());
    const partners = remember((met ??= new Map()), x, () => new Set());
    if (partners.has(y) || depth > MAX_DEPTH) return true;
    partners.add(y);
    if (isSetOrMap(x)) return isSetOrMap(y) && same([...x], [...y], depth + 1);
    if (Array.isArray(x)) {
      if (!Array.isArray(y) || x.length !== y.length) return false;
      // A gap in a list is null, as in JSON.
      return [...x].every((item, index) => same(item ?? null, y[index] ?? null, depth + 1));
    }
    if (!isRecord(x) || !isRecord(y)) return x instanceof URL && String(x) === String(y);
    const keys = new Set([...dataKeys(x), ...dataKeys(y)]);
    return [...keys].every((key) => same(readSafely(x, key), readSafely(y, key), depth + 1));
  }

  return same(a, b, 0);
}
