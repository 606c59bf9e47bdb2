import type { Model } from '../../model/model.js';
import type { Part } from '../../model/part.js';
import type { Key } from '../../model/values/path.js';
import { remember } from '../../model/values/remember.js';
import { judge } from '../fits.js';
import { readsOf, type Reads } from '../reads.js';

/** Which parts a value was found to fit, so that after a change only those that read it are asked again. */
export class Verdicts {
  readonly #value: unknown;
  readonly #fits: ReturnType<typeof judge>;
  readonly #given = new Map<Part, boolean>();
  /** Under `/a/b` the parts that read something there, and under `/a/b/` those that read all of it. */
  readonly #readers = new Map<string, Part[]>();

  constructor(value: unknown) {
    this.#value = value;
    this.#fits = judge(value);
  }

  /** Whether the value, of which this much is known, fits a part. */
  on(part: Part, model: Model): boolean {
    return remember(this.#given, part, () => this.#fits(part, model));
  }

  /** Whether every verdict still holds after changes at these paths inside the value. */
  hold(paths: readonly (readonly Key[])[], model: Model): boolean {
    if (!this.#readers.size)
      for (const part of this.#given.keys()) this.#index(part, readsOf(part), '');
    const places = new Set<string>();
    for (const path of paths) {
      let place = '';
      for (const key of path) {
        places.add(`${place}/`);
        place += `/${key}`;
      }
      places.add(place);
    }
    const concerned = new Set([...places].flatMap((place) => this.#readers.get(place) ?? []));
    const fits = judge(this.#value);
    return [...concerned].every((part) => fits(part, model) === this.#given.get(part));
  }

  #index(part: Part, reads: Reads, place: string): void {
    for (const name of reads ? [place] : [place, `${place}/`])
      remember(this.#readers, name, () => []).push(part);
    for (const [key, inner] of reads ?? []) this.#index(part, inner, `${place}/${key}`);
  }
}
