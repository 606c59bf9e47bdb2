import type { Path } from '../../../model/values/path.js';
import { lengthAt } from '../paths.js';

/** Past a list's end, a number this high is a label, such as the time at which the row was added. */
export const LABEL = 1000;

/** The positions that row numbers stand for in a list of the page's, which the markup may show a part of. */
export class RowPlaces {
  readonly #known = new Map<string, number>();
  /** The numbers whose controls are gone, and whose places are still kept. */
  #gone: string[] = [];
  /** The list's length, with the rows that code has removed and the markup has yet to. */
  #longest = 0;
  /** The list's length when its rows were last placed. */
  #placed = 0;

  constructor(readonly path: Path) {}

  /** Notes the list's length. True if it has lost the rows whose controls are gone. */
  measure(value: unknown): boolean {
    const length = lengthAt(value, this.path);
    this.#longest = Math.max(this.#longest, length);
    const held = this.#gone.filter((number) => this.#known.get(number)! < this.#longest);
    return this.#gone.length > 0 && held.length === this.#longest - length;
  }

  /** Each number keeps its place, until a row before it has left both the markup and the list. */
  place(numbers: string[], value: unknown): Map<string, number> {
    const known = this.#known;
    const length = lengthAt(value, this.path);
    const present = new Set(numbers);
    this.#gone = [...known.keys()].filter((number) => !present.has(number));
    if (this.measure(value)) this.#closeGaps(length);
    const added = numbers.filter((number) => !known.has(number));
    // New rows go after the list's end, unless code has just added an item for each.
    let next = this.#placed + added.length === length ? this.#placed : length;
    this.#placed = length;
    // Rows that are numbered from 0 without a gap are where they say, whatever came before.
    if (
      Number(numbers.at(-1)) === numbers.length - 1 ||
      (!known.size && numbers.length === length)
    ) {
      numbers.forEach((number, rank) => known.set(number, rank));
      return known;
    }
    let isLiteral = [...known].every(([number, position]) => Number(number) === position);
    for (const position of known.values()) next = Math.max(next, position + 1);
    for (const number of added) {
      isLiteral &&= Number(number) < Math.max(length, LABEL);
      known.set(number, isLiteral ? Number(number) : next);
      next = Math.max(next, known.get(number)! + 1);
    }
    return known;
  }

  #closeGaps(length: number): void {
    const known = this.#known;
    const gaps = this.#gone.map((number) => known.get(number)!);
    for (const number of this.#gone.splice(0)) known.delete(number);
    for (const [number, position] of known)
      known.set(number, position - gaps.filter((gap) => gap < position).length);
    this.#longest = length;
  }
}
