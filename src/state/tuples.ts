import type { Edit } from './edit.js';
import type { Field } from './field.js';
import type { Hooks } from './hooks.js';
import { announce } from './watchers.js';

const COUNTED = /^(number|integer|bigint|date)$/;

/** Lists whose first places each have a type of their own. */
export class Tuples implements Hooks {
  /** The places that showed nothing when they were last read. */
  readonly #blank = new WeakSet<Field>();

  /** A skipped place needs some number, but one that nobody entered must not be submitted. */
  check(place: Field, _changed: boolean, { by, field }: Edit): void {
    const { parent, value, input } = place;
    if (place.role !== 'item' || !parent!.model.slots) return;
    const isInvented = by === 'user' && this.#blank.has(place) && isBeside(place, field);
    if (isInvented && (value ?? null) !== null && COUNTED.test(place.kind)) {
      input.enter(undefined);
      input.hold({ finding: { code: 'required' }, text: '' });
    }
    this.#blank[place.shown === undefined ? 'add' : 'delete'](place);
  }

  /** Emptying the last place that is filled shortens the tuple. */
  empty({ role, key, parent }: Field): true | undefined {
    const items = parent?.container as unknown[] | undefined;
    if (role !== 'item' || !items || key !== items.length - 1 || key >= parent!.model.slots)
      return undefined;
    announce(items);
    items.pop();
    return true;
  }
}

/** Whether a field is another place of the same tuple, or is inside one. */
function isBeside(place: Field, field: Field | undefined): boolean {
  if (!field || field === place) return false;
  return field.parent === place.parent || isBeside(place, field.parent);
}
