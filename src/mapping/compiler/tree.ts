import type { Plan, Route, Step } from '../planning/plan.js';
import { declaredPlan } from '../planning/route.js';
import { primitiveOf } from '../planning/types.js';
import { Run } from '../running/run.js';
import type { Make } from '../running/runner.js';
import type { Slot } from '../running/slot.js';
import { member, Scope } from './evaluate.js';
import { conversion, creation, filling, isFixed } from './plan-code.js';

/** More objects than this in one model, and the code is too long to be worth it. */
const MAX_OBJECTS = 32;
/** So many items are quicker to compare in pairs than to hash. */
const FEW = 12;

/**
 * Most sources are trees, and remembering their objects would take longer than mapping them. Where
 * the models allow, this gives code that first checks that a source has the declared classes and
 * no object twice, and then maps it with no memory. Any other source goes the general way.
 */
export function enterTree(plan: Plan, general: Make): Make {
  const tree = new Tree();
  const body = tree.body(plan, 'source', []);
  if (!body || !tree.hasRoomForItems) return general;
  const { scope, checks } = tree;
  const [slow, shared] = [general, new Run()].map((value) => scope.nameOf(value));
  // The first source of each class goes the general way, which refuses what is no source.
  const passed = scope.variable();
  // The run only carries the path of an error outwards, so one serves every call.
  return scope.evaluate(`(() => {
    ${tree.functions.join('\n')}
    function isTree(source) {
      try { ${checks.join('\n')} return true; } catch { return false; }
    }
    function enter(source, place) {
      if (typeof source !== 'object' || source === null || source.constructor !== ${passed} || !isTree(source)) {
        const target = ${slow}(source, place);
        if (typeof source.constructor === 'function' && !(Symbol.iterator in Object(source))) ${passed} = source.constructor;
        return target;
      }
      let run = ${shared}, index = place ?? 0;
      try { ${body} } catch (thrown) { throw run.fail(thrown, place); }
    }
    enter.all = (sources) => {
      const targets = new Array(sources.length);
      for (let at = 0; at < targets.length; at++) targets[at] = enter(sources[at], at);
      return targets;
    };
    return enter;
  })()`);
}

/** Writes the check and the code side by side. A method gives nothing where there may be sharing. */
class Tree {
  readonly scope = new Scope();
  readonly checks: string[] = [];
  readonly functions: string[] = [];
  /** The variables of the check that hold single objects and lists. */
  readonly #objects: string[] = ['source'];
  readonly #types: unknown[] = [];
  readonly #itemTypes: unknown[] = [];

  /** Items are compared only within their list, so nothing else may be of their type. */
  get hasRoomForItems(): boolean {
    return this.#itemTypes.every((type) => this.#types.filter((own) => own === type).length === 1);
  }

  /** The statements that make and return a target. `source` is the check's variable, if any. */
  body(plan: Plan, source: string | undefined, outer: readonly Plan[]): string | undefined {
    // A subclass from `construct` has members that the check doesn't know, so only the root can turn back.
    if (!isFixed(plan) || (plan.stepsFor && outer.length) || outer.includes(plan)) return undefined;
    if (this.#types.push(plan.type) > MAX_OBJECTS) return undefined;
    const nested = new Map<Step, string>();
    for (const step of plan.steps) {
      if (primitiveOf(step.slot.type) || !step.rule.to.length) {
        if (step.rule.using) return undefined;
        continue;
      }
      const code = source && this.#member(step, source, [...outer, plan]);
      if (code === undefined) return undefined;
      if (code) nested.set(step, code);
    }
    return `${creation(this.scope, plan, `run = new ${this.scope.nameOf(Run)}()`)}
      ${filling(this.scope, plan, nested)}
      return target;`;
  }

  /** The name of a function with that body. */
  #maker(plan: Plan, source: string | undefined, outer: readonly Plan[]): string | undefined {
    const body = this.body(plan, source, outer);
    const name = `make${this.functions.length}`;
    if (body) this.functions.push(`function ${name}(source, run, index) { ${body} }`);
    return body && name;
  }

  /** The code for a member that may hold an object; empty where the check rules that out. */
  #member(step: Step, source: string, outer: Plan[]): string | undefined {
    const { slot, sourceKey, assigns, rule } = step;
    if (sourceKey === undefined && !rule.isGuess) return undefined;
    const value = `value${this.checks.length}`;
    this.checks.push(`const ${value} = ${member(`${source}?.`, sourceKey ?? rule.from![0]!)};`);
    if (slot.isUntyped) {
      const isObject = `typeof ${value} === 'object' && ${value} !== null`;
      this.checks.push(`if (${isObject} && !(${value} instanceof Date)) return false;`);
      return rule.using ? undefined : '';
    }
    if (!assigns || sourceKey === undefined || slot.goesByKeys) return undefined;
    const isKnown = this.#objects.map((other) => `${value} === ${other}`).join(' || ');
    this.checks.push(`if (${value} != null && (${isKnown})) return false;`);
    this.#objects.push(value);
    if (slot.isList) return this.#list(slot, value, outer);

    const plan = declaredPlan(slot);
    if (!plan) return undefined;
    this.checks.push(this.#routeCheck(slot, value, (route) => route === plan));
    const build = this.#maker(plan, value, outer);
    return build && `value = ${build}(value, run, index);`;
  }

  #list(slot: Slot, value: string, outer: Plan[]): string | undefined {
    const itemSlot = slot.item(0);
    if (slot.type.slots || itemSlot.goesByKeys) return undefined;
    this.checks.push(this.#routeCheck(slot, value, (route) => 'isArray' in route && route.isArray));
    let item = conversion(this.scope, itemSlot, 'item', 'place');
    if (!primitiveOf(itemSlot.type) || slot.rule.using) {
      const plan = declaredPlan(itemSlot);
      const build = plan && this.#maker(plan, undefined, outer);
      if (!build) return undefined;
      this.#itemTypes.push(plan.type);
      item = `item = ${build}(item, run, place);`;
      this.checks.push(`if (${value} != null) {
        const count = ${value}.length;
        if (count > ${FEW} && new Set(${value}).size < count) return false;
        for (let place = 0; place < count; place++) {
          const item = ${value}[place];
          ${this.#routeCheck(itemSlot, 'item', (route) => route === plan)}
          if (count <= ${FEW}) for (let other = 0; other < place; other++) if (${value}[other] === item) return false;
        }
      }`);
    }
    return `const items = new Array(value.length);
      let place = 0;
      try {
        for (; place < items.length; place++) {
          let item = value[place];
          if (item !== null && item !== undefined) { ${item} }
          items[place] = item;
        }
      } catch (thrown) { throw run.blame(thrown, [place]); }
      value = items;`;
  }

  /** The slot is asked about a class only when it differs from the last that passed. */
  #routeCheck(slot: Slot, value: string, isExpected: (route: Route) => boolean): string {
    const type = this.scope.variable();
    const passes = (met: object): boolean =>
      typeof met.constructor === 'function' && isExpected(slot.route(met));
    return `if (${value} !== null && ${value} !== undefined && ${value}.constructor !== ${type}) {
      if (!${this.scope.nameOf(passes)}(${value})) return false;
      ${type} = ${value}.constructor;
    }`;
  }
}
