import { FormtieError } from '../../model/errors/formtie-error.js';
import { isContainer, isObject, readKey } from '../../model/values/data.js';
import { pairInPlace } from '../../model/values/pair-in-place.js';
import { keyOf, pairRows } from '../../model/values/pair-rows.js';
import { remember } from '../../model/values/remember.js';
import { read } from './from-json.js';
import { originOf } from './origin.js';
import type { Shape } from './shape.js';
import type { Writer } from './to-json.js';

/** An item of the list, or a row of the base. */
interface Row {
  readonly value: unknown;
  /** The JSON that the value was read from. A copy and a new item have none. */
  readonly json: unknown;
  readonly key: string | undefined;
}

/** For each item of a list, the row of the base that it stands for, if any. */
export function matchRows(
  list: Shape,
  items: unknown[],
  rows: unknown[],
  writer: Writer,
): unknown[] {
  // A tuple's places are not items that move.
  if (list.model.slots) return rows;
  const shape = list.item(0);
  const keyIn = (value: unknown, has: (name: string) => boolean): string | undefined =>
    keyOf((name) => {
      const key = isContainer(value) && has(name) ? readKey(value, name) : undefined;
      return isObject(key) ? writer.write(shape.child(name), key) : key;
    }, writer.key ?? list.model.options.rowKey);
  const isDescribed = (name: string): boolean =>
    rows.some((row) => namesIn(shape, row, name).length);
  const described = new Map<string, boolean>();
  const now = items.map((value): Row => ({
    value,
    json: originOf(value)?.json,
    key: keyIn(value, (name) => remember(described, name, () => isDescribed(name))),
  }));
  const earlier = rows.map((json): Row => {
    const value = read(shape, json, writer.run);
    // A row that lacks the key has only the class's default for it.
    return { value, json, key: keyIn(value, (name) => namesIn(shape, json, name).length > 0) };
  });

  // Where the list was edited in place, an object that was not read from a row is new.
  const mayBeCopy = (value: unknown): boolean => !writer.isFromBase || !isContainer(value);
  const hasMore = (row: unknown): boolean =>
    isContainer(row) && namesIn(shape, row).length < Object.keys(row).length;
  const content = ({ value }: Row, isEarlier: boolean): string | undefined =>
    isEarlier || mayBeCopy(value) ? writer.textOf(shape, value) : undefined;
  const matched = pairRows(now, earlier, [
    { mark: ({ key }) => key },
    // Two long keys can be one double, and then only the very row tells their items apart.
    { mark: ({ json }) => (isObject(json) ? json : undefined) },
    { mark: inTurn(({ json }) => textOfJson(json)) },
    { mark: rows.some(hasMore) ? content : inTurn(content), repeats: true },
  ]);
  const pairs = pairInPlace(matched, rows.length, (at) => {
    const { key } = earlier[at]!;
    return mayBeCopy(items[at]) && (key === undefined || key === now[at]!.key);
  });

  // Writing an edited copy as a new row would drop what the model doesn't describe.
  const taken = new Set(pairs);
  const left = earlier.filter(({ json }, at) => !taken.has(at) && hasMore(json));
  const leftKeys = new Set(left.map(({ key }) => key));
  const isInDoubt = ({ value, key }: Row, at: number): boolean =>
    pairs[at] === undefined && mayBeCopy(value) && (leftKeys.has(undefined) || leftKeys.has(key));
  if (now.some(isInDoubt)) {
    const message = `Nothing tells which row of base an edited item is. Describe the member that identifies it, and give its name as rowKey or key.`;
    throw new FormtieError('no-mapping', message);
  }
  return pairs.map((from) => (from === undefined ? from : rows[from]));
}

/** For rows so alike that any will do: the first with a mark pairs with the first, and so on. */
export function inTurn<T>(
  mark: (row: T, isEarlier: boolean) => string | undefined,
): (row: T, isEarlier: boolean) => string | undefined {
  const counts = new Map<string, number>();
  return (row, isEarlier) => {
    const text = mark(row, isEarlier);
    if (text === undefined) return undefined;
    const counted = `${isEarlier} ${text}`;
    const nth = counts.get(counted) ?? 0;
    counts.set(counted, nth + 1);
    return `${nth} ${text}`;
  };
}

/** The names in a row that the model describes: all of them, or that of one member. */
function namesIn(shape: Shape, row: unknown, key?: string): string[] {
  if (!isContainer(row)) return [];
  const branch = shape.branchFor(row, true) ?? shape;
  const members = branch.members.filter((member) => (key ?? member.key) === member.key);
  const entries = branch.entriesIn(row, true).filter((name) => (key ?? name) === name);
  return [...members.flatMap((member) => branch.nameIn(row, member) ?? []), ...entries];
}

/** Like `JSON.stringify`, for JSON whose long numbers were kept as bigints. */
function textOfJson(json: unknown): string | undefined {
  return JSON.stringify(json, (_, one: unknown) => (typeof one === 'bigint' ? `${one}` : one));
}
