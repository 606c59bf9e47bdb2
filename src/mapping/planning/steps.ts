import type { Model } from '../../model/model.js';
import { isComputed, readKey, type Data } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import type { Keys, Rule } from '../defining/definition.js';
import type { MappingOptions } from '../defining/options.js';
import { Slot } from '../running/slot.js';
import { isCollection } from '../running/values.js';
import { initialOf, placeIn } from './members.js';
import type { Step, Task } from './plan.js';

/** Gives the function that turns the rules of one plan into steps. */
export function stepMaker(task: Task): (rule: Rule) => Step {
  const { planner, to, definition: owner } = task;
  // The keys of a dictionary share their slots, or each would be planned anew.
  const shared = new Map<Model, Slot>();

  return (rule) => {
    const isMember = rule.to.length > 0 && !rule.calls;
    const place = placeIn(task, rule.from, isMember ? rule.to : undefined);
    const isWritten = owner.rules.includes(rule);
    let slot = isWritten ? undefined : shared.get(place.to);
    if (slot?.place.from !== place.from || slot.place.contract !== place.contract) {
      slot = new Slot(planner, owner, place, rule);
      if (!isWritten) shared.set(place.to, slot);
    }

    const key = rule.to.at(-1) ?? '';
    const isGetter = place.to.options.computed ?? isComputed(to.class?.prototype ?? {}, key);
    // A `Set`, a `Map` or a subclass of `Array` that the constructor makes is filled, not replaced.
    const initial = slot.isList && initialOf(to, key);
    const isFilled = owner.construct
      ? slot.isList
      : isCollection(initial) && initial.constructor !== Array;
    const isPlain = isMember && isPlainKey(rule.to) && !isGetter;
    const isConstructed = isPlain && !!owner.construct && slot.isUntyped && !isWritten;
    const sourceKey = rule.from && !rule.find && isPlainKey(rule.from) ? rule.from[0] : undefined;
    const read: Step['read'] =
      sourceKey === undefined ? (source) => readPath(source, rule.from!) : (one) => one[sourceKey];
    return {
      rule,
      slot,
      key,
      sourceKey,
      read: rule.compute ?? rule.find ?? read,
      assigns: isPlain && !isFilled && !isConstructed,
      isConstructed,
      takesStrings: slot.takesAsIs(String),
      takesNumbers: slot.takesAsIs(Number) && slot.type.type !== 'integer',
      takesBooleans: slot.takesAsIs(Boolean),
    };
  };
}

/** One key, and not one such as `constructor` that every object inherits. */
function isPlainKey(path: Keys): boolean {
  return path.length === 1 && !(path[0]! in Object.prototype);
}

/** A null on the way is the answer. */
function readPath(source: Data, path: Keys): unknown {
  const step = (value: unknown, key: Key) => (value == null ? value : readKey(Object(value), key));
  return path.reduce(step, source);
}

/** Sorts steps: the first group, the declared members, any others, the last group, the actions. */
export function stepSorter(members: string[], { first = [], last = [] }: MappingOptions) {
  const placed = new Set<unknown>([...first, ...last]);
  const order = [
    ...first,
    ...members.filter((name) => !placed.has(name)),
    null,
    ...last,
    undefined,
  ];
  const ranks = new Map<unknown, number>(order.map((name, index) => [name, index]));
  const rank = (step: Step): number => ranks.get(step.rule.to[0]) ?? ranks.get(null)!;
  return (steps: Step[]) => steps.sort((a, b) => rank(a) - rank(b));
}
