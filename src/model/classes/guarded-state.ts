import type { Model } from '../model.js';
import {
  classOf,
  dataKeys,
  descriptorOf,
  isComputed,
  isObject,
  readSafely,
  type Data,
} from '../values/data.js';
import { isValueObject, sampleOf } from './instances.js';

/** Whether an instance can't be rebuilt member by member. `like` is one that is there to be updated. */
export function isPassedOn(value: object, like?: object): boolean {
  const keys = dataKeys(value);
  const sample = sampleOf(classOf(value)!);
  if (keys.every((key) => isComputed(value, key))) return true;
  if (!sample) return !like || descriptorOf(value, 'toString') !== undefined;
  // An heir has all of an object but its #private state.
  const heir = Object.create(value) as object;
  const hidden = keys.filter(
    (key) => readSafely(heir, key) === undefined && readSafely(value, key) !== undefined,
  );
  const isWayIn = (key: string): unknown => keptBy(value, key) ?? descriptorOf(value, key)?.set;
  return Object.isFrozen(sample) || (!like && hidden.length > 0 && !hidden.some(isWayIn));
}

/** Whether a class has only getters, and none of them gives an object to fill. */
export function isSealed({ class: type, keys }: Model): boolean {
  const sample = type && keys.length > 0 && sampleOf(type);
  return !!sample && keys.every((key) => isComputed(sample, key) && !keptBy(sample, key));
}

/** The object or the list that a getter keeps, rather than makes anew each time. */
export function keptBy(holder: object, key: string | number): Data | undefined {
  const held = readSafely(holder, key);
  const isKept = isObject(held) && held === readSafely(holder, key);
  return isKept && !isValueObject(held) ? held : undefined;
}
