import { scalarOf } from '../../model/classes/scalars.js';
import { familyOf, refuseTag, subclassBy } from '../../model/classes/subclasses.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { readClass } from '../../model/readers/read-class.js';
import { ANYTHING } from '../../model/schema-node.js';
import {
  classOf,
  dataKeys,
  descriptorOf,
  isComputed,
  isObject,
  type Class,
  type Data,
} from '../../model/values/data.js';
import { remember } from '../../model/values/remember.js';
import { isWithin, sameName, type Definition, type Rule } from '../defining/definition.js';
import type { ItemKey } from '../defining/options.js';
import { instantiate } from '../running/instantiate.js';
import { checkPath } from './checks.js';
import { conventionalRules, isUsedUp, rulesBack } from './convention.js';
import { admits, isDictionary, limitsOf, mayHave, membersOf, tagsOf } from './members.js';
import { preview, type Plan, type Step, type Steps, type Task } from './plan.js';
import { stepMaker, stepSorter } from './steps.js';
import { isSubclass, typeOf, UNKNOWN, type TypeId } from './types.js';

/** Steps kept for keys that no model names. A dictionary's keys may never repeat. */
const MAX_KEPT_STEPS = 500;

/** Works out how the objects of one place are mapped. */
export function newPlan(task: Task): Plan {
  const { planner, from, to, contract, definition, isNested } = task;
  const { options, construct, provide, via } = definition;
  const { isMerge } = planner;
  const hasContract = membersOf(contract).length > 0;
  const bounds = hasContract || (isDictionary(contract) && !to.class) ? contract : to;
  // The members of a subclass are left to the plan for that class.
  const members = provide ? [] : bounds === to && to.class ? to.keys : membersOf(bounds);
  const key = keyFor(task);
  const back = rulesBack(task);
  const byConvention = (isNested || definition.to !== undefined) && !provide && !via && !back;
  const isOpen = !members.length || (isMerge && !hasContract && to.options.sampled);

  const rules = [...definition.rules];
  for (const rule of rules) {
    if (!rule.calls) checkPath(to, rule.to);
    checkPath(from, rule.from);
  }
  if (isMerge) {
    rules.push(...members.map(sameName));
    if (!isOpen && typeof key === 'string' && !members.includes(key)) {
      rules.push({ ...sameName(key), onlyIfNew: true });
    }
  } else rules.unshift(...(byConvention ? conventionalRules(task, members) : (back ?? [])));
  // Within one class, `_id` is the only way to an `id` that has no setter.
  const isTwin = byConvention && !hasContract && to.options.sampled && to.class === from.class;
  const isBacked = (name: string): boolean =>
    isComputed(to.class?.prototype ?? {}, name) &&
    !definition.rules.some((rule) => rule.to[0] === name);
  const backing = isTwin ? members.filter(isBacked).map((name) => `_${name}`) : [];
  rules.push(...backing.map(sameName));

  const sort = stepSorter([...backing, ...members], options);
  const stepFor = stepMaker(task);
  const steps = sort(rules.filter((rule) => rule.from ?? rule.compute).map(stepFor));

  const named = new Set([...members, ...rules.map((rule) => rule.to[0])]);
  const isUnnamed = (name: string, takesAny?: boolean): boolean =>
    !named.has(name) && (takesAny || admits(bounds, name)) && !isUsedUp(name, definition);
  // An instance takes on no members from one of another class.
  const isForeign = isMerge && to.class && from.class && !isSubclass(to.class, from.class);
  const kept = new Map<string, Step>();
  const openSteps = (source: Data, target: Data): Steps => {
    // A class that only `construct` can make shows its members once it is made.
    const keys = dataKeys(construct && !members.length && to.class ? target : source);
    const all = [...steps];
    for (const name of keys) {
      if (!isUnnamed(name, isOpen) || !(isMerge || mayHave(from, name))) continue;
      if (isForeign && name !== key && !(name in target) && dataKeys(target).length) continue;
      if (to.class && typeof descriptorOf(target, name)?.value === 'function') continue;
      const step = kept.get(name) ?? stepFor(sameName(name));
      if (kept.size < MAX_KEPT_STEPS) kept.set(name, step);
      all.push(step);
    }
    return sort(all);
  };
  const hasEntries = byConvention && isDictionary(bounds);
  // `additionalProperties: true` says nothing of the keys, so they are not entries.
  const isRecord = !membersOf(bounds).length && bounds.options.additionalProperties !== ANYTHING;
  const ownSteps = hasEntries || (byConvention && isOpen) ? openSteps : undefined;

  const { create, refuses } = creatorOf(task, steps);
  const subplans = new Map<unknown, Plan>();
  const stepsByClass = (source: Data, target: Data): Steps => {
    if (construct && !ownSteps && target.constructor === to.class) return steps;
    // A registered type is finished when it is made, and may be shared.
    if (scalarOf(target)) return [];
    const type = classOf(target)!;
    const isOfFamily = isSubclass(type, to.class);
    if (!construct && isOfFamily && refuses!(source, 0, target)) {
      throw new FormtieError('bad-target', `A ${type.name} can't change its class. Replace it.`);
    }
    if (type === to.class || !isOfFamily) return ownSteps?.(source, target) ?? steps;
    const narrow = (): Plan => newPlan({ ...task, to: to.with(readClass(type)) });
    const subplan = remember(subplans, type, narrow);
    return subplan.stepsFor?.(source, target) ?? subplan.steps;
  };

  const plan: Plan = {
    kind: 'object',
    type: typeOf(to),
    manner: [isNested ? options : definition, ...limitsOf(task)],
    from,
    to,
    contract,
    definition,
    rules,
    members,
    steps,
    stepsFor: refuses ? stepsByClass : ownSteps,
    isEntry: hasEntries && isRecord ? isUnnamed : undefined,
    key,
    tags: [contract, to].flatMap(tagsOf),
    create,
    refuses,
    via: via && [planner.plan(via[0]), planner.plan(overruled(via[1], rules))],
    copier:
      provide && (() => planner.conventional({ from: to, to, contract: UNKNOWN }, definition)),
  };
  plan.compiled = planner.compile?.(plan);
  return plan;
}

/** What a bridge itself says about a member replaces what its second half says. */
function overruled(half: Definition, rules: readonly Rule[]): Definition {
  half.planned = true;
  const ignored = rules.filter((rule) => rule.to.length).map(({ to }) => ({ to }));
  if (!ignored.length) return half;
  const kept = half.rules.filter((rule) => !ignored.some(({ to }) => isWithin(rule.to, to)));
  return { ...half, rules: [...kept, ...ignored] };
}

function keyFor({ from, to, contract, definition }: Task): ItemKey | undefined {
  const { key } = definition.options;
  if (!key || typeof key !== 'object') return key;
  const types = [to, contract, from].map(typeOf);
  const applies = (type: TypeId): boolean =>
    types.some((own) => own === type || isSubclass(own, type));
  return [...key].find(([model]) => applies(typeOf(model)))?.[1];
}

/** How a plan's targets get their class: from a function, by a tag, or as it is declared. */
function creatorOf(task: Task, steps: Steps): Pick<Plan, 'create' | 'refuses'> {
  const type = task.to.class;
  const { construct, provide } = task.definition;
  if (provide) return { create: (source) => provide(source) as Data };
  if (construct) {
    const create: Plan['create'] = (source, index) => {
      const target = construct(source, index);
      if (isObject(target)) return target;
      const message = `construct gave ${String(target)}. Return the new object.`;
      throw new FormtieError('bad-target', message);
    };
    // Only an instance of a subclass shows that the function has a choice to make.
    const refuses: Plan['refuses'] = (source, index, current) =>
      classOf(current) !== type && !(current instanceof create(source, index).constructor);
    return { create, refuses: type && refuses };
  }
  if (!type || !familyOf(type)) return { create: () => instantiate(type) };
  const named = (source: Data, index: number): Class | undefined =>
    subclassBy(type, (key) => preview(steps, key, source, index));
  return {
    create: (source, index) => instantiate(named(source, index) ?? refuseTag(type)),
    refuses: (source, index, current) => !(current instanceof (named(source, index) ?? type)),
  };
}
