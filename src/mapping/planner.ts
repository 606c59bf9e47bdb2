import { dataKeys, isObject, readKey, type Data } from '../model/data.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/path.js';
import { conventionalRules } from './convention.js';
import { isWithin, type Definition, type Rule } from './definition.js';
import {
  admits,
  checkPath,
  childOf,
  isGetterOnly,
  isSubclass,
  membersOf,
  modelOf,
  shapeOf,
  typeOf,
  UNKNOWN,
  type TypeId,
} from './members.js';
import type { ItemKey, MappingOptions } from './options.js';
import { converters, missingMapping, type PairTable } from './pair-table.js';
import type { Plan, Step } from './plan.js';
import { reversed } from './reverse.js';
import { Slot, type Place } from './slot.js';

/** Works out, as they are needed, the plans of one mapping or merge and of all that is nested in it. */
export class Planner {
  readonly #root: Definition;
  readonly #table: PairTable | undefined;
  readonly #prepare: ((plan: Plan) => void) | undefined;
  readonly #plans = new Map<Definition, Plan>();
  readonly #conventional = new Map<Model, [Model, Model, MappingOptions, Plan][]>();

  /** A merge has no table: it matches names exactly, and copies what no model rules out. */
  constructor(root: Definition, table?: PairTable, prepare?: (plan: Plan) => void) {
    this.#prepare = prepare;
    this.#root = root;
    this.#table = table;
  }

  /** The definition for a nested pair. `to` is left out where the target's type is unknown. */
  find(
    from: TypeId,
    to: TypeId | undefined,
    owner: Definition,
    id?: string,
  ): Definition | undefined {
    const table = owner === this.#root ? this.#table : (owner.home ?? this.#table);
    const isFor = (definition: Definition): boolean => {
      if (definition.from === undefined || definition.to === undefined) return false;
      const own = typeOf(definition.from);
      return (own === from || isSubclass(from, own)) && (!to || typeOf(definition.to) === to);
    };
    const registered = to && table?.find(from, to, id);
    if (id !== undefined && !registered) throw missingMapping(from, to ?? Object, id);
    // A recursive type goes by the mapping that it is in, unless a subclass has its own.
    const enclosing = id === undefined ? [owner, this.#root].find(isFor) : undefined;
    if (enclosing && !(registered && typeOf(registered.from) !== typeOf(enclosing.from)))
      return enclosing;
    if (registered || !to) return registered;
    const forward = this.#root.reverses && table?.find(to, from);
    return forward && !forward.provide ? reversed(forward) : converters.find(from, to);
  }

  plan(definition: Definition): Plan {
    let plan = this.#plans.get(definition);
    if (!plan) {
      const { from, to, options } = definition;
      const place = { from: modelOf(from), to: modelOf(to), contract: modelOf(options.contract) };
      definition.planned = true;
      this.#plans.set(definition, (plan = this.#newPlan(place, definition, to !== undefined)));
    }
    return plan;
  }

  /** The plan for a nested pair that has no definition. */
  conventional(place: Place, { options, home }: Definition): Plan {
    const from = this.#table ? shapeOf(place.from) : UNKNOWN;
    const [to, contract] = [shapeOf(place.to), shapeOf(place.contract)];
    const known = this.#conventional.get(to) ?? [];
    let plan = known.find(([a, b, c]) => a === from && b === contract && c === options)?.[3];
    if (!plan) {
      const definition = {
        options,
        rules: [],
        home: options === this.#root.options ? this.#table : home,
      };
      plan = this.#newPlan({ ...place, from: this.#table ? place.from : from }, definition, true);
      this.#conventional.set(to, [...known, [from, contract, options, plan]]);
    }
    return plan;
  }

  #newPlan(place: Place, definition: Definition, hasTarget: boolean): Plan {
    const { from, to, contract } = place;
    const { options, construct, provide, via } = definition;
    const isMerge = !this.#table;
    const hasContract = membersOf(contract).length > 0;
    const bounds = hasContract ? contract : to;
    const members = provide ? [] : membersOf(bounds);
    const key = keyFor(place, options);
    const byConvention = hasTarget && !provide && !via;

    const rules = [...definition.rules];
    for (const rule of rules) {
      if (!rule.calls) checkPath(to, rule.to);
      checkPath(from, rule.from ?? []);
    }
    if (isMerge) {
      rules.push(...members.map(sameName));
    } else if (byConvention) {
      const isRegistered = (a: TypeId, b: TypeId): unknown => this.find(a, b, definition);
      rules.unshift(...conventionalRules(place, members, definition, isRegistered));
    }
    const isOpen = !members.length || (isMerge && !hasContract && to.options.sampled);
    if (isMerge && !isOpen && typeof key === 'string' && !members.includes(key)) {
      rules.push({ ...sameName(key), onlyIfNew: true });
    }

    const inOrder = orderFor(members, options);
    const stepFor = this.#stepMaker(place, definition);
    const steps = inOrder(rules.filter((rule) => rule.from ?? rule.compute).map(stepFor));
    const named = new Set([...members, ...rules.map((rule) => rule.to[0])]);
    const isDictionary = bounds.parts.some(
      (part) => part.additionalProperties ?? part.patternProperties,
    );
    const stepsFor = (source: Data, target: Data): readonly Step[] => {
      // A class that only `construct` can make shows its members once it is made.
      const own = construct && !members.length && to.class ? dataKeys(target) : undefined;
      const others = (own ?? dataKeys(source)).filter(
        (name) =>
          !named.has(name) &&
          (isOpen || admits(bounds, name)) &&
          !definition.reverses?.rules.some((rule) => isWithin([name], rule.to)) &&
          typeof readKey(target, name) !== 'function' &&
          !isGetterOnly(to.class?.prototype ?? {}, name),
      );
      return others.length ? inOrder([...steps, ...others.map(sameName).map(stepFor)]) : steps;
    };

    // What the bridge itself says about a member replaces what its second half says.
    const overruled = rules.filter((rule) => rule.to.length).map((rule) => ({ to: rule.to }));
    const withoutOverruled = (half: Definition): Definition => {
      half.planned = true;
      const kept = half.rules.filter((rule) => !overruled.some(({ to }) => isWithin(rule.to, to)));
      return { ...half, rules: [...kept, ...overruled] };
    };
    const plan: Plan = {
      kind: 'object',
      type: typeOf(to),
      from,
      to,
      rules,
      members,
      steps,
      stepsFor: byConvention && (isOpen || isDictionary) ? stepsFor : undefined,
      key,
      construct,
      provide,
      via: via && [this.plan(via[0]), this.plan(withoutOverruled(via[1]))],
      compiled: undefined,
    };
    this.#prepare?.(plan);
    return plan;
  }

  #stepMaker({ from, to, contract }: Place, owner: Definition): (rule: Rule) => Step {
    // The keys of a dictionary share their slots, or each would be planned anew.
    const shared = new Map<string | Model, [Place, Slot]>();
    return (rule) => {
      const place = {
        from: rule.from?.reduce(childOf, from) ?? UNKNOWN,
        to: rule.calls || !rule.to.length ? UNKNOWN : rule.to.reduce(childOf, to),
        contract: rule.to.length ? rule.to.reduce(childOf, contract) : UNKNOWN,
      };
      const isExplicit = owner.rules.includes(rule);
      const [other, known] = (!isExplicit && shared.get(place.to)) || [];
      const fits = other?.from === place.from && other.contract === place.contract;
      const slot = fits ? known! : new Slot(this, owner, place, rule);
      if (!isExplicit && !fits) shared.set(place.to, [place, slot]);

      const key = rule.to.at(-1) ?? '';
      const isGetter = place.to.options.computed ?? isGetterOnly(to.class?.prototype ?? {}, key);
      return {
        rule,
        slot,
        key,
        sourceKey: rule.from && !rule.find && isPlainKey(rule.from) ? rule.from[0] : undefined,
        read: rule.compute ?? rule.find ?? ((source) => readPath(source, rule.from!)),
        assigns: isPlainKey(rule.to) && !rule.calls && !isGetter,
      };
    };
  }
}

function sameName(key: string): Rule {
  return { to: [key], from: [key] };
}

/** One key, and not one such as `constructor` that every object inherits. */
function isPlainKey(path: readonly Key[]): boolean {
  return path.length === 1 && !(path[0]! in Object.prototype);
}

/** A null on the way is the answer. */
function readPath(source: Data, path: readonly Key[]): unknown {
  let value: unknown = source;
  for (const key of path) {
    if (value == null) break;
    value = readKey(isObject(value) ? value : (Object(value) as object), key);
  }
  return value;
}

function keyFor({ from, to, contract }: Place, { key }: MappingOptions): ItemKey | undefined {
  if (typeof key !== 'object') return key;
  const types = [to, contract, from].map(typeOf);
  return [...key].find(([model]) =>
    types.some((type) => type === typeOf(model) || isSubclass(type, typeOf(model))),
  )?.[1];
}

/** Sorts steps: the first group, the declared members, any others, the last group, the actions. */
function orderFor(
  members: readonly string[],
  { first = [], last = [] }: MappingOptions,
): (steps: Step[]) => Step[] {
  const rest = members.length;
  const ranks = new Map<Key | undefined, number>([
    ...members.map((name, index) => [name, index] as const),
    ...first.map((name, index) => [name, index - first.length] as const),
    ...last.map((name, index) => [name, rest + 1 + index] as const),
    [undefined, rest + 1 + last.length],
  ]);
  const rank = (step: Step): number => ranks.get(step.rule.to[0]) ?? rest;
  return (steps) => steps.sort((a, b) => rank(a) - rank(b));
}
