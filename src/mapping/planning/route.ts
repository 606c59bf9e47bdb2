import { isPassedOn, isSealed } from '../../model/classes/guarded-state.js';
import { constructorOf, isValueObject } from '../../model/classes/instances.js';
import { scalarFor } from '../../model/classes/registered-types.js';
import { familyWith } from '../../model/classes/subclasses.js';
import type { Model } from '../../model/model.js';
import { toModel } from '../../model/to-model.js';
import { classOf, isContainer, isObject, raw, type Class } from '../../model/values/data.js';
import { convert } from '../running/convert.js';
import type { Slot } from '../running/slot.js';
import { isCollection } from '../running/values.js';
import { isClosed, limitsOf, membersOf } from './members.js';
import type { Plan, Route } from './plan.js';
import { isSubclass, isUntyped, primitiveOf, typeOf, type TypeId } from './types.js';

const AS_IS: Route = { kind: 'value', convert: raw };

/** Decides what becomes of a value, and of all others of its class, in a slot. */
export function chooseRoute(slot: Slot, value: unknown, like?: object): Route {
  const { planner, owner, place, rule, type, conversion } = slot;
  const own = constructorOf(Object(value) as object);
  const asValue: Route = { kind: 'value', convert: (one) => convert(one, conversion) };

  if (goesAsCollection(slot, value, like)) {
    const provide = planner.find(own ?? Object, typeOf(type), owner)?.provide;
    if (provide) return { kind: 'value', convert: provide };
    const isArray = Array.isArray(value) && !type.class;
    const isRecord = !slot.isList && !slot.isUntyped && value instanceof Map;
    const item = slot.item(0);
    const { using, display, enum: table } = rule;
    const manner = [owner.options, type.class, using, display, table, ...limitsOf(item.place)];
    return { kind: 'collection', type: typeOf(item.type), manner, isArray, isRecord };
  }
  if (conversion.display ?? conversion.enum) return asValue;

  const isRecord = isContainer(value) && !Array.isArray(value);
  // An instance that a function gave is meant as it is.
  const fits = slot.isUntyped || isSubclass(own, type.class);
  if (rule.compute && !rule.using && own && isRecord && fits) return AS_IS;

  // An instance shows its own members, unless the source's model says which there are.
  const isLimited = !planner.isMerge && isClosed(place.from);
  const from =
    own && own !== place.from.class && isRecord && !isLimited ? toModel(own) : place.from;
  // Between two objects of one class, whatever the source's holds will do for the target's.
  const isMirrored = planner.isMerge && place.to.class && place.to === place.from;
  const to =
    isMirrored && own && (!like || classOf(like) === own)
      ? from
      : targetFor(slot, isRecord ? own : undefined, like);
  const found =
    definitionFor(slot, own ?? typeOf(from), like && isUntyped(place.to) ? to : type) ??
    (isRecord && definitionByKeys(slot, own ? from : place.from, value));
  const provide = found && (!isRecord || primitiveOf(type)) && found.provide;
  if (provide) return { kind: 'value', convert: provide };
  if (found) return isObject(value) ? planner.plan(found) : asValue;

  const wantsMembers = slot.isUntyped || (type.type === 'object' && !slot.isList);
  if (!wantsMembers || !isRecord || scalarFor(type.class)) return asValue;
  const object = raw(value);
  if (isValueObject(object) && (fits || isMirrored || (planner.isMerge && !type.class)))
    return AS_IS;
  if (to.class && !isContainer(to.class.prototype)) return asValue;
  if (type.choices || (own && own === to.class && isPassedOn(object, like))) return AS_IS;
  if (own !== to.class && isSealed(to)) return asValue;
  return planner.conventional({ from, to, contract: place.contract }, owner);
}

/** The plan for an object of a slot's declared type, as far as it can be told without one. */
export function declaredPlan(slot: Slot): Plan | undefined {
  const { planner, owner, place, type, rule } = slot;
  const arePaired = place.from.type === 'object' && type.type === 'object' && !slot.isList;
  if (!arePaired && typeof rule.using !== 'object') return undefined;
  const { from } = place;
  const found = definitionFor(slot, typeOf(from), type) ?? definitionByKeys(slot, from, {});
  const to = targetFor(slot, place.from.class);
  return found ? planner.plan(found) : planner.conventional({ ...place, to }, owner);
}

/** The mapping that the author gave or registered for a pair, if any. */
function definitionFor({ planner, rule, owner }: Slot, from: TypeId, to: Model) {
  if (typeof rule.using === 'object') return rule.using;
  return planner.find(from, isUntyped(to) ? undefined : typeOf(to), owner, rule.using);
}

function definitionByKeys({ planner, place, owner }: Slot, from: Model, value: object) {
  const keys = isUntyped(from) ? Object.keys(value) : membersOf(from);
  return planner.findByKeys({ ...place, from }, keys, owner);
}

function goesAsCollection(slot: Slot, value: unknown, like?: object): boolean {
  if (!isObject(value) || (slot.rule.display && !slot.isList)) return false;
  // JSON has no `Map`, so a plain object stands for one.
  if (!classOf(value) && (like instanceof Map || isSubclass(slot.type.class, Map))) return true;
  if (value instanceof Map && slot.type.type === 'object' && !slot.type.class) return true;
  return slot.isList ? Symbol.iterator in value : slot.isUntyped && isCollection(value);
}

/** The model of the object to make or update. */
function targetFor({ place, planner, owner }: Slot, own: Class | undefined, like?: object): Model {
  const { from, to, contract } = place;
  const isOpen = isUntyped(to);
  let type = like && classOf(like);
  // Among declared subclasses it is the source's tag that chooses, and not what stands there.
  if (type && type !== own) type = familyWith(type)?.base ?? type;
  if (!like) {
    const declared = isOpen ? contract.class : to.class;
    const isRenamed = planner.isWayBack && owner.options.naming && !isUntyped(from);
    const isCut = !planner.isMerge && isClosed(from);
    const isFree = isOpen && isUntyped(contract) && !isRenamed && !isCut;
    type = isFree || isSubclass(own, declared) ? own : declared;
  }
  const isNarrower = type !== to.class && (isOpen || isSubclass(type, to.class));
  return type && isNarrower ? toModel(type) : to;
}
