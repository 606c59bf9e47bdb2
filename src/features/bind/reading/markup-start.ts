import { optionsOf } from '../../../elements/native/control-content.js';
import { FormtieError } from '../../../model/errors/formtie-error.js';
import type { Model } from '../../../model/model.js';
import { sameData } from '../../../model/values/equality.js';
import { newItem, newValue } from '../../../model/values/new-value.js';
import { toKeys, valueAt } from '../../../model/values/path.js';
import { announce } from '../../../state/watchers.js';
import type { Wording } from '../../../validation/wording.js';
import type { WidgetFactory } from '../../../widgets/widget-factory.js';
import { modelAt, type Named } from '../paths.js';
import { idOf, rowsIn } from '../rows/row-numbers.js';
import { takeFromControl } from './control-value.js';

/** The value of a form that was given none. It starts as the markup has it, and grows with it. */
export class MarkupStart {
  readonly value: unknown;
  /** The paths that have had their say, and as what kind. */
  readonly #seen = new Map<string, string | undefined>();
  readonly #met = new WeakSet<Element>();
  #rows = new Map<string, Element[]>();

  constructor(model: Model) {
    this.value = newValue(model);
  }

  /** Reads the controls that are new, and the lists whose rows have come, gone or moved. */
  take(model: Model, controls: readonly Named[], factory: WidgetFactory, wording: Wording): void {
    const { value } = this;
    const rebuilt = this.#reshapeLists(model, controls);
    const fresh = newValue(model);
    const kindAt = ({ path }: Named): string | undefined => modelAt(model, value, path)?.kind;
    const due = controls.filter((control) => {
      const { element, path } = control;
      const id = idOf(toKeys(path));
      if (rebuilt.some((list) => id.startsWith(list))) return true;
      const held = valueAt(value, path);
      // What code has put there since is not the markup's to replace.
      if (!this.#seen.has(id)) return held === undefined || sameData(held, valueAt(fresh, path));
      if (element.matches('[type=checkbox]')) {
        // A second checkbox makes a list of what was a boolean.
        const [was, kind] = [this.#seen.get(id), kindAt(control)];
        if (was && kind && (was === 'array') !== (kind === 'array')) return true;
        return kind === 'array' && !this.#met.has(element) && element.matches(':checked');
      }
      if (this.#met.has(element) || !element.matches('select:not([multiple])')) return false;
      return !optionsOf(element).some((each) => each.value === String(held));
    });
    for (const control of due) {
      try {
        takeFromControl(model, value, control, factory, wording);
      } catch (error) {
        // A setter may refuse what the markup holds. The object has the last word.
        if (error instanceof FormtieError) throw error;
      }
    }
    for (const control of controls) {
      this.#seen.set(idOf(toKeys(control.path)), kindAt(control));
      this.#met.add(control.element);
    }
  }

  #reshapeLists(model: Model, controls: readonly Named[]): string[] {
    const before = this.#rows;
    const now = (this.#rows = rowsIn(controls));
    return [...new Set([...before.keys(), ...now.keys()])].filter((id) => {
      const [earlier = [], rows = []] = [before.get(id), now.get(id)];
      const list = valueAt(this.value, id);
      if (!Array.isArray(list)) return false;
      // Where the length has kept up, code has changed the list along with the markup.
      const isCurrent =
        rows.length === earlier.length
          ? rows.every((row, index) => row === earlier[index])
          : rows.length === list.length;
      if (isCurrent) return false;
      announce(list);
      // A row that stays is the same object, with whatever it holds that has no control.
      const items = list.splice(0);
      for (const [index, row] of rows.entries()) {
        const item = modelAt(model, this.value, id + index);
        list[index] = items[earlier.indexOf(row)] ?? (item && newItem(item));
      }
      return true;
    });
  }
}
