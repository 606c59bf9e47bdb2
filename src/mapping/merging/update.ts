import { isObject, readSafely, type Data } from '../../model/values/data.js';
import type { Items, Plan } from '../planning/plan.js';
import { isSubclass } from '../planning/types.js';
import { cross } from '../running/make.js';
import type { Run } from '../running/run.js';
import type { Slot } from '../running/slot.js';
import {
  contentsOf,
  identityOf,
  isCollection,
  refill,
  type Collection,
} from '../running/values.js';
import { branchChange } from './keep-or-replace.js';
import { matchItems } from './match-items.js';
import { perform } from './perform.js';

/** Brings an existing target up to date. Gives the object itself, never a view of it. */
export function updateObject(plan: Plan, source: Data, target: Data, run: Run, index = 0): Data {
  const { copier } = plan;
  if (copier) return updateObject(copier(), plan.create(source, index), target, run, index);
  run.descend();
  if (plan.via) cross(plan, source, run, index, target);
  const result = identityOf(target);
  run.remember(source, plan, result);
  prepare(plan, source, target, run, index);
  const steps = plan.stepsFor?.(source, target) ?? plan.steps;
  let at = 0;
  try {
    for (; at < steps.length; at++) {
      const step = steps[at]!;
      if (!step.rule.onlyIfNew) perform(step, plan, source, target, run, index, run.journal);
    }
  } catch (thrown) {
    throw run.blame(thrown, steps[at]!.rule.to);
  }
  run.ascend();
  return result;
}

/** Reserves both sides' objects and removes what is gone. Apart, to keep the recursion's frames small. */
function prepare(plan: Plan, source: Data, target: Data, run: Run, index: number): void {
  run.reserved.add(identityOf(target));
  for (const key of Object.keys(source)) {
    const value = readSafely(source, key);
    if (isObject(value)) run.reserved.add(identityOf(value));
  }
  // Only what can't be replaced, such as a root, gets here with another tag.
  const leftOver =
    branchChange(plan, source, target, index) ??
    Object.keys(target).filter((key) => plan.isEntry?.(key) && !Object.hasOwn(source, key));
  for (const key of leftOver) {
    run.journal?.saveMember(target, key, plan.members);
    delete target[key];
  }
}

/** Any collection from any other. The one that stands there is kept, and so are its matching items. */
export function updateItems(slot: Slot, route: Items, value: object, run: Run, current?: unknown) {
  if (route.isRecord) return slot.update(Object.fromEntries(value as []), current, run, 0);
  const existing = isCollection(current) ? current : undefined;
  const isKept = existing && !Object.isFrozen(existing) && !run.reserved.has(identityOf(existing));
  const made = isKept ? undefined : run.recall(value, route, slot);
  if (made !== undefined) return made;

  run.descend();
  const target = isKept ? existing : emptyCollection(slot, value, existing);
  const result = identityOf(target);
  const source = contentsOf(value);
  const matches = matchItems(slot, source, contentsOf(existing ?? target), run);
  run.remember(value, route, result);
  run.reserved.add(result);
  for (const item of source.items) if (isObject(item)) run.reserved.add(identityOf(item));

  const items: unknown[] = [];
  let at = 0;
  try {
    for (; at < matches.length; at++) {
      const match = matches[at]!;
      items.push(slot.item(at).update(source.items[at], match.current, run, at, match.neighbour));
    }
  } catch (thrown) {
    throw run.blame(thrown, [source.keys ? String(source.keys[at]) : at]);
  }
  const keys = source.keys ?? matches.map(({ key }, index) => key ?? index);
  if (isKept) run.journal?.saveCollection(target);
  refill(target, { items, keys });
  run.ascend();
  return result;
}

/** Of the kind that stands there, else that the model asks for, else that the source has. */
function emptyCollection(slot: Slot, value: object, current?: Collection): Collection {
  const type = (current ?? (slot.isUntyped ? value : undefined))?.constructor ?? slot.type.class;
  return isSubclass(type, Set) ? new Set() : isSubclass(type, Map) ? new Map() : [];
}
