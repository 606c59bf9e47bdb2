import { emptyObject } from '../model/create-value.js';
import { isObject, type Data } from '../model/data.js';
import { FormtieError } from '../model/formtie-error.js';
import { toKeys, type Path } from '../model/path.js';
import type { ModelSource } from '../model/to-model.js';
import { irreversibleIn, unmappedBy } from './checks.js';
import { revision, type Definition, type Rule } from './definition.js';
import { isSame } from './identity.js';
import { Journal } from './journal.js';
import { mapEach, visitAll, type Sources } from './many.js';
import type {
  ArgumentOf,
  Given,
  Immutable,
  Member,
  PathTo,
  RequiredMembers,
  SetterOf,
  ValueAt,
} from './member-types.js';
import { isCollectionType, isSubclass, membersOf, modelOf, nameOf } from './members.js';
import type { ConvertOptions, MappingOptions } from './options.js';
import { defaultTable, type PairTable } from './pair-table.js';
import type { Plan } from './plan.js';
import { Planner } from './planner.js';
import { reversed } from './reverse.js';
import { Run } from './run.js';
import { Slot } from './slot.js';
import { build, transfer } from './transfer.js';

/** Gives a member's value. `index` is the source's place among many; `target` is as filled so far. */
export type Compute<Source, Target, Value> = (
  source: Immutable<Source>,
  index: number,
  target: Target,
) => Given<Value> | undefined;

/** A mapping, whatever its types. */
export type AnyMapping = Pick<Mapping, typeof missing>;

declare const missing: unique symbol;

/**
 * Turns a `Source` into a `Target`. The methods that configure it change it, and return it.
 * `Missing` is for the compiler: the members still to be given where the target has no model.
 */
export class Mapping<Source = unknown, Target = unknown, Missing = never> {
  /** Carries `Missing` for the compiler; never set. */
  declare readonly [missing]: Missing;
  /** @internal */
  readonly definition: Definition;
  /** @internal The registry that it was found in. */
  readonly table: PairTable | undefined;
  /** @internal Lets `compile` attach generated code to each new plan. */
  prepare: ((plan: Plan) => void) | undefined;
  #plan: Plan | undefined;
  #items: Slot | undefined;
  #revision = -1;

  /** @internal */
  constructor(definition: Definition, table?: PairTable) {
    this.definition = definition;
    this.table = table;
  }

  /**
   * Fills a member from a path of the source, or from a function that is called afresh each time.
   * `undefined` leaves the member alone.
   */
  map<const To extends Member<Target>>(
    member: To,
    from: PathTo<Source, ValueAt<Target, To>> | Compute<Source, Target, ValueAt<Target, To>>,
  ): Mapping<Source, Target, Exclude<Missing, To>>;
  /** Fills a member, or each of its items, with a mapping or the one that has an identifier. */
  map<const To extends Member<Target>>(
    member: To,
    from: Member<Source> | Compute<Source, Target, unknown>,
    using: AnyMapping | string,
  ): Mapping<Source, Target, Exclude<Missing, To>>;
  map(member: Path, from: unknown, using?: AnyMapping | string): unknown {
    const nested = typeof using === 'object' ? (using as Mapping).definition : using;
    return this.#add(member, { ...readerOf(from), using: nested });
  }

  /**
   * Fills a member from one of another type.
   *
   * @example
   * toDto.convert('price', 'amount', { display: { currency: 'EUR' } });
   */
  convert<const To extends Member<Target>>(
    member: To,
    from: Member<Source>,
    options?: ConvertOptions,
  ): Mapping<Source, Target, Exclude<Missing, To>> {
    return this.#add(member, { ...options, ...readerOf(from) });
  }

  /** Gives a member the same value every time. Plain data is copied for each target. */
  constant<const To extends Member<Target>>(
    member: To,
    value: ValueAt<Target, To>,
  ): Mapping<Source, Target, Exclude<Missing, To>> {
    return this.#add(member, { compute: () => value });
  }

  /** Passes a value to a method of the target: `call('setName', 'name')`. */
  call<Name extends SetterOf<Target>>(
    method: Name,
    from:
      PathTo<Source, ArgumentOf<Target, Name>> | Compute<Source, Target, ArgumentOf<Target, Name>>,
  ): this {
    return this.#add([method], { ...readerOf(from), calls: true });
  }

  /** Leaves members alone, and out of `unmapped()`. */
  ignore<const To extends Member<Target>>(
    ...members: To[]
  ): Mapping<Source, Target, Exclude<Missing, To>> {
    for (const member of members) this.#add(member, {});
    return this as never;
  }

  /** Runs an action once the members are filled. */
  after(
    action: (source: Immutable<Source>, target: Target, index: number) => void,
  ): Mapping<Source, Target> {
    const compute: Rule['compute'] = (source, index, target) =>
      action(source as Immutable<Source>, target as Target, index);
    return this.#change({ rules: [...this.definition.rules, { to: [], compute }] });
  }

  /** Makes each new target with a function. Its members are then filled as usual. */
  construct(create: (source: Immutable<Source>, index: number) => Target): Mapping<Source, Target> {
    return this.#change({ construct: create as Definition['construct'] });
  }

  /** Makes the target for a source. Given an existing target, it updates that as `merge` does. */
  apply(this: Mapping<Source, Target>, source: Immutable<Source>, existing?: Target): Target {
    // `sources.map(mapping.apply)` would pass an index here.
    if (existing !== undefined && !isObject(existing)) {
      throw new FormtieError('bad-target', `${String(existing)} is not an object to update.`);
    }
    return this.#apply(source, undefined, existing);
  }

  /** Maps every source into a new array; a promise of it for an async iterable. */
  applyAll(
    this: Mapping<Source, Target>,
    sources: Iterable<Immutable<Source>> | ReadonlyMap<unknown, Immutable<Source>>,
  ): Target[];
  applyAll(
    this: Mapping<Source, Target>,
    sources: AsyncIterable<Immutable<Source>>,
  ): Promise<Target[]>;
  /** Adds the targets to an array, a `Set` or a `Map`, whose keys are `keyOf` or else the index. */
  applyAll<
    Into extends Target[] | Set<Target> | Map<unknown, Target>,
    From extends Sources<Immutable<Source>>,
  >(
    this: Mapping<Source, Target>,
    sources: From,
    into: Into,
    keyOf?: (target: Target, index: number) => Into extends Map<infer K, unknown> ? K : never,
  ): From extends AsyncIterable<unknown> ? Promise<Into> : Into;
  applyAll(
    sources: Sources<unknown>,
    into: Target[] | Set<Target> | Map<unknown, Target> = [],
    keyOf?: (target: Target, index: number) => unknown,
  ): unknown {
    const keys = sources instanceof Map ? [...sources.keys()] : undefined;
    const add = (source: unknown, index: number): void => {
      const target = this.#apply(source, index);
      if (Array.isArray(into)) into.push(target);
      else if (into instanceof Set) into.add(target);
      else {
        const key = keyOf ? keyOf(target, index) : keys ? keys[index] : index;
        if (into.has(key)) {
          const message = `Two items have the key "${String(key)}". Keys must differ.`;
          throw new FormtieError('duplicate-key', message, { path: [index] });
        }
        into.set(key, target);
      }
    };
    return visitAll(sources, add, () => into);
  }

  /** Maps each source only when its target is asked for. */
  applyEach(
    this: Mapping<Source, Target>,
    sources: Iterable<Immutable<Source>> | ReadonlyMap<unknown, Immutable<Source>>,
  ): Generator<Target>;
  applyEach(
    this: Mapping<Source, Target>,
    sources: AsyncIterable<Immutable<Source>>,
  ): AsyncGenerator<Target>;
  applyEach(sources: Sources<unknown>): unknown {
    return mapEach(sources, (source, index) => this.#apply(source, index));
  }

  /**
   * Maps a cursor again and again, for as long as a condition holds.
   *
   * @example
   * const people = [...toPerson.applyWhile(reader, () => reader.read())];
   */
  *applyWhile<Cursor extends Source>(
    this: Mapping<Source, Target>,
    cursor: Cursor,
    condition: (cursor: Cursor, index: number) => boolean,
  ): Generator<Target> {
    for (let index = 0; condition(cursor, index); index++) yield this.#apply(cursor, index);
  }

  /**
   * Applies every source to one target, new or given.
   *
   * @example
   * mapping(Order, Summary).map('total', (order, _, sum) => sum.total + order.amount).gather(orders);
   */
  gather<From extends Sources<Immutable<Source>>>(
    this: Mapping<Source, Target>,
    sources: From,
    target?: Target,
  ): From extends AsyncIterable<unknown> ? Promise<Target> : Target {
    const journal = new Journal();
    return visitAll<unknown, unknown>(
      sources,
      (source, index) => (target = this.#apply(source, index, target, journal)),
      () => target ?? emptyObject(this.plan.to),
    ) as never;
  }

  /** A new mapping for the way back. It leaves out the members that `irreversible()` names. */
  reverse(): Mapping<Target, Source> {
    return new Mapping(reversed(this.definition), this.table);
  }

  /** The members that `reverse()` can't invert: computed, constant, printed or set by a method. */
  irreversible(): string[] {
    return irreversibleIn(this.plan);
  }

  /** A new mapping that goes through this one and then the next. */
  bridge<Next>(this: Mapping<Source, Target>, next: Mapping<Target, Next>): Mapping<Source, Next> {
    const via = [this.definition, next.definition] as const;
    const { key } = via[1].options;
    return new Mapping(
      { from: via[0].from, to: via[1].to, options: { key }, rules: [], via, home: via[0].home },
      this.table,
    );
  }

  /** The paths of the target that nothing fills. Assert in a test that there are none. */
  unmapped(): string[] {
    return unmappedBy(this.plan);
  }

  /** @internal */
  get plan(): Plan {
    if (this.#revision === revision.current) return this.#plan!;
    const { definition } = this;
    const planner = new Planner(
      definition,
      this.table ?? definition.home ?? defaultTable,
      this.prepare,
    );
    const plan = planner.plan(definition);
    const isRecord = plan.provide ?? plan.via ?? plan.steps.length > 0;
    const place = { from: plan.from, to: plan.to, contract: modelOf(definition.options.contract) };
    // The models may be of lists or of single values, which have no members to plan.
    const isOther =
      isCollectionType(plan.to) || (plan.to.type !== 'object' && plan.to.type !== 'any');
    this.#items =
      !isRecord && isOther
        ? new Slot(planner, { ...definition, from: undefined }, place)
        : undefined;
    this.#revision = revision.current;
    return (this.#plan = plan);
  }

  #apply(source: unknown, index?: number, existing?: Target, journal?: Journal): Target {
    const { plan } = this;
    const run = new Run(existing ? (journal ?? new Journal()) : undefined);
    try {
      if (
        source == null ||
        ((!isObject(source) || Array.isArray(source)) && !takesAnything(plan))
      ) {
        const given = Array.isArray(source)
          ? 'a list. Use applyAll'
          : `${String(source)}. Give an object`;
        throw new FormtieError('bad-source', `The source for ${nameOf(plan.type)} is ${given}.`);
      }
      if (this.#items) {
        const target = transfer(this.#items, source, run, 0, existing);
        return (existing && isSame(existing, target) ? existing : target) as Target;
      }
      const target = build(plan, source as Data, run, index ?? 0, existing as Data | undefined);
      return existing ?? (target as Target);
    } catch (thrown) {
      throw run.fail(run.blame(thrown, index === undefined ? [] : [index]));
    }
  }

  /** The latest word on a member replaces the earlier. */
  #add(member: Path, rule: Omit<Rule, 'to'>): never {
    const to = keysOf(member);
    const others = this.definition.rules.filter(
      (old) => rule.calls || String(old.to) !== String(to),
    );
    return this.#change({ rules: [...others, { ...rule, to }] });
  }

  #change(changes: Partial<Definition>): never {
    if (Object.assign(this.definition, changes).planned) revision.current++;
    return this as never;
  }
}

function takesAnything({ from, provide }: Plan): boolean {
  return (
    from.type !== 'object' ||
    isSubclass(from.class, Array) ||
    Boolean(provide && !membersOf(from).length)
  );
}

function keysOf(member: Path): readonly (string | number)[] {
  const keys = toKeys(member);
  if (Array.isArray(keys) && keys.length) return keys as readonly (string | number)[];
  throw new FormtieError(
    'bad-mapping',
    `"${String(member)}" is not a member. Give its name or path.`,
  );
}

function readerOf(from: unknown): Pick<Rule, 'from' | 'compute'> {
  return typeof from === 'function'
    ? { compute: from as Rule['compute'] }
    : { from: keysOf(from as Path) };
}

/**
 * Starts a mapping between two models. Members with the same name and an assignable type are mapped
 * by convention, into nested objects and lists too.
 *
 * @example
 * const toDto = mapping(Car, CarDto).map('colour', 'color');
 * toDto.apply(car);
 */
export function mapping<Source = unknown, Target = unknown>(
  from: ModelSource<Source> | undefined,
  to: ModelSource<Target>,
  options?: MappingOptions<NoInfer<Target>>,
): Mapping<Source, Target>;
/** Starts a mapping to a TypeScript type. With no model to go by, every member must be given. */
export function mapping<Source, Target>(
  from?: ModelSource<Source>,
  to?: undefined,
  options?: MappingOptions<Target>,
): Mapping<Source, Target, RequiredMembers<Target>>;
export function mapping(
  from?: ModelSource,
  to?: ModelSource,
  options: MappingOptions = {},
): unknown {
  return new Mapping({ from, to, options: { ...options }, rules: [] });
}
