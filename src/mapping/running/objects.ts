import { isObject, raw, readSafely, type Data } from '../../model/values/data.js';
import { branchChange } from '../merging/keep-or-replace.js';
import { perform } from '../merging/perform.js';
import type { Plan, Step, Steps } from '../planning/plan.js';
import type { Run } from './run.js';

// An object: made anew, or brought up to date. A bridge does one and then the other.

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

/** Goes over both halves of a bridge. */
function cross(plan: Plan, source: Data, run: Run, index: number, existing?: Data): Data {
  const [first, second] = plan.via!;
  const middle = makeObject(first, source, run, index);
  const target = existing ?? (plan.definition.construct ? plan.create(source, index) : undefined);
  return target
    ? updateObject(second, middle, target, run, index)
    : makeObject(second, middle, run, index);
}

/** Brings an existing target up to date. Gives the object itself, never a view of it. */
export function updateObject(plan: Plan, source: Data, target: Data, run: Run, index = 0): Data {
  const { copier } = plan;
  if (copier) return updateObject(copier(), plan.create(source, index), target, run, index);
  run.descend();
  if (plan.via) cross(plan, source, run, index, target);
  const result = raw(target);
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
  run.reserved.add(raw(target));
  for (const key of Object.keys(source)) {
    const value = readSafely(source, key);
    if (isObject(value)) run.reserved.add(raw(value));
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
