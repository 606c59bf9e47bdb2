import { FormtieError } from '../../model/errors/formtie-error.js';
import { isContainer, readKey } from '../../model/values/data.js';
import { read } from './from-json.js';
import { originOf } from './origin.js';
import type { Shape } from './shape.js';
import type { Writer } from './to-json.js';

/** Gives what an item, or a row of the base, is known by; nothing if it can't be told that way. */
type Mark = (index: number) => string | undefined;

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
  const before = rows.map((row) => read(shape, row, writer.run));
  const matched = new Map<number, unknown>();
  const free = new Set(rows.keys());
  const pair = (markOfItem: Mark, markOfRow: Mark): void => {
    const byMark = new Map<unknown, number[]>();
    for (const row of [...free].reverse()) {
      const mark = markOfRow(row);
      if (mark !== undefined) (byMark.get(mark) ?? byMark.set(mark, []).get(mark)!).push(row);
    }
    for (const item of items.keys()) {
      const row = matched.has(item) ? undefined : byMark.get(markOfItem(item))?.pop();
      if (row !== undefined && free.delete(row)) matched.set(item, rows[row]);
    }
  };

  const keyOf = (object: unknown): string | undefined => {
    const key = isContainer(object) ? readKey(object, writer.key) : undefined;
    return key == null ? undefined : writer.textOf(shape.child(writer.key), key);
  };
  // A row that lacks the key has only the class's default for it.
  const keys = rows.map((row, at) =>
    namesIn(shape, row, writer.key).length ? keyOf(before[at]) : undefined,
  );
  pair(
    (at) => keyOf(items[at]),
    (at) => keys[at],
  );
  pair(
    (at) => textOfJson(originOf(items[at])?.json),
    (at) => textOfJson(rows[at]),
  );
  // Where the list was edited in place, an object that was not read from a row is new.
  const mayBeCopy = (value: unknown): boolean => !writer.isFromBase || !isContainer(value);
  pair(
    (at) => (mayBeCopy(items[at]) ? writer.textOf(shape, items[at]) : undefined),
    (at) => writer.textOf(shape, before[at]),
  );

  const edited = [...items.keys()].filter((at) => !matched.has(at) && mayBeCopy(items[at]));
  const left = [...free].filter((at) => keys[at] === undefined);
  const hasMore = (row: unknown): boolean =>
    isContainer(row) && namesIn(shape, row).length < Object.keys(row).length;
  if (edited.length && left.length > edited.length && left.some((at) => hasMore(rows[at]))) {
    const message = `Nothing tells which row of base an edited item is. Describe the member that identifies it, and give its name as key.`;
    throw new FormtieError('no-mapping', message);
  }
  edited.forEach((item, at) => matched.set(item, rows[left[at]!]));
  return items.map((_, at) => matched.get(at));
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
