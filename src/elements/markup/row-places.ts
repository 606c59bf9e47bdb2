import type { Path } from '../../model/path.js';
import { valueAt } from './markup-value.js';

/** Past a list's end, a number this high is a label, such as the time at which the row was added. */
export const LABEL = 1000;

/** The positions that row numbers stand for in a list of the page's, which the markup may show a part of. */
export class RowPlaces {
  readonly #known = new Map<string, number>();
  /** The numbers whose controls are gone, and whose places are still kept. */
  #gone: string[] = [];
  #length = 0;
  /** The list's length, with the rows that code has removed and the markup has yet to. */
  #longest = 0;
  /** The list's length when its rows were last placed. */
  #placed = 0;

  constructor(readonly path: Path) {}

  /** Notes the list's length. True if it has lost the rows whose controls are gone. */
  measure(value: unknown): boolean {
    const list = valueAt(value, this.path);
    const length = (this.#length = Array.isArray(list) ? list.length : 0);
    const longest = (this.#longest = Math.max(this.#longest, length));
    const held = this.#gone.filter((number) => this.#known.get(number)! < longest);
    return this.#gone.length > 0 && held.length === longest - length;
  }

  /** Each number keeps its place, until a row before it has left both the markup and the list. */
  place(numbers: string[], value: unknown): Map<string, number> {
    const known = this.#known;
    const present = new Set(numbers);
    this.#gone = [...known.keys()].filter((number) => !present.has(number));
    if (this.measure(value)) {
      for (const gone of this.#gone.splice(0)) {
        const hole = known.get(gone)!;
        known.delete(gone);
        for (const [number, position] of known)
          if (position > hole) known.set(number, position - 1);
      }
      this.#longest = this.#length;
    }

    // Rows that are numbered from 0 without a gap are where they say, whatever came before.
    const isRanked =
      Number(numbers.at(-1)) === numbers.length - 1 ||
      (!known.size && numbers.length === this.#length);
    let isLiteral = [...known].every(([number, position]) => Number(number) === position);
    // New rows go after the list's end, unless code has just added an item for each.
    const added = numbers.filter((number) => !known.has(number)).length;
    const start = this.#placed + added === this.#length ? this.#placed : this.#length;
    this.#placed = this.#length;
    let next = [...known.values()].reduce((end, position) => Math.max(end, position + 1), start);
    for (const [rank, number] of numbers.entries()) {
      if (known.has(number) && !isRanked) continue;
      isLiteral &&= Number(number) < Math.max(this.#length, LABEL);
      const position = isRanked ? rank : isLiteral ? Number(number) : next;
      known.set(number, position);
      next = Math.max(next, position + 1);
    }
    return known;
  }
}
