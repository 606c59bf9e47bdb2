import { revision } from '../model/classes/registered-types.js';
import type { ModelSource } from '../model/model-names.js';
import type { Data } from '../model/values/data.js';
import type { Path } from '../model/values/path.js';
import { definitionOf, functionOf, keysOf, readerOf, targetOf } from './defining/arguments.js';
import { isWithin, type Definition, type Rule } from './defining/definition.js';
import type {
  ArgumentOf,
  Given,
  Immutable,
  Member,
  PathTo,
  RequiredMembers,
  SetterOf,
  ValueAt,
  Without,
} from './defining/member-types.js';
import type { ConvertOptions, MappingOptions } from './defining/options.js';
import type { PairTable } from './defining/pair-table.js';
import { reversed } from './defining/reverse.js';
import { Journal } from './merging/journal.js';
import { irreversibleIn, unmappedBy } from './planning/checks.js';
import { instantiate } from './running/instantiate.js';
import { mapAll, mapEach, visitAll, type Sources } from './running/many.js';
import { Runner, type Compiler } from './running/runner.js';
import type { Collection } from './running/values.js';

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
  #latest: Runner | undefined;

  /** @internal */
  constructor(
    /** @internal */ readonly definition: Definition,
    /** @internal The registry that it was found in. */ readonly table?: PairTable,
    /** @internal */ readonly compiler?: Compiler,
  ) {}

  /**
   * Fills a member from a path of the source, or from a function that is called afresh each time.
   * `undefined` leaves the member alone.
   */
  map<const To extends Member<Target>>(
    member: To,
    from: PathTo<Source, ValueAt<Target, To>> | Compute<Source, Target, ValueAt<Target, To>>,
  ): Mapping<Source, Target, Without<Missing, To>>;
  /** Fills a member, or each of its items, with a mapping or the one that has an identifier. */
  map<const To extends Member<Target>>(
    member: To,
    from: Member<Source> | Compute<Source, Target, unknown>,
    using: AnyMapping | string,
  ): Mapping<Source, Target, Without<Missing, To>>;
  map(member: Path, from: unknown, using?: AnyMapping | string): unknown {
    const nested = using === undefined || typeof using === 'string' ? using : definitionOf(using);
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
  ): Mapping<Source, Target, Without<Missing, To>> {
    return this.#add(member, { ...options, ...readerOf(from) });
  }

  /** Gives a member the same value every time. Plain data is copied for each target. */
  constant<const To extends Member<Target>>(
    member: To,
    value: ValueAt<Target, To>,
  ): Mapping<Source, Target, Without<Missing, To>> {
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
  ): Mapping<Source, Target, Without<Missing, To>> {
    for (const member of members) this.#add(member, {});
    return this as never;
  }

  /** Runs an action once the members are filled. */
  after(
    action: (source: Immutable<Source>, target: Target, index: number) => void,
  ): Mapping<Source, Target> {
    const act = functionOf(action);
    const compute: Rule['compute'] = (source, index, target) =>
      act(source as Immutable<Source>, target as Target, index);
    return this.#change({ rules: [...this.definition.rules, { to: [], compute }] });
  }

  /** Makes each new target with a function. Its members are then filled as usual. */
  construct(create: (source: Immutable<Source>, index: number) => Target): Mapping<Source, Target> {
    return this.#change({ construct: functionOf(create) as Definition['construct'] });
  }

  /** Makes the target for a source. Given an existing target, it updates that as `merge` does. */
  apply(this: Mapping<Source, Target>, source: Immutable<Source>, existing?: Target): Target {
    if (existing === undefined) return this.#runner.make(source) as Target;
    return this.#runner.apply(source, undefined, targetOf(existing), new Journal()) as Target;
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
  applyAll(sources: Sources<unknown>, into?: Collection, keyOf?: never): unknown {
    return mapAll(sources, this.#runner.make, into, keyOf);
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
    return mapEach(sources, this.#runner.make);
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
    for (let index = 0; condition(cursor, index); index++)
      yield this.#runner.make(cursor, index) as Target;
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
    const runner = this.#runner;
    const journal = new Journal();
    let result = target === undefined ? undefined : targetOf(target);
    return visitAll(
      sources,
      (source, index) => (result = runner.apply(source, index, result, journal) as Data),
      () => result ?? instantiate(runner.plan.to.class),
    ) as never;
  }

  /** A new mapping for the way back. It leaves out the members that `irreversible()` names. */
  reverse(): Mapping<Target, Source> {
    return new Mapping(reversed(this.definition), this.table, this.compiler);
  }

  /** The members that `reverse()` can't invert: computed, constant, printed or set by a method. */
  irreversible(): string[] {
    return irreversibleIn(this.#runner.plan);
  }

  /** A new mapping that goes through this one and then the next. */
  bridge<Next>(this: Mapping<Source, Target>, next: Mapping<Target, Next>): Mapping<Source, Next> {
    const via = [this.definition, definitionOf(next)] as const;
    const { key } = via[1].options;
    const [{ from, home }, { to }] = via;
    const definition = { from, to, options: { key }, rules: [], via, home };
    return new Mapping(definition, this.table, this.compiler);
  }

  /** The paths of the target that nothing fills. Assert in a test that there are none. */
  unmapped(): string[] {
    return unmappedBy(this.#runner.plan);
  }

  get #runner(): Runner {
    if (this.#latest?.revision === revision.current) return this.#latest;
    return (this.#latest = new Runner(this.definition, this.table, this.compiler));
  }

  /** The latest word on a member replaces the earlier. */
  #add(member: Path, rule: Omit<Rule, 'to'>): never {
    const to = keysOf(member);
    const others = this.definition.rules.filter((old) => rule.calls || !isWithin(old.to, to));
    return this.#change({ rules: [...others, { ...rule, to }] });
  }

  #change(changes: Partial<Definition>): never {
    if (Object.assign(this.definition, changes).planned) revision.current++;
    return this as never;
  }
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
export function mapping(from?: ModelSource, to?: ModelSource, options?: MappingOptions): unknown {
  return new Mapping({ from, to, options: { ...options }, rules: [] });
}
