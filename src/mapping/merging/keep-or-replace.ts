import { FormtieError } from '../../model/errors/formtie-error.js';
import {
  classOf,
  dataKeys,
  isComputed,
  raw,
  readKey,
  readSafely,
  type Class,
  type Data,
} from '../../model/values/data.js';
import { membersOf } from '../planning/members.js';
import { preview, type Plan } from '../planning/plan.js';
import { isSubclass, isUntyped, UNKNOWN } from '../planning/types.js';
import type { Run } from '../running/run.js';
import type { Slot } from '../running/slot.js';
import { contentsOf, isCollection, isRecord } from '../running/values.js';
import { sourceKey, targetKey } from './match-items.js';

/** Whether an existing object stands for the same thing as the source, by its tag and its key. */
export function isCounterpart(plan: Plan, source: Data, current: Data, run: Run, index: number) {
  if (plan.copier || plan.refuses?.(source, index, current)) return false;
  if (branchChange(plan, source, current, index)) return false;
  const [wanted, present] = [sourceKey(plan, source, index), targetKey(plan, current)];
  if (wanted !== undefined && present != null) return Object.is(wanted, present);
  return !run.reserved.has(raw(current));
}

/**
 * Whether an instance is another kind of thing than `like` (a dog and a cat), rather than another
 * layer's class for the same thing (a phone and a stored phone). `isPaired` if it would update it.
 */
export function isOtherKind(
  { planner, place, owner, isParticular }: Slot,
  plan: Plan,
  source: Data,
  like: Data,
  isPaired: boolean,
): boolean {
  const [own, other] = [classOf(source), classOf(like)];
  if (!own || !other || like instanceof own) return false;
  // One member of one class can hold either of them.
  if (planner.isMerge && place.to === place.from && place.to !== UNKNOWN) return true;
  const isDeclared = !isUntyped(place.to);
  const areBothDeclared = isDeclared && !(planner.isMerge && isUntyped(place.from));
  if (areBothDeclared || isParticular || planner.find(own, other, owner)) return false;
  if (membersOf(place.contract).length) return Boolean(branchChange(plan, source, like));
  if (shareBase(own, other)) return true;
  if (isDeclared || (isPaired && sourceKey(plan, source, 0) != null)) return false;

  // A stored row has all that it is given, and an id besides. Half of that settles nothing.
  const lost = dataKeys(like).filter((key) => !(key in source));
  const holdsAll = lost.length > 0 && dataKeys(source).every((key) => key in like);
  const hasId = lost.some((key) => /(^|_)id$|I[dD]$/.test(key));
  if (!isPaired || holdsAll === hasId) return !(holdsAll && hasId);
  // Two models that each describe the place are two layers.
  if (place.to !== place.from && ![place.to, place.from].includes(UNKNOWN)) return false;
  const message = `Nothing says whether a ${own.name} updates a ${other.name} or replaces it. Give a key or a contract to update it, or one base class to replace it.`;
  throw new FormtieError('no-mapping', message);
}

function shareBase(one: Class, other: Class): boolean {
  const base = Object.getPrototypeOf(one) as Class;
  return isSubclass(other, one) || (Boolean(base.prototype) && shareBase(base, other));
}

/** If a source is of another branch of a union than a target, the members that only the old one has. */
export function branchChange({ tags, steps }: Plan, source: Data, target: Data, index = 0) {
  for (const [key, branches] of tags) {
    const left = branches.get(readKey(target, key));
    const entered = left && branches.get(preview(steps, key, source, index));
    if (!entered || left.some((branch) => entered.includes(branch))) continue;
    const members = left.flatMap((branch) => branch.keys);
    return members.filter((name) => !entered.some((branch) => branch.declares(name)));
  }
  return undefined;
}

/** Whether a value, or something in it, lacks the type of what was made from it. */
export function isWorse(value: unknown, made: unknown, depth = 0): boolean {
  if (value == null || made == null || value === made || depth > 4) return false;
  const isInnerWorse = (a: unknown, b: unknown): boolean => isWorse(a, b, depth + 1);
  if (isCollection(value) && isCollection(made)) {
    return isInnerWorse(contentsOf(value).items[0], contentsOf(made).items[0]);
  }
  if (isRecord(value) && !classOf(value) && isRecord(made)) {
    const isLost = (name: string): boolean =>
      isComputed(made, name) || isInnerWorse(value[name], readSafely(made, name));
    return Object.isFrozen(made) || Object.keys(value).some(isLost);
  }
  return Object.getPrototypeOf(value) !== Object.getPrototypeOf(made);
}
