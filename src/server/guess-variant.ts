import type { Variant } from '../features/unions/variant.js';
import type { Model } from '../model/model.js';
import { isRecord, readKey, readSafely, storedKeys, type Data } from '../model/values/data.js';
import { sameData } from '../model/values/equality.js';
import { isEditable, isLocked } from './access.js';
import { intendedVariant } from './choose-branch.js';
import type { Slot } from './slot.js';

/** The branches and conditions of an object before it is built: by the request, with what it can't change. */
export function guessVariant(slot: Slot, sent: Data, before?: Model): Variant {
  const { model, as, reading } = slot;
  const was = isRecord(slot.was) ? slot.was : {};
  const stored = storedKeys(was).map((key) => [key, readSafely(was, key)] as const);
  const isFixed = (key: string): boolean => before !== undefined && isLocked(before, key);
  const isPartial = as !== 'json';
  const names = [...(reading?.members?.keys() ?? Object.keys(sent))].filter((key) => !isFixed(key));
  const isRemoved = (key: string): boolean => as === 'patch' && sent[key] === null;
  const filled = names.filter((key) => readKey(sent, key) !== undefined && !isRemoved(key));

  const value = new Map(stored.filter(([key]) => isPartial || !before || !isEditable(before, key)));
  for (const key of names) value.delete(key);
  for (const key of filled) value.set(key, sent[key]);
  return intendedVariant(model, Object.fromEntries(value), {
    before,
    locked: Object.fromEntries(stored.filter(([key]) => isFixed(key))),
    filled,
    posted: isPartial ? names.filter((key) => !isRemoved(key)) : [],
    edited: isPartial ? filled.filter((key) => !sameData(sent[key], readSafely(was, key))) : [],
  });
}
