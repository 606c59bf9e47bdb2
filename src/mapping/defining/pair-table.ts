import { revision } from '../../model/classes/registered-types.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { membersOf } from '../planning/members.js';
import { isSubclass, modelOf, nameOf, typeOf, type TypeId } from '../planning/types.js';
import type { Definition } from './definition.js';

/** Definitions by source type, target type and identifier. */
export class PairTable {
  readonly #bySource = new Map<unknown, { to: TypeId; id?: string; definition: Definition }[]>();

  /** The latest for a pair wins. */
  add(definition: Definition, id?: string): void {
    const from = typeOf(definition.from);
    const entry = { to: typeOf(definition.to), id, definition };
    const others = this.#bySource.get(from)?.filter((old) => old.to !== entry.to || old.id !== id);
    this.#bySource.set(from, [entry, ...(others ?? [])]);
    revision.current++;
  }

  /** Looks from the source's class up through its bases. A subclass of the target will do. */
  find(from: unknown, to: TypeId, id?: string): Definition | undefined {
    for (let type = from; type; type = Object.getPrototypeOf(type)) {
      const entries = this.#bySource.get(type)?.filter((entry) => entry.id === id);
      const exact = entries?.find((entry) => entry.to === to);
      const found = exact ?? entries?.find((entry) => isSubclass(entry.to, to));
      if (found) return found.definition;
    }
    return undefined;
  }

  /** The definitions to a type that plain data could be the source of. */
  fromSchemas(to: TypeId, id?: string): Definition[] {
    return [...this.#bySource]
      .flatMap(([from, entries]) => (typeof from === 'function' ? [] : entries))
      .filter((entry) => entry.to === to && entry.id === id)
      .map((entry) => entry.definition);
  }

  /** Of those, the one whose source has most of these keys, and at least so many. */
  bestFit(keys: readonly string[], to: TypeId, least: number, id?: string): Definition | undefined {
    const fit = ({ from }: Definition): number => {
      const members = membersOf(modelOf(from));
      // A source with no model takes any data, but less well than one that shares a key with it.
      return members.length ? members.filter((key) => keys.includes(key)).length : 0.5;
    };
    const fitting = this.fromSchemas(to, id).filter((one) => fit(one) >= least);
    return fitting.sort((a, b) => fit(b) - fit(a))[0];
  }
}

/** What the default registry holds. */
export const defaultTable = /* @__PURE__ */ new PairTable();

/** The conversions that hold in every registry, and in `merge`. */
export const converters = /* @__PURE__ */ new PairTable();

export function missingMapping(from: TypeId, to: TypeId, id?: string): FormtieError {
  const pair = `${id === undefined ? '' : `"${id}" `}from ${nameOf(from)} to ${nameOf(to)}`;
  return new FormtieError('no-mapping', `There is no mapping ${pair}. Add one to the registry.`);
}
