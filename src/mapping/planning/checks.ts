import { sampleOf } from '../../model/classes/instances.js';
import { didYouMean } from '../../model/errors/did-you-mean.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import type { Model } from '../../model/model.js';
import { isWithin, type Keys, type Rule } from '../defining/definition.js';
import { isReversible } from '../defining/reverse.js';
import { childOf, membersOf } from './members.js';
import type { Plan } from './plan.js';
import { declaredPlan } from './route.js';
import { isCollectionType, nameOf, typeOf } from './types.js';

/** Gathers the paths that `inspect` gives for a plan, and for those nested in it. */
function collect(plan: Plan, inspect: (plan: Plan) => string[], seen = new Set()): string[] {
  if (seen.has(plan)) return [];
  seen.add(plan);
  const nested = plan.steps.flatMap(({ rule, slot }) => {
    const isList = slot.isList || isCollectionType(slot.place.from);
    const inner = rule.from && declaredPlan(isList ? slot.item(0) : slot);
    const paths = inner ? collect(inner, inspect, seen) : [];
    return paths.map((path) => `${pathOf(rule)}${isList ? '.*' : ''}.${path}`);
  });
  return [...inspect(plan), ...nested];
}

/** The target's members that nothing fills, and that the author has not ignored. */
export function unmappedBy(root: Plan): string[] {
  return collect(root, ({ rules, members, to, via }) => {
    const isSettled = (member: string): boolean =>
      rules.some((rule) => rule.to[0] === member && !rule.isGuess);
    if (!via)
      return members.filter((member) => !isSettled(member) && !to.child(member).options.computed);
    // A member is as empty when it comes from one that the first half leaves empty.
    const empty = unmappedBy(via[0]).map((path) => path.split('.'));
    const starved = via[1].rules.filter(
      ({ from }) => from && empty.some((path) => isWithin(from, path)),
    );
    return [...unmappedBy(via[1]), ...starved.map(pathOf)];
  });
}

/** The target's members that the way back can make nothing of. */
export function irreversibleIn(root: Plan): string[] {
  return collect(root, ({ steps, via }) => {
    const lost = steps.filter(({ rule, slot }) => !isReversible(rule) || slot.conversion.display);
    const paths = lost.flatMap(({ rule }) => (rule.to.length ? pathOf(rule) : []));
    return [...(via?.flatMap(irreversibleIn) ?? []), ...paths];
  });
}

function pathOf(rule: Rule): string {
  return rule.to.join('.');
}

/** Refuses a misspelt path, for those whom no compiler warns. */
export function checkPath(model: Model, path: Keys = []): void {
  for (const key of path.map(String)) {
    const members = membersOf(model);
    const isUnknown = members.length && !members.includes(key) && !model.covers(key);
    const instance = isUnknown && (model.class ? sampleOf(model.class) : Object.create(null));
    if (instance && !(key in instance)) {
      const message = `${nameOf(typeOf(model))} has no "${key}".${didYouMean(key, members)} To add it, give it an initial value or describe it.`;
      throw new FormtieError('unknown-path', message, { path });
    }
    model = childOf(model, key);
  }
}
