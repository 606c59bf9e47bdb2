import type { Path } from '../../model/path.js';
import { valueAt } from './markup-value.js';

/** Past a list's end, a number this high is a label, such as the time at which the row was added. */
export const LABEL = 1000;

/** The positions that row numbers stand for in a list of the page's, which the markup may show a part of. */
export class RowPlaces {
  readonly #known = new Map<string, number>();
  /** The numbers whose controls are gone, and whose places are still kept. */
  #gone: string[] = [];
  /** The list's length, with the rows that code has removed and the markup has yet to. */
  #longest = 0;

  constructor(readonly path: Path) {}

  /** Notes the list's length. True if it has lost the rows whose controls are gone. */
  measure(value: unknown): boolean {
    const length = this.#lengthIn(value);
    const longest = (this.#longest = Math.max(this.#longest, length));
    const held = this.#gone.filter((number) => this.#known.get(number)! < longest);
    return this.#gone.length > 0 && held.length === longest - length;
  }

  /** Each number keeps its place, until a row before it has left both the markup and the list. */
  place(numbers: string[], value: unknown): Map<string, number> {
    const known = this.#known;
    const length = this.#lengthIn(value);
    const present = new Set(numbers);
    this.#gone = [...known.keys()].filter((number) => !present.has(number));
    if (this.measure(value)) this.#closeUp(length);
    // Rows that are numbered from 0 without a gap are where they say.
    if (numbers.every((number, rank) => Number(number) === rank)) {
      numbers.forEach((number, rank) => known.set(number, rank));
    }

    const isWhole = !known.size && numbers.length === length;
    let isLiteral = [...known].every(([number, position]) => Number(number) === position);
    let next = [...known.values()].reduce((end, position) => Math.max(end, position + 1), length);
    for (const [rank, number] of numbers.entries()) {
      if (known.has(number)) continue;
      isLiteral &&= Number(number) < Math.max(length, LABEL);
      const position = isWhole ? rank : isLiteral ? Number(number) : next;
      known.set(number, position);
      next = Math.max(next, position + 1);
    }
    return known;
  }

  #closeUp(length: number): void {
    const known = this.#known;
    for (const gone of this.#gone.splice(0)) {
      const hole = known.get(gone)!;
      known.delete(gone);
      for (const [number, position] of known) if (position > hole) known.set(number, position - 1);
    }
    this.#longest = length;
  }

  #lengthIn(value: unknown): number {
    const list = valueAt(value, this.path);
    return Array.isArray(list) ? list.length : 0;
  }
}
