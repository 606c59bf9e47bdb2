import type { Model } from '../model/model.js';
import { dataKeys, isContainer, isRecord, readSafely } from '../model/values/data.js';
import { identityOf, idOf, pairRows } from '../state/json/pair-rows.js';
import { plainJson } from '../state/json/plain-json.js';
import { modelFor } from './form-reader.js';

/** Whether a request has a say in a member. */
export function isEditable(model: Model, key: string): boolean {
  if (!model.hasControl(key) || model.options.only?.includes(key) === false) return false;
  const { readonly, computed } = model.child(key).options;
  return !readonly && !computed;
}

/**
 * For each posted row, the row of `base` that it is: the one with its id, else one that reads the
 * same, else the one in its place unless rows were removed. An id only ever picks a row of `base`.
 * `isPosted` says whether a member would have been sent by a row that had it.
 */
export function baseRows(
  list: Model,
  rows: readonly unknown[],
  base: unknown,
  isPosted: (key: string) => boolean,
): unknown[] {
  const earlier = Array.isArray(base) || base instanceof Set ? [...(base as unknown[])] : [];
  if (list.slots || !earlier.some(isContainer)) return earlier;
  const item = list.child(0);
  const [first] = earlier;
  const shape = modelFor(item, first);
  const fixed = isRecord(first) ? dataKeys(first).filter((key) => !isEditable(shape, key)) : [];
  const key = identityOf(earlier, fixed);
  const isId = key === 'id' || key === '_id';
  const carriesIds = isId && (isPosted(key) || rows.some((row) => idOf(row, key)));
  // Where rows carry ids, one without is new. So is one whose id the user may choose.
  const isNew = (row: unknown): boolean =>
    isId && (idOf(row, key) ? isEditable(shape, key) : carriesIds);
  const pairs = pairRows(rows, earlier, [
    (row) => idOf(row, key),
    (row, _, isEarlier) =>
      !isEarlier && isNew(row) ? '' : JSON.stringify([contentOf(item, plainJson(row))]),
    (row, index, isEarlier) =>
      rows.length < earlier.length || (!isEarlier && isNew(row)) ? '' : String(index),
  ]);
  return pairs.map((index) => (index === undefined ? index : earlier[index]));
}

/** What a person can edit of a row and has filled in, which is the same however it was posted. */
function contentOf(model: Model, json: unknown): unknown {
  if (!isContainer(json)) return json || undefined;
  const shape = modelFor(model, json);
  const members = Array.isArray(json)
    ? json.map((item, index) => [index, contentOf(shape.child(index), item)])
    : Object.keys(json)
        .filter((key) => isEditable(shape, key))
        .sort()
        .map((key) => [key, contentOf(shape.child(key), readSafely(json, key))]);
  const filled = members.filter(([, member]) => member !== undefined);
  return filled.length ? filled : undefined;
}
