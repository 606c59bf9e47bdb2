import { isValueObject } from '../../model/classes/instances.js';
import { isContainer, isSetOrMap, raw, type Data } from '../../model/values/data.js';

/** Whether writing one value over the other would change nothing. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  return Object.is(raw(a), raw(b));
}

/** Whether a value is an object with members to update, unlike a list or a single value. */
export function isRecord(value: unknown): value is Data {
  return isContainer(value) && !Array.isArray(value) && !isValueObject(raw(value));
}

export type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;

/** What a collection holds. `keys` are those of a `Map` or a dictionary. */
export interface Contents {
  items: unknown[];
  keys?: unknown[];
}

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || isSetOrMap(value);
}

/** Reads a `Map`, any other iterable, or an object that serves as a dictionary. */
export function contentsOf(value: object): Contents {
  if (value instanceof Map) return { items: [...value.values()], keys: [...value.keys()] };
  if (Symbol.iterator in value) return { items: [...(value as Iterable<unknown>)] };
  return { items: Object.values(value), keys: Object.keys(value) };
}

/** Makes a collection hold exactly these items, in this order, with as few writes as it allows. */
export function refill(collection: Collection, { items, keys }: Contents): void {
  if (Array.isArray(collection)) {
    items.forEach((item, index) => {
      if (index >= collection.length || !isSame(collection[index], item)) collection[index] = item;
    });
    if (collection.length > items.length) collection.length = items.length;
    return;
  }
  // A Set or a Map can only append, so whatever is out of turn leaves and comes back.
  const wanted = collection instanceof Map ? keys! : items;
  let kept = 0;
  for (const key of [...collection.keys()]) {
    if (kept < wanted.length && isSame(key, wanted[kept])) kept++;
    else collection.delete(key);
  }
  items.forEach((item, index) => {
    if (collection instanceof Set) {
      if (index >= kept) collection.add(item);
    } else if (index >= kept || !isSame(collection.get(wanted[index]), item)) {
      collection.set(wanted[index], item);
    }
  });
}
