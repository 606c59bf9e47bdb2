import { newValue } from '../../model/create-value.js';
import { FormtieError } from '../../model/formtie-error.js';
import type { Model } from '../../model/model.js';
import { toKeys, type Key } from '../../model/path.js';
import { announce } from '../../state/watchers.js';
import { sameData } from '../../validation/json-copy.js';
import type { Wording } from '../../validation/wording.js';
import type { WidgetFactory } from '../../widgets/widget-factory.js';
import { takeFromControl, valueAt, type Named } from './markup-value.js';

const idOf = (keys: readonly Key[]): string => `${keys.join('.')}.`;

/** The value of a form that was given none. It starts as the markup has it, and grows with it. */
export class MarkupStart {
  readonly value: unknown;
  /** The paths that have had their say. */
  readonly #seen = new Set<string>();
  /** How many rows the markup had for each list. */
  #rows = new Map<string, number>();

  constructor(model: Model) {
    this.value = newValue(model);
  }

  /** Takes in the controls that are new, and the lists whose rows have come or gone. */
  take(model: Model, controls: readonly Named[], factory: WidgetFactory, wording: Wording): void {
    const { value } = this;
    const rebuilt = this.#emptyReshapedLists(controls);
    const fresh = newValue(model);
    const due = controls.filter(({ path }) => {
      const id = idOf(toKeys(path));
      if (rebuilt.some((list) => id.startsWith(list))) return true;
      // What code has put there since is not the markup's to replace.
      const held = valueAt(value, path);
      return !this.#seen.has(id) && (held === undefined || sameData(held, valueAt(fresh, path)));
    });
    for (const control of due) {
      try {
        takeFromControl(model, value, control, factory, wording);
      } catch (error) {
        // A setter may refuse what the markup holds. The object has the last word.
        if (error instanceof FormtieError) throw error;
      }
    }
    for (const { path } of controls) this.#seen.add(idOf(toKeys(path)));
  }

  #emptyReshapedLists(controls: readonly Named[]): string[] {
    const before = this.#rows;
    const rows = (this.#rows = new Map<string, number>());
    for (const { path } of controls) {
      toKeys(path).forEach((key, index, keys) => {
        if (!/^\d+$/.test(String(key))) return;
        const id = idOf(keys.slice(0, index));
        rows.set(id, Math.max(rows.get(id) ?? 0, Number(key) + 1));
      });
    }
    return [...new Set([...before.keys(), ...rows.keys()])].filter((id) => {
      const count = rows.get(id) ?? 0;
      const list = valueAt(this.value, id);
      // Where the lengths agree, code has changed the list along with the markup.
      if (count === before.get(id) || !Array.isArray(list) || list.length === count) return false;
      announce(list);
      list.length = 0;
      return true;
    });
  }
}
