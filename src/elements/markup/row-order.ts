import { toKeys } from '../../model/path.js';
import type { Field } from '../../state/field.js';
import { nearestField } from '../../state/findings.js';
import { assign } from '../../state/observe.js';
import type { Session } from '../../state/session.js';
import type { Named } from './markup-value.js';
import { rowsIn } from './row-numbers.js';

/** Reorders a list of the page's when its `name[]` controls are reordered, as by dragging. */
export class RowOrder {
  /** The row that each control stood for, and where, when the markup was last looked at. */
  #seen = new Map<Element, { row: Field | undefined; position: number }>();

  follow(session: Session, controls: readonly Named[]): void {
    const before = this.#seen;
    this.#seen = new Map();
    const unnumbered = controls.filter(
      ({ element }) => !/[[.]\d+\]?(\.|\[[^\]]|$)/.test(nameOf(element)),
    );
    for (const [id, elements] of rowsIn(unnumbered)) {
      const [list, rest] = nearestField(session.root, toKeys(id));
      if (rest.length || !Array.isArray(list.container)) continue;
      const earlier = Array.from(elements, (element) => before.get(element));
      // Where code has moved the rows, the markup is only catching up.
      const isIntact =
        earlier.length === list.children.length &&
        earlier.every((was) => was?.row && list.children[was.position] === was.row);
      if (isIntact && earlier.some((was, position) => was!.position !== position)) {
        const rows = earlier.map((was) => was!.row!);
        rows.forEach(({ value }, position) => assign(list.container!, position, value));
        session.intendedRows = { list, rows };
        session.flush();
      }
      elements.forEach((element, position) =>
        this.#seen.set(element, { row: list.children[position], position }),
      );
    }
  }
}

const nameOf = (element: Element): string => element.getAttribute('name')!;
