import { perform } from '../merging/perform.js';
import type { Plan, Step } from '../planning/plan.js';
import { fill } from '../running/objects.js';
import type { Slot } from '../running/slot.js';
import { member, Scope } from './evaluate.js';

/** Steps that depend on the value can't be unrolled, and a bridge's halves have code of their own. */
export function isFixed({ stepsFor, definition, via, copier }: Plan): boolean {
  return (!stepsFor || !!definition.construct) && !via && !copier;
}

/** `makeObject` for one plan. Like it, the code keeps cycles and shared references. */
export function trackingCode(plan: Plan): Plan['compiled'] {
  if (!isFixed(plan)) return undefined;
  const scope = new Scope();
  return scope.evaluate(`function compiled(source, run, index) {
    ${creation(scope, plan, 'run')}
    run.descend();
    run.remember(source, ${scope.nameOf(plan)}, target);
    ${filling(scope, plan)}
    run.ascend();
    return target;
  }`);
}

/** Declares `target`. Where `construct` makes one that needs other steps, it returns that, filled in `run`. */
export function creation(scope: Scope, plan: Plan, run: string): string {
  const { create, definition, stepsFor, steps, to } = plan;
  const general = `${scope.nameOf(create)}(source, index)`;
  if (stepsFor) {
    const [choose, usual, other, own] = [stepsFor, steps, fill, plan].map((one) =>
      scope.nameOf(one),
    );
    return `const target = ${general}, steps = ${choose}(source, target);
      if (steps !== ${usual}) return ${other}(${own}, steps, source, target, ${run}, index);`;
  }
  if (definition.construct) return `const target = ${general};`;
  if (!to.class) return 'const target = {};';
  // If the constructor throws, `create` has the words for it.
  return `let target; try { target = new ${scope.nameOf(to.class)}(); } catch { target = ${general}; }`;
}

/** Carries out the steps on `target`. `nested` has, for some, the statements that convert `value`. */
export function filling(scope: Scope, plan: Plan, nested?: Map<Step, string>): string {
  const steps = plan.steps.map((step, at) => `at = ${at}; ${stepCode(scope, plan, step, nested)}`);
  return `let at = 0, value;
    try { ${steps.join('\n')} }
    catch (thrown) { throw run.blame(thrown, ${scope.nameOf(plan.steps)}[at].rule.to); }`;
}

function stepCode(scope: Scope, plan: Plan, step: Step, nested?: Map<Step, string>): string {
  const { slot, sourceKey, key } = step;
  const [call, itself, owner] = [perform, step, plan].map((value) => scope.nameOf(value));
  const general = `${call}(${itself}, ${owner}, source, target, run, index);`;
  const held = member('target', key);
  const read =
    sourceKey === undefined ? `${itself}.read(source, index, target)` : member('source', sourceKey);
  if (step.isConstructed) {
    return `value = ${read};
      if (typeof value === 'object' || typeof value !== typeof ${held}) ${general}
      else if (value !== ${held}) ${held} = value;`;
  }
  if (!step.assigns) return general;
  return `value = ${read};
    if (value !== undefined) {
      if (value !== null) { ${nested?.get(step) ?? conversion(scope, slot, 'value', 'index')} }
      ${held} = value;
    }`;
}

/** Converts a variable in place, unless its value goes into the slot as it is. */
export function conversion(scope: Scope, slot: Slot, value: string, index: string): string {
  const isInteger = slot.type.type === 'integer';
  const tests = [String, Number, Boolean]
    .filter((type) => slot.takesAsIs(type))
    .map((type) => `typeof ${value} === '${typeof type()}'`)
    .map((test) => (isInteger ? `Number.isInteger(${value})` : test));
  const passes = tests.join(' || ') || 'false';
  return `if (!(${passes})) ${value} = ${scope.nameOf(slot)}.make(${value}, run, ${index});`;
}
