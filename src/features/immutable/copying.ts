import { isValueObject } from '../../model/classes/instances.js';
import { FormtieError, messageOf } from '../../model/errors/formtie-error.js';
import { MAX_DEPTH } from '../../model/errors/limits.js';
import {
  classOf,
  dataKeys,
  isComputed,
  isContainer,
  isSetOrMap,
  readSafely,
  storedKeys,
  writeKey,
  type Data,
} from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import { carryDigits } from '../../state/json/exact-json.js';

/** What an object holds. The items of a list or a `Set` have no keys of their own. */
export interface Contents {
  readonly keys: readonly unknown[];
  readonly members: readonly unknown[];
}

/** Whether an edit may write into a value. A `Date`, a `File` or a `Decimal` is only ever replaced. */
export function isEditable(value: unknown): value is object {
  return isSetOrMap(value) || (isContainer(value) && !isValueObject(value));
}

export function contentsOf(object: object): Contents {
  if (Array.isArray(object) || object instanceof Set) return { keys: [], members: [...object] };
  if (object instanceof Map) return { keys: [...object.keys()], members: [...object.values()] };
  const keys = hasPrivateState(object)
    ? storedKeys(object as Data)
    : Object.getOwnPropertyNames(object).filter((key) => !isComputed(object, key));
  return { keys, members: keys.map((key) => readSafely(object, key)) };
}

export function sameContents(a: Contents, b: Contents): boolean {
  return sameItems(a.keys, b.keys) && sameItems(a.members, b.members);
}

/**
 * Goes through a value from the inside out, and puts in each object's place what `choose` gives. That
 * is told the object's contents as they have become, and can `make` a new one with them.
 */
export function rebuild(
  top: unknown,
  choose: (object: object, make: () => object, contents: Contents) => object,
): unknown {
  /** The objects being walked, with a new one for those that turn out to contain themselves. */
  const around = new Map<object, object | undefined>();
  const blankFor = (object: object): object => around.get(object) ?? blankLike(object);
  const visit = (value: unknown): unknown => {
    if (!isEditable(value) || around.size > MAX_DEPTH) return value;
    if (around.has(value)) return around.set(value, blankFor(value)).get(value);
    around.set(value, undefined);
    const { keys, members } = contentsOf(value);
    const contents = { keys, members: members.map(visit) };
    const chosen = choose(value, () => fill(blankFor(value), value, contents), contents);
    around.delete(value);
    return chosen;
  };
  const rebuilt = visit(top);
  carryDigits(top, rebuilt);
  return rebuilt;
}

/** An object of the same kind and class, for `fill()`. */
function blankLike(object: object): object {
  if (Array.isArray(object)) return [];
  if (isSetOrMap(object)) return object instanceof Set ? new Set() : new Map();
  if (!hasPrivateState(object)) return Object.create(Object.getPrototypeOf(object)) as object;
  const type = classOf(object) as new () => object;
  try {
    return new type();
  } catch (cause) {
    const message = `An immutable form edits a copy, and ${type.name} has #private state that only \`new ${type.name}()\` can make: ${messageOf(cause)}`;
    throw new FormtieError('frozen', message, { cause });
  }
}

/** Makes a blank object look like the original, but hold these contents. */
function fill(blank: object, original: object, { keys, members }: Contents): object {
  members.forEach((member, index) => {
    const key = keys[index] as string;
    if (Array.isArray(blank)) blank.push(member);
    else if (blank instanceof Set) blank.add(member);
    else if (blank instanceof Map) blank.set(key, member);
    else if (!Object.hasOwn(original, key)) writeKey(blank, key, member);
    else {
      const { enumerable } = Object.getOwnPropertyDescriptor(original, key)!;
      const open = { writable: true, configurable: true };
      Object.defineProperty(blank, key, { ...open, enumerable, value: member });
    }
  });
  for (const key of Array.isArray(original) ? [] : Object.keys(original)) {
    if (isComputed(original, key))
      Object.defineProperty(blank, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  return blank;
}

/** Whether its getters read something that is in no property. */
function hasPrivateState(object: object): boolean {
  if (!classOf(object)) return false;
  const properties = Object.getOwnPropertyDescriptors(object);
  const twin = Object.create(Object.getPrototypeOf(object), properties) as object;
  return dataKeys(object).some(
    (key) => readSafely(twin, key) === undefined && readSafely(object, key) !== undefined,
  );
}
