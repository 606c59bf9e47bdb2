import type { Data } from '../../model/values/data.js';
import { perform } from '../merging/perform.js';
import { updateObject } from '../merging/update.js';
import type { Items, Plan, Step, Steps } from '../planning/plan.js';
import type { Run } from './run.js';
import type { Slot } from './slot.js';

// These are the hot paths, so nothing here is compared or journalled.

/** Makes the target for a source. */
export function makeObject(plan: Plan, source: Data, run: Run, index: number): Data {
  if (plan.compiled) return plan.compiled(source, run, index);
  const target = plan.via ? cross(plan, source, run, index) : plan.create(source, index);
  return fill(plan, plan.stepsFor?.(source, target) ?? plan.steps, source, target, run, index);
}

/** Carries out the steps on a new target. */
export function fill(plan: Plan, steps: Steps, source: Data, target: Data, run: Run, index = 0) {
  run.descend();
  run.remember(source, plan, target);
  let at = 0;
  try {
    // Engines read a value quickest inside `for…in`, so that takes the steps that come in its order.
    for (const key in source) {
      if (at === steps.length) break;
      const step = steps[at]!;
      if (step.sourceKey === undefined || step.assigns === false) break;
      if (step.sourceKey !== key) continue;
      const value = source[key];
      if (passes(step, value)) target[step.key] = value;
      else put(step, value, target, run, index);
      at++;
    }
    for (; at < steps.length; at++) {
      const step = steps[at]!;
      if (step.assigns) put(step, step.read(source, index, target), target, run, index);
      else perform(step, plan, source, target, run, index);
    }
  } catch (thrown) {
    throw run.blame(thrown, steps[at]!.rule.to);
  }
  run.ascend();
  return target;
}

function put(step: Step, value: unknown, target: Data, run: Run, index: number): void {
  if (value !== undefined)
    target[step.key] = passes(step, value) ? value : step.slot.make(value, run, index);
}

function passes(step: Step, value: unknown): boolean {
  if (typeof value === 'string') return step.takesStrings === true;
  if (typeof value === 'number') return step.takesNumbers === true;
  return typeof value === 'boolean' && step.takesBooleans === true;
}

/** Makes a new array from an array. */
export function makeArray(slot: Slot, route: Items, value: unknown[], run: Run): unknown {
  run.descend();
  const items = new Array<unknown>(value.length);
  run.remember(value, route, items);
  let at = 0;
  try {
    for (; at < items.length; at++) items[at] = slot.item(at).make(value[at], run, at);
  } catch (thrown) {
    throw run.blame(thrown, [at]);
  }
  run.ascend();
  return items;
}

/** Goes over both halves of a bridge. */
export function cross(plan: Plan, source: Data, run: Run, index: number, existing?: Data): Data {
  const [first, second] = plan.via!;
  const middle = makeObject(first, source, run, index);
  const target = existing ?? (plan.definition.construct ? plan.create(source, index) : undefined);
  return target
    ? updateObject(second, middle, target, run, index)
    : makeObject(second, middle, run, index);
}
