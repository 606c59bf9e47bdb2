import { emptyObject } from '../model/create-value.js';
import { classOf, isContainer, isObject, readKey, writeKey, type Data } from '../model/data.js';
import { FormtieError } from '../model/formtie-error.js';
import type { Key } from '../model/path.js';
import { contentsOf, isCollection, refill, type Collection } from './collections.js';
import { identityOf, isSame } from './identity.js';
import { matchItems, sourceKey, targetKey } from './match-items.js';
import { childOf, isGetterOnly, isSubclass } from './members.js';
import type { Plan, Route, Step } from './plan.js';
import type { Run } from './run.js';
import type { Slot } from './slot.js';

type CollectionRoute = Extract<Route, { kind: 'collection' }>;

/**
 * What a source's value becomes in a slot. `current` is what stands there now: it is updated and
 * given back if it can be. Otherwise the result is new, of the class of `like` if none is declared.
 */
export function transfer(
  slot: Slot,
  value: unknown,
  run: Run,
  index: number,
  current?: unknown,
  like?: Data,
): unknown {
  if (value == null) return value;
  let existing: Data | undefined;
  if (isObject(current)) {
    if (identityOf(current) === identityOf(value)) return identityOf(current);
    if (isContainer(current) && !Array.isArray(current)) existing = current;
  }
  const route = slot.route(
    value,
    existing ?? like ?? (current instanceof Map ? current : undefined),
  );
  if (route.kind === 'value') return route.convert(value);
  if (route.kind === 'collection') return transferItems(slot, route, value as object, run, current);

  const source = (value instanceof Map ? Object.fromEntries(value) : value) as Data;
  const made = run.recall(value as object, route, slot);
  if (made !== undefined) return made;
  if (!existing || canUpdate(slot, route, source, existing, run, index)) {
    return build(route, source, run, index, existing);
  }
  const replacement = slot.takesClassFromValue ? route : (slot.route(value) as Plan);
  return build(replacement, source, run, index);
}

/** Whether an existing object stands for the same thing as the source. */
function canUpdate(
  slot: Slot,
  plan: Plan,
  source: Data,
  current: Data,
  run: Run,
  index: number,
): boolean {
  const [declared, own] = [slot.type.class, classOf(source)];
  if (!slot.takesClassFromValue && isSubclass(own, declared) && !(current instanceof own!))
    return false;
  const [wanted, present] = plan.key
    ? [sourceKey(plan, source, index), targetKey(plan, current)]
    : [];
  if (wanted !== undefined && present != null) return Object.is(wanted, present);
  return !run.reserved.has(identityOf(current));
}

/** Makes the target for a source by a plan, or brings an existing one up to date. */
export function build(plan: Plan, source: Data, run: Run, index: number, existing?: Data): Data {
  if (plan.compiled && !existing) return plan.compiled(source, run, index) as Data;
  run.descend();
  const target = plan.via
    ? cross(plan, source, run, index, existing)
    : (existing ?? create(plan, source, index));
  const result = existing ? identityOf(target) : target;
  run.remember(source, plan, result);
  if (existing) {
    run.reserved.add(result);
    for (const value of Object.values(source))
      if (isObject(value)) run.reserved.add(identityOf(value));
  }

  const steps = plan.stepsFor ? plan.stepsFor(source, target) : plan.steps;
  let at = 0;
  try {
    for (; at < steps.length; at++) {
      const step = steps[at]!;
      if (existing || !step.assigns) {
        perform(step, plan, source, target, run, index, Boolean(existing));
        continue;
      }
      // The hot path: a member of a new object.
      const { slot, key, sourceKey } = step;
      const value = sourceKey === undefined ? step.read(source, index, target) : source[sourceKey];
      if (
        typeof value === 'string'
          ? slot.takesStrings
          : typeof value === 'number'
            ? slot.takesNumbers
            : typeof value === 'boolean' && slot.takesBooleans
      ) {
        target[key] = value;
      } else if (isPresent(value, step)) {
        target[key] = transfer(
          slot,
          value,
          run,
          index,
          slot.isList ? ownCollection(target[key]) : undefined,
        );
      }
    }
  } catch (thrown) {
    throw run.blame(thrown, steps[at]!.rule.to);
  }
  run.depth--;
  return result;
}

/** A method that happens to have a member's name is no value for it. */
export function isPresent(value: unknown, step: Step): boolean {
  return (
    value !== undefined &&
    (typeof value !== 'function' || step.slot.isUntyped || !step.rule.isGuess)
  );
}

/** A `Set`, a `Map` or a subclass of `Array` that a constructor made is filled, not replaced. */
export function ownCollection(initial: unknown): unknown {
  return (initial as object | undefined)?.constructor === Array ? undefined : initial;
}

export function create({ construct, provide, to }: Plan, source: Data, index: number): Data {
  if (!construct && !provide) return emptyObject(to);
  const target = provide ? provide(source) : construct!(source, index);
  if (provide || isObject(target)) return target as Data;
  throw new FormtieError('bad-target', `construct gave ${String(target)}. Return the new object.`);
}

/** Goes over both halves of a bridge. */
function cross(plan: Plan, source: Data, run: Run, index: number, existing?: Data): Data {
  const [first, second] = plan.via!;
  const middle = build(first, source, run, index);
  const given = existing ?? (plan.construct && create(plan, source, index));
  const target = build(second, middle, run, index, given);
  return given ?? target;
}

/** Any step on any target. Only what differs is written. */
export function perform(
  step: Step,
  plan: Plan,
  source: Data,
  target: Data,
  run: Run,
  index: number,
  existed: boolean,
): void {
  const { rule, slot, key } = step;
  const journal = existed ? run.journal : undefined;
  if (existed && rule.onlyIfNew) return;
  if (rule.calls || !rule.to.length) journal?.saveObject(target, plan.members);
  const value = step.read(source, index, target);
  if (!rule.to.length || !isPresent(value, step)) return;
  if (rule.calls) {
    const method = readKey(target, key);
    if (typeof method !== 'function')
      throw new FormtieError('unknown-path', 'The target has no such method.');
    method.call(target, transfer(slot, value, run, index));
    return;
  }

  const write = (object: Data, member: Key, next: unknown): void => {
    journal?.saveMember(object, member, object === target ? plan.members : []);
    writeKey(object, member, next);
  };
  let holder = target;
  let model = plan.to;
  for (const member of rule.to.slice(0, -1)) {
    model = childOf(model, member);
    if (!isObject(readKey(holder, member))) {
      if (value === null) return;
      write(holder, member, model.type === 'array' ? [] : emptyObject(model));
    }
    holder = readKey(holder, member) as Data;
  }

  const current = readKey(holder, key);
  if (!step.assigns || !Object.hasOwn(holder, key) || !isSame(current, value)) {
    if (isGetterOnly(holder, key)) {
      // It can't be replaced, but an object that it keeps can be brought up to date.
      if (isObject(current) && current === readKey(holder, key))
        transfer(slot, value, run, index, current);
      return;
    }
  }
  const next = transfer(slot, value, run, index, current);
  // Read again: a getter may give a copy, and then changing that changed nothing.
  if (!isSame(isObject(current) ? readKey(holder, key) : current, next)) write(holder, key, next);
}

function transferItems(
  slot: Slot,
  route: CollectionRoute,
  value: object,
  run: Run,
  current: unknown,
): unknown {
  const canRefill =
    isCollection(current) && !Object.isFrozen(current) && !run.reserved.has(identityOf(current));
  const made = canRefill ? undefined : run.recall(value, route, slot);
  if (made !== undefined) return made;
  run.descend();
  let at = 0;

  // The hot path: a new array.
  if (!current && !run.journal && Array.isArray(value) && !slot.type.class) {
    const items = new Array<unknown>(value.length);
    run.remember(value, route, items);
    try {
      for (; at < value.length; at++) items[at] = transfer(slot.item(at), value[at], run, at);
    } catch (thrown) {
      throw run.blame(thrown, [at]);
    }
    run.depth--;
    return items;
  }

  const target = canRefill ? current : emptyCollection(slot, value, current);
  const result = identityOf(target);
  const source = contentsOf(value);
  const matches = matchItems(slot, source, contentsOf(isCollection(current) ? current : target));
  run.remember(value, route, result);
  run.reserved.add(result);
  for (const item of source.items) if (isObject(item)) run.reserved.add(identityOf(item));

  const items: unknown[] = [];
  try {
    for (const { current, like } of matches) {
      items.push(transfer(slot.item(at), source.items[at], run, at, current, like));
      at++;
    }
  } catch (thrown) {
    throw run.blame(thrown, [source.keys ? String(source.keys[at]) : at]);
  }
  const keys =
    target instanceof Map
      ? (source.keys ?? matches.map(({ key }, index) => key ?? index))
      : undefined;
  if (canRefill) run.journal?.saveCollection(target);
  refill(target, { items, keys });
  run.depth--;
  return result;
}

/** Of the kind that stands there, else that the model asks for, else that the source has. */
function emptyCollection(slot: Slot, value: object, current: unknown): Collection {
  const like = isCollection(current)
    ? current
    : slot.isUntyped
      ? value
      : slot.type.class?.prototype;
  return like instanceof Set || like === Set.prototype
    ? new Set()
    : like instanceof Map || like === Map.prototype
      ? new Map()
      : [];
}
