import { isValueObject } from '../../model/classes/instances.js';
import { dataKeys, isContainer, isObject, raw, readSafely } from '../../model/values/data.js';
import { isCollection } from '../running/values.js';

/** What an object was read from. With it, `toJson` follows an item through any edit of its list. */
export interface Origin {
  readonly json: unknown;
  /** Snapshots of what stood in for the members that the JSON lacked. A time or an id may differ next time. */
  readonly defaults?: Map<string, unknown[]>;
}

/** Its constructor gives back another object, which then gets the private fields of a subclass. */
class Host {
  constructor(object: object) {
    return object;
  }
}

/** As unseen as an entry of a `WeakMap`, which would take longer than all the reading. */
class Stamp extends Host {
  #origin: Origin;

  constructor(object: object, origin: Origin) {
    super(object);
    this.#origin = origin;
  }

  static replace(object: object, origin: Origin): void {
    if (#origin in object) object.#origin = origin;
  }

  static read(object: object): Origin | undefined {
    return #origin in object ? object.#origin : undefined;
  }
}

export function originOf(value: unknown): Origin | undefined {
  return isObject(value) ? Stamp.read(raw(value)) : undefined;
}

/** The first that is noted for an object stays. */
export function noteOrigin(value: unknown, origin: Origin): void {
  if (isObject(value) && !Stamp.read(value) && Object.isExtensible(value)) new Stamp(value, origin);
}

/** Has an object stand for the JSON that another was read from. */
export function moveOrigin(object: object, source: object): void {
  const origin = Stamp.read(source);
  if (!origin) return;
  noteOrigin(object, origin);
  Stamp.replace(object, origin);
}

/** All that a value is made of, in a row. Any edit of it gives another row. */
export function snapshotOf(value: unknown): unknown[] {
  const row: unknown[] = [];
  const seen = new Set<unknown>();
  const visit = (one: unknown): void => {
    row.push(one instanceof Date ? one.getTime() : one);
    if (seen.has(one) || isValueObject(one)) return;
    seen.add(one);
    if (isCollection(one)) one.forEach((item: unknown, key: unknown) => [key, item].forEach(visit));
    else if (isContainer(one)) {
      // A getter that makes a new object each time could lead on for ever.
      for (const key of dataKeys(one)) {
        const member = readSafely(one, key);
        visit(key);
        visit(member === readSafely(one, key) ? member : Symbol());
      }
    }
  };
  visit(raw(value));
  return row;
}
