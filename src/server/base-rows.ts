import type { Model } from '../model/model.js';
import { isBlank, isRecord, readKey } from '../model/values/data.js';
import { pairInPlace } from '../model/values/pair-in-place.js';
import { keyOf, pairRows } from '../model/values/pair-rows.js';
import { isEditable } from './access.js';
import { modelFor } from './choose-branch.js';
import type { Reading } from './form-reader.js';
import { byLikeness, keyIn, type Row } from './row-likeness.js';

/**
 * For each posted row, the stored row that it is, if any. `reading` is the list as bracketed names
 * gave it. A key only ever picks a stored row.
 */
export function baseRows(
  list: Model,
  sent: readonly unknown[],
  stored: readonly unknown[],
  reading?: Reading,
): readonly unknown[] {
  if (list.slots || !stored.length) return stored;
  const { rowKey } = list.options;
  const item = list.child(0);
  const posted = [...(reading?.members?.values() ?? [])];
  const hasKeys =
    !reading ||
    (stored.some((row) => keyIn(row, rowKey)) &&
      posted.some(({ members }) => keyOf((name) => members?.has(name) || undefined, rowKey)));
  const keyed = (value: unknown): Row => ({
    value,
    key: hasKeys ? keyIn(value, rowKey) : undefined,
  });
  const [rows, earlier] = [sent.map(keyed), stored.map(keyed)];
  const pairs = pairRows(rows, earlier, [
    { mark: ({ key }) => key },
    ...byLikeness(item, earlier, !reading),
  ]);

  const mayBeEdited = (at: number): boolean =>
    rows[at]!.key === earlier[at]!.key &&
    (!hasKeys || rows[at]!.key !== undefined) &&
    !lacksFixed(item, posted[at]!, stored[at]);
  const placed = reading ? pairInPlace(pairs, stored.length, mayBeEdited) : pairs;
  return placed.map((index) => (index === undefined ? index : stored[index]));
}

/** A new row posts an empty box for a read-only member that a stored row has. */
function lacksFixed(item: Model, { members }: Reading, stored: unknown): boolean {
  if (!isRecord(stored)) return false;
  const shape = modelFor(item, stored);
  return [...(members ?? [])].some(
    ([key, { text }]) => text === '' && !isEditable(shape, key) && !isBlank(readKey(stored, key)),
  );
}
