import { groupValues } from '../../../model/values/group-values.js';
import { toKeys, type Key, type Path } from '../../../model/values/path.js';
import type { Named } from '../paths.js';
import type { Markup } from '../reading/scan.js';
import { LABEL } from './row-places.js';

const isNumber = (key?: Key): boolean => /^\d+$/.test(String(key));

export const idOf = (keys: readonly Key[]): string => `${keys.join('.')}.`;

/** The positions that the numbers of one list's rows stand for. None if they are no list's. */
export type Placing = (list: Path, numbers: string[]) => Map<string, number> | undefined;

/** Gives the markup with positions in place of its row numbers. The controls decide, and the slots follow. */
export function renumber(markup: Markup, place: Placing): Markup {
  const { controls, slots } = markup;
  const all = [...controls, ...slots].map((named, index) => ({
    ...named,
    keys: [...toKeys(named.path)],
    isControl: index < controls.length,
  }));
  for (let depth = 0; all.some(({ keys }) => keys.length > depth); depth++) {
    const numbered = all.filter(({ keys }) => isNumber(keys[depth]));
    const lists = groupValues(numbered.map((row) => [idOf(row.keys.slice(0, depth)), row]));
    for (const rows of lists.values()) {
      const numbers = rows.flatMap(({ keys, isControl }) => (isControl ? String(keys[depth]) : []));
      const ascending = [...new Set(numbers)].sort((a, b) => Number(a) - Number(b));
      const positions = place(rows[0]!.keys.slice(0, depth), ascending);
      for (const row of rows) {
        const { keys } = row;
        const position = positions?.get(String(keys[depth]));
        if (position === undefined || String(position) === keys[depth]) continue;
        keys[depth] = position;
        row.path = keys.some((key) => String(key).includes('.')) ? keys : keys.join('.');
      }
    }
  }
  return { ...markup, controls: all.slice(0, controls.length), slots: all.slice(controls.length) };
}

export function inOrder(numbers: string[]): Map<string, number> {
  return new Map(numbers.map((number, position) => [number, position]));
}

/** For each list, by its id: the first control of each of its rows. */
export function rowsIn(controls: readonly Named[]): Map<string, Element[]> {
  const lists = new Map<string, Element[]>();
  for (const { element, path } of controls) {
    toKeys(path).forEach((key, index, keys) => {
      if (!isNumber(key) || Number(key) >= controls.length + LABEL) return;
      const id = idOf(keys.slice(0, index));
      const rows = lists.get(id) ?? [];
      rows[Number(key)] ??= element;
      lists.set(id, rows);
    });
  }
  return lists;
}
