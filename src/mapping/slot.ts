import { classOf, dataKeys, isContainer, isObject, type Class } from '../model/data.js';
import { Model } from '../model/model.js';
import { readOptions } from '../model/read-class.js';
import { toModel } from '../model/to-model.js';
import { isCollection } from './collections.js';
import { convert, type Conversion } from './convert.js';
import type { Definition, Rule } from './definition.js';
import {
  isCollectionType,
  isGetterOnly,
  isSubclass,
  isUntyped,
  scalarOf,
  tryNew,
  typeOf,
  UNKNOWN,
} from './members.js';
import type { Plan, Route } from './plan.js';
import type { Planner } from './planner.js';

/** The models of one place in the graph. */
export interface Place {
  from: Model;
  to: Model;
  contract: Model;
}

/** A member or an item of the target. It works out, once for each class, what becomes of a value. */
export class Slot {
  /** The target's type; the contract's where the target doesn't tell. */
  readonly type: Model;
  /** Whether an object that was made for another slot can't stand in this one. */
  readonly isParticular: boolean;
  readonly isUntyped: boolean;
  readonly isList: boolean;
  /** Whether only the objects that are already there can tell the target's class. */
  readonly takesClassFromValue: boolean;
  readonly takesStrings: boolean;
  readonly takesNumbers: boolean;
  readonly takesBooleans: boolean;

  readonly #planner: Planner;
  readonly #owner: Definition;
  readonly #place: Place;
  readonly #rule: Partial<Rule>;
  readonly #conversion: Conversion;
  readonly #places: number;
  readonly #items: Slot[] = [];
  readonly #routes = new Map<unknown, Map<unknown, Route>>();
  #lastPrototype: unknown;
  #lastRoute: Route | undefined;

  constructor(planner: Planner, owner: Definition, place: Place, rule: Partial<Rule> = {}) {
    const { from, contract } = place;
    const to = rule.type ? Model.of(readOptions({ type: rule.type })) : place.to;
    // JSON Schema can't say `Date`, so its `string` is no reason to convert one.
    const type =
      isUntyped(to) && (contract.type !== 'string' || contract.options.native) ? contract : to;
    const display = rule.display ?? (type.type === 'string' ? type.options.display : undefined);
    this.#planner = planner;
    this.#owner = owner;
    this.#place = { from, to, contract };
    this.#rule = rule;
    this.#conversion = { from, to: type, display, enum: rule.enum, locale: owner.options.locale };
    this.#places = type.slots;
    this.type = type;
    this.isParticular = Boolean(rule.using ?? display ?? rule.enum);
    this.isUntyped = isUntyped(type);
    this.isList = isCollectionType(type);
    this.takesClassFromValue = isUntyped(to);

    const takes = (kind: string, scalar: Class): boolean =>
      !this.isParticular &&
      !type.choices &&
      (this.isUntyped || (type.type === kind && !planner.find(scalar, scalar, owner)));
    this.takesStrings = takes('string', String);
    this.takesNumbers = takes('number', Number);
    this.takesBooleans = takes('boolean', Boolean);
  }

  /** The source's type. */
  get source(): Model {
    return this.#place.from;
  }

  /** Whether values become text for people, which is not meant to be read back. */
  get prints(): boolean {
    return Boolean(this.#conversion.display);
  }

  /** The plan for an object of the declared type, as far as it can be told without one. */
  declaredPlan(): Plan | undefined {
    const { from, to } = this.#place;
    const { using } = this.#rule;
    const arePaired = [from, this.type].every(
      (model) => model.type === 'object' && !isCollectionType(model),
    );
    if (typeof using === 'object') return this.#planner.plan(using);
    if (!arePaired) return undefined;
    const found = this.#planner.find(typeOf(from), typeOf(this.type), this.#owner, using);
    return found
      ? this.#planner.plan(found)
      : this.#planner.conventional({ ...this.#place, to }, this.#owner);
  }

  /** The slot of the item at an index. */
  item(index: number): Slot {
    const at = Math.min(index, this.#places);
    return this.#items[at] ?? (this.#items[at] = this.#newItem(at));
  }

  /** `like` is the object that stands in the slot, or next to it. Its class is the target's. */
  route(value: unknown, like?: object): Route {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (!like && prototype === this.#lastPrototype) return this.#lastRoute!;
    const likePrototype: unknown = like && Object.getPrototypeOf(like);
    let routes = this.#routes.get(prototype);
    if (!routes) this.#routes.set(prototype, (routes = new Map<unknown, Route>()));
    let route = routes.get(likePrototype);
    if (!route) routes.set(likePrototype, (route = this.#newRoute(value, like)));
    if (!like) {
      this.#lastPrototype = prototype;
      this.#lastRoute = route;
    }
    return route;
  }

  #newItem(index: number): Slot {
    const { from, to, contract } = this.#place;
    // The contract of a bare list may be that of its items.
    const isItem = contract.type === 'object' && contract.keys.length > 0;
    const place = {
      from: from.child(index),
      to: to.child(index),
      contract: isItem ? contract : contract.child(index),
    };
    return new Slot(this.#planner, this.#owner, place, { ...this.#rule, type: undefined });
  }

  #newRoute(value: unknown, like?: object): Route {
    const { using, compute } = this.#rule;
    const { type } = this;
    const own = classOf(Object(value) as object);
    const declared = this.#place.from;
    const from =
      own && own !== declared.class && isContainer(value) && !isCollection(value)
        ? toModel(own)
        : declared;
    const asValue: Route = { kind: 'value', convert: (one) => convert(one, this.#conversion) };
    const asIs: Route = { kind: 'value', convert: (one) => one };

    const isDictionary = !own && (like instanceof Map || isSubclass(type.class, Map));
    const isList =
      isCollection(value) || (this.isList && isObject(value) && Symbol.iterator in value);
    const fitsList = this.isList || (this.isUntyped && !this.#rule.display);
    if (isDictionary || (isList && fitsList)) {
      const provide = this.#planner.find(own ?? Object, typeOf(type), this.#owner)?.provide;
      return provide
        ? { kind: 'value', convert: provide }
        : { kind: 'collection', type: typeOf(this.item(0).type) };
    }
    if (this.#conversion.display ?? this.#conversion.enum) return asValue;
    // An instance that a function gave is meant as it is.
    const fits = this.isUntyped || isSubclass(own, type.class ?? scalarOf(type));
    if (compute && !using && own && fits && isContainer(value)) return asIs;

    const to = this.#targetFor(own, like);
    const wanted = this.isUntyped && !like ? undefined : typeOf(to.class ? to : type);
    const found =
      typeof using === 'object'
        ? using
        : this.#planner.find(own ?? typeOf(from), wanted, this.#owner, using);
    if (found?.provide) return { kind: 'value', convert: found.provide };
    if (found) return this.#planner.plan(found);

    const hasMembers = (isContainer(value) && !isList) || value instanceof Map;
    if (!hasMembers || this.isList || !(this.isUntyped || type.type === 'object')) return asValue;
    if (type.choices || (own && own === to.class && isValueObject(value, like))) return asIs;
    if (to.class && !isContainer(to.class.prototype)) return asValue;
    return this.#planner.conventional({ from, to, contract: this.#place.contract }, this.#owner);
  }

  /** The model of the object to make or update. */
  #targetFor(own: Class | undefined, like?: object): Model {
    const { to, contract } = this.#place;
    const isOpen = isUntyped(to);
    let type = like && classOf(like);
    if (!like) {
      const base = isOpen ? contract.class : to.class;
      // A schema for a contract describes plain data, whatever class the source has.
      type = isSubclass(own, base) || (isOpen && contract === UNKNOWN) ? own : base;
    }
    const isNarrower = type !== to.class && (isOpen || isSubclass(type, to.class));
    return type && isNarrower ? toModel(type) : to;
  }
}

/** An instance that can't be rebuilt member by member, such as an immutable amount of money. */
function isValueObject(value: object, like?: object): boolean {
  const isImmutable = dataKeys(value).every((key) => isGetterOnly(value, key));
  return isImmutable || (!like && !tryNew(classOf(value)!));
}
