import type { Model } from '../../model/model.js';
import type { SchemaNode } from '../../model/schema-node.js';
import type { Reads } from '../../model/values/json-copy.js';
import type { Key } from '../../model/values/path.js';
import { remember } from '../../model/values/remember.js';
import { judge } from './validator/fits.js';
import { readsOf } from './validator/reads.js';

/** Which nodes a value was found to fit, so that after a change only those that read it are asked again. */
export class Verdicts {
  readonly #value: unknown;
  readonly #fits: ReturnType<typeof judge>;
  readonly #given = new Map<SchemaNode, boolean>();
  /** Under `/a/b` the nodes that read something there, and under `/a/b/` those that read all of it. */
  readonly #readers = new Map<string, SchemaNode[]>();

  constructor(value: unknown) {
    this.#value = value;
    this.#fits = judge(value);
  }

  /** Whether the value, of which this much is known, fits a node. */
  on(node: SchemaNode, model: Model): boolean {
    return remember(this.#given, node, () => this.#fits(node, model));
  }

  /** Whether every verdict still holds after changes at these paths inside the value. */
  hold(paths: readonly (readonly Key[])[], model: Model): boolean {
    if (!this.#readers.size)
      for (const node of this.#given.keys()) this.#index(node, readsOf(node), '');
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
    return [...concerned].every((node) => fits(node, model) === this.#given.get(node));
  }

  #index(node: SchemaNode, reads: Reads, place: string): void {
    for (const name of reads ? [place] : [place, `${place}/`])
      remember(this.#readers, name, () => []).push(node);
    for (const [key, inner] of reads ?? []) this.#index(node, inner, `${place}/${key}`);
  }
}
