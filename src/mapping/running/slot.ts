import { constructorOf } from '../../model/classes/instances.js';
import { scalarOf } from '../../model/classes/scalars.js';
import { Model } from '../../model/model.js';
import { readFieldOptions } from '../../model/readers/read-class.js';
import { toModel } from '../../model/to-model.js';
import { classOf, isObject, raw, type Class, type Data } from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import { remember } from '../../model/values/remember.js';
import type { Definition, Rule } from '../defining/definition.js';
import { branchChange, isCounterpart, isOtherKind } from '../merging/keep-or-replace.js';
import { targetKey } from '../merging/match-items.js';
import { isClosed, placeIn } from '../planning/members.js';
import type { Making, Place, Route } from '../planning/plan.js';
import type { Planner } from '../planning/planner.js';
import { chooseRoute } from '../planning/route.js';
import { isCollectionType, isSubclass, isUntyped, primitiveOf } from '../planning/types.js';
import { makeArray, updateItems } from './collections.js';
import { meansTheSame, type Conversion } from './convert.js';
import { makeObject, updateObject } from './objects.js';
import type { Run } from './run.js';
import { isRecord } from './values.js';

/** A member or an item of the target. It learns, once for each class, what becomes of a value. */
export class Slot {
  readonly place: Place;
  readonly conversion: Conversion;
  /** The target's type; the contract's where the target doesn't tell. */
  readonly type: Model;
  readonly isUntyped: boolean;
  readonly isList: boolean;
  /** Whether the author said how its values are mapped or printed. */
  readonly isParticular: boolean;
  /** Whether plain data picks its mapping here by the keys that it turns out to have. */
  readonly goesByKeys: boolean;

  readonly #places: number;
  readonly #items: Slot[] = [];
  readonly #routes = new Map<unknown, Map<unknown, Route>>();
  readonly #narrowed = new Map<Class, Slot>();
  #lastClass: unknown = {};
  #lastRoute: Route | undefined;

  constructor(
    readonly planner: Planner,
    readonly owner: Definition,
    place: Place,
    readonly rule: Partial<Rule> = {},
  ) {
    const { from, contract } = place;
    const to = rule.type ? Model.of(readFieldOptions({ type: rule.type })) : place.to;
    // JSON Schema can't say `Date`, so its `string` is no reason to convert one.
    const isTelling = contract.type !== 'string' || contract.options.native;
    const type = isUntyped(to) && isTelling ? contract : to;
    // A merge copies between like and like, so there `display` is only for the form.
    const prints = primitiveOf(type) === String && from.type !== 'string' && !planner.isMerge;
    const display = rule.display ?? (prints ? type.options.display : undefined);
    this.place = { from, to, contract };
    this.conversion = { from, to: type, display, enum: rule.enum, locale: owner.options.locale };
    this.type = type;
    this.isUntyped = isUntyped(type);
    this.isList = isCollectionType(type);
    this.isParticular = Boolean(rule.using ?? display ?? rule.enum);
    const rivals = to.class && isUntyped(from) && planner.tableOf(owner)?.fromSchemas(to.class);
    this.goesByKeys = !!rivals && rivals.some((rival) => rival.from);
    this.#places = type.slots;
  }

  /** Whether values of a primitive type need no conversion here. */
  takesAsIs(scalar: Class): boolean {
    if (this.isParticular || this.type.choices) return false;
    if (this.isUntyped) return true;
    return primitiveOf(this.type) === scalar && !this.planner.find(scalar, scalar, this.owner);
  }

  /** Whether what a source became by one route can stand here, where it would take another. */
  shares(taken: Making, route: Making): boolean {
    if (taken.type === route.type && sameItems(taken.manner, route.manner)) return true;
    const { planner, place } = this;
    const isLimited = !planner.isMerge && [place.from, place.from.child(0)].some(isClosed);
    return this.isUntyped && !this.isParticular && !isLimited && !planner.particular.has(taken);
  }

  /** What a source's value becomes where nothing stands yet. */
  make(value: unknown, run: Run, index: number): unknown {
    if (value === null || value === undefined) return value;
    const route = this.route(value);
    if (route.kind === 'value') return route.convert(value);
    const made = run.recall(value, route, this);
    if (made !== undefined) return made;
    if (route.kind === 'object') return makeObject(route, value as Data, run, index);
    return route.isArray && !run.journal
      ? makeArray(this, route, value as unknown[], run)
      : updateItems(this, route, value, run);
  }

  /**
   * What a source's value becomes where `current` stands, which is updated and given back if it can
   * be. Otherwise the result is new; if no class is declared, of that of `current` or `neighbour`.
   */
  update(value: unknown, current: unknown, run: Run, index: number, neighbour?: Data): unknown {
    if (value == null) return value;
    if (this.isUntyped && !isObject(value) && scalarOf(current)) {
      return this.#narrowedTo(constructorOf(current!)!).update(value, current, run, index);
    }
    if (isObject(current) && raw(current) === raw(value)) return raw(current);
    const existing = isRecord(current) ? current : undefined;
    const like = existing ?? neighbour;
    const route = this.route(value, current instanceof Map ? current : like);
    if (route.kind === 'value') {
      const next = route.convert(value);
      return !this.isParticular && meansTheSame(current, next, value) ? raw(current) : next;
    }
    if (route.kind === 'collection') return updateItems(this, route, value, run, current);

    // An instance of the target's own side says which class it wants.
    const own = classOf(value);
    const isWanted = !isUntyped(this.place.to) && isSubclass(own, this.type.class);
    const mayStay = !!existing && (!isWanted || existing instanceof own!);
    const isPaired = mayStay && isCounterpart(route, value as Data, existing, run, index);
    if (like && isOtherKind(this, route, value as Data, like, isPaired)) {
      return this.#narrowedTo(own!).make(value, run, index);
    }
    const made = run.recall(value, route, this);
    if (made !== undefined) return made;
    if (isPaired) return updateObject(route, value as Data, existing, run, index);
    // An instance that can update its like may still be one that can't be rebuilt.
    const isPassedOn = own === route.type && this.route(value).kind === 'value';
    const result =
      isUntyped(this.place.to) && !isPassedOn
        ? makeObject(route, value as Data, run, index)
        : this.make(value, run, index);
    run.reserved.add(result);
    return result;
  }

  /** Updates an object that can't be replaced, even from another kind, unless it has another key. */
  fill(value: Data, kept: Data, run: Run, index: number): void {
    const route = this.route(value, isRecord(kept) ? kept : undefined);
    // A getter may only pick out an object that belongs to another member.
    if (run.reserved.has(raw(kept))) return;
    const isOwn =
      route.kind === 'object' &&
      run.recall(value, route, this) !== raw(kept) &&
      (!targetKey(route, kept) || branchChange(route, value, kept, index));
    if (isOwn) updateObject(route, value, kept, run, index);
    else this.update(value, kept, run, index);
  }

  /** The slot of the item at an index. */
  item(index: number): Slot {
    const at = index < this.#places ? index : this.#places;
    return (this.#items[at] ??= this.#at(placeIn(this.place, [at], [at])));
  }

  /** `like` is the object that stands in the slot, or next to it. Its class is the target's. */
  route(value: NonNullable<unknown>, like?: object): Route {
    // A constructor is much quicker to ask for than a prototype.
    const isLast = like === undefined && value.constructor === this.#lastClass;
    return isLast ? this.#lastRoute! : this.#findRoute(value, like);
  }

  #findRoute(value: NonNullable<unknown>, like?: object): Route {
    const isOnce = this.goesByKeys && !classOf(value);
    const routes = remember(this.#routes, Object.getPrototypeOf(value), () => new Map());
    const choose = (): Route => chooseRoute(this, value, like);
    const route = isOnce ? choose() : remember(routes, like && Object.getPrototypeOf(like), choose);
    if (this.isParticular) this.planner.particular.add(route);
    if (!like && !isOnce && typeof value.constructor === 'function') {
      [this.#lastClass, this.#lastRoute] = [value.constructor, route];
    }
    return route;
  }

  /** This slot, as if it were declared to hold a class. */
  #narrowedTo(type: Class): Slot {
    return remember(this.#narrowed, type, () => this.#at({ ...this.place, to: toModel(type) }));
  }

  #at(place: Place): Slot {
    return new Slot(this.planner, this.owner, place, { ...this.rule, type: undefined });
  }
}
