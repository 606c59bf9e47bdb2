import { newItem } from '../../../model/values/new-value.js';
import { toKeys } from '../../../model/values/path.js';
import { writeBack } from '../../../state/edits/write.js';
import type { Field } from '../../../state/field.js';
import { nearestField } from '../../../state/issues/findings.js';
import type { Session } from '../../../state/session.js';
import { announce } from '../../../state/watchers.js';
import type { Named } from '../paths.js';
import { rowsIn } from './row-numbers.js';

/** A list when the markup was last looked at: its rows, and the first control of each. */
interface Seen {
  rows: readonly Field[];
  elements: Element[];
}

/** Has the rows of a list of the page's follow their controls, when those take other positions. */
export class RowOrder {
  #seen = new Map<Field, Seen>();

  follow(session: Session, controls: readonly Named[]): void {
    const before = this.#seen;
    this.#seen = new Map();
    for (const [id, elements] of rowsIn(controls)) {
      const [list, rest] = nearestField(session.root, toKeys(id));
      if (rest.length || !Array.isArray(list.container)) continue;
      const seen = before.get(list);
      if (seen) rearrange(list, seen, elements);
      this.#seen.set(list, { rows: list.children, elements });
    }
  }
}

function rearrange(list: Field, seen: Seen, elements: (Element | undefined)[]): void {
  const { children, session } = list;
  const items = list.container as unknown as unknown[];
  // Where code has moved the rows, the markup is only catching up. And it must have shown them all.
  const isIntact =
    items.length === children.length &&
    seen.rows.every((row, position) => row === children[position]) &&
    children.every(({ value }, position) => seen.elements[position] && value === items[position]);
  if (!isIntact || elements.includes(undefined)) return;

  const earlier = elements.map((element) => seen.elements.indexOf(element!));
  const rows = earlier.map((position) => children[position]);
  // A control whose row is absent stays so, unless there are rows after it.
  rows.length = rows.findLastIndex(Boolean) + 1;
  const kept = rows.filter((row) => row !== undefined);
  const isShorter = kept.length < children.length;
  // A new control may be that of the missing row, drawn again.
  if (isShorter && earlier.includes(-1)) return;
  const hasMoved = rows.some((row, position) => row !== children[position]);
  // Without a number, a box can't be a part of a longer list.
  if (!hasMoved && !(isShorter && elements[0]!.matches('[name*="[]"]'))) return;

  session.pipeline.apply({ by: 'code', field: list, rows: kept }, () => {
    announce(items);
    items.length = rows.length;
    rows.forEach((row, position) => {
      items[position] = row ? row.value : newItem(list.model.child(position));
    });
    writeBack(list);
  });
}
