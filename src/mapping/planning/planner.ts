import { sameItems } from '../../model/values/equality.js';
import { remember } from '../../model/values/remember.js';
import type { Definition } from '../defining/definition.js';
import { converters, missingMapping, type PairTable } from '../defining/pair-table.js';
import { reversed } from '../defining/reverse.js';
import { membersOf } from './members.js';
import { newPlan } from './new-plan.js';
import type { Place, Plan } from './plan.js';
import { isSubclass, modelOf, shapeOf, typeOf, UNKNOWN, type TypeId } from './types.js';

type Found = Definition | undefined;

/** Works out, as they are needed, the plans of one mapping or merge and of all that is nested in it. */
export class Planner {
  /** A merge uses no registry, matches names exactly, and copies what no model rules out. */
  readonly isMerge: boolean;
  readonly isWayBack: boolean;
  /** The routes that some member asked for by name, whose targets are not for just any other. */
  readonly particular = new Set<unknown>();
  readonly #plans = new Map<Definition, Plan>();
  readonly #reversals = new Map<Definition, Definition>();
  readonly #conventional = new Map<unknown, [key: unknown[], Plan][]>();

  constructor(
    readonly root: Definition,
    readonly table?: PairTable,
    readonly compile?: (plan: Plan) => Plan['compiled'],
  ) {
    this.isMerge = !table;
    this.isWayBack = Boolean(root.reverses && !root.reverses.reverses);
  }

  /** The definition for a nested pair. `to` is left out where the target's type is unknown. */
  find(from: TypeId, to: TypeId | undefined, owner: Definition, id?: string): Found {
    const table = this.tableOf(owner);
    const registered = to && table?.find(from, to, id);
    if (id !== undefined) {
      if (registered) return registered;
      const forward = owner.reverses && to && table?.find(to, from, id);
      if (forward) return this.#reversed(forward);
      throw missingMapping(from, to ?? Object, id);
    }
    // A recursive type goes by the mapping that it is in, unless a subclass has its own.
    const enclosing = [owner, this.root].find((definition) => isFor(definition, from, to));
    const isNarrower = registered && typeOf(registered.from) !== typeOf(enclosing?.from);
    if (enclosing && !isNarrower) return enclosing;
    if (registered || !to) return registered;
    const forward = this.root.reverses && table?.find(to, from);
    return forward && !forward.provide ? this.#reversed(forward) : converters.find(from, to);
  }

  /** The definition between a class and plain data, if it has as many of its keys as the class has. */
  findByKeys({ from, to }: Place, keys: readonly string[], owner: Definition) {
    const isBack = this.isWayBack && !to.class;
    const typed = isBack ? from : to;
    const wanted = isBack ? membersOf(to) : keys;
    const least = typed.keys.filter((key) => wanted.includes(key)).length;
    const found = typed.class && this.tableOf(owner)?.bestFit(wanted, typed.class, least || 1);
    if (!found || !isBack) return from.class ? undefined : found;
    return found.provide ? undefined : this.#reversed(found);
  }

  plan(definition: Definition): Plan {
    return remember(this.#plans, definition, () => {
      const { from, to, options } = definition;
      const place = { from: modelOf(from), to: modelOf(to), contract: modelOf(options.contract) };
      for (let one: Found = definition; one; one = one.reverses) one.planned = true;
      return newPlan({ ...place, planner: this, definition });
    });
  }

  /** The plan for a nested pair that has no definition. */
  conventional(place: Place, owner: Definition): Plan {
    const key = [...[place.to, place.from, place.contract].map(shapeOf), owner.options];
    const known = remember(this.#conventional, key[0], () => []);
    const definition = { options: owner.options, rules: [], home: this.tableOf(owner) };
    let plan = known.find(([other]) => sameItems(other, key))?.[1];
    if (!plan)
      known.push([key, (plan = newPlan({ ...place, planner: this, definition, isNested: true }))]);
    return plan;
  }

  tableOf(owner: Definition): PairTable | undefined {
    return owner === this.root ? this.table : (owner.home ?? this.table);
  }

  #reversed(forward: Definition): Definition {
    return remember(this.#reversals, forward, () => reversed(forward));
  }
}

function isFor({ from, to, provide }: Definition, source: TypeId, target?: TypeId): boolean {
  if (from === undefined || to === undefined || provide) return false;
  const own = typeOf(from);
  // Any plain object would pass for a source that has no model.
  if (own === typeOf(UNKNOWN) && !target) return false;
  return (own === source || isSubclass(source, own)) && (!target || typeOf(to) === target);
}
