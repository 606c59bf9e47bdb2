import { isBlank, isObject } from './data.js';
import { fingerprint } from './json-copy.js';
import { remember } from './remember.js';

/** For each row of a list, the index of the earlier row that it is, if any. */
export type Pairs = (number | undefined)[];

/** One way to recognise a row. */
export interface PairingRule<Row> {
  /** What a row is known by, or `undefined` if it can't be told this way. Compared as a `Map` compares keys. */
  mark(row: Row, isEarlier: boolean): unknown;
  /** Rows that share a mark are alike, and are paired in order if both lists have as many. */
  repeats?: boolean;
  /** The last word on two rows with the same mark. */
  accepts?(row: Row, earlier: Row): boolean;
}

/** Pairs the rows of a list with those of an earlier one. Each rule gets the rows that are left. */
export function pairRows<Row>(
  rows: readonly Row[],
  earlier: readonly Row[],
  rules: readonly PairingRule<Row>[],
): Pairs {
  const pairs: Pairs = rows.map(() => undefined);
  const free = new Set(earlier.keys());
  for (const { mark, repeats, accepts } of rules) {
    const left = [...rows.keys()].filter((index) => pairs[index] === undefined);
    if (!left.length || !free.size) break;
    const groups = new Map<unknown, { now: number[]; before: number[] }>();
    for (const at of left)
      remember(groups, mark(rows[at]!, false), () => ({ now: [], before: [] })).now.push(at);
    for (const at of free) groups.get(mark(earlier[at]!, true))?.before.push(at);
    groups.delete(undefined);
    for (const { now, before } of groups.values()) {
      if (now.length !== before.length || (now.length > 1 && !repeats)) continue;
      now.forEach((index, nth) => {
        if (accepts?.(rows[index]!, earlier[before[nth]!]!) === false) return;
        free.delete((pairs[index] = before[nth]!));
      });
    }
  }
  return pairs;
}

/** What identifies a row or a record, as text: its `rowKey` member, or without one its `id` or `_id`. */
export function keyOf(member: (name: string) => unknown, rowKey?: string): string | undefined {
  const key = (rowKey ? [rowKey] : ['id', '_id']).map(member).find((one) => !isBlank(one));
  if (key === undefined) return undefined;
  return isObject(key) ? fingerprint(key) : String(key);
}
