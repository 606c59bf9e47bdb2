import { isSealed } from '../../model/classes/guarded-state.js';
import { scalarFor } from '../../model/classes/registered-types.js';
import type { Model } from '../../model/model.js';
import { dataKeys, readKey } from '../../model/values/data.js';
import { remember } from '../../model/values/remember.js';
import { isWithin, type Definition, type Rule } from '../defining/definition.js';
import { findKey, findPath, spellingOf, writerOf } from '../defining/naming.js';
import { isNumericKind } from '../running/convert.js';
import { childOf, initialOf, mayHave, membersOf } from './members.js';
import type { Task } from './plan.js';
import { isCollectionType, isUntyped, nameOf, primitiveOf, typeOf } from './types.js';

/** For each target, the sources that it has been warned of. */
const warned = new WeakMap<Model, WeakSet<Model>>();

/** The rules for the members that the author left to the convention. */
export function conventionalRules(task: Task, members: readonly string[]): Rule[] {
  const { from, to, contract, definition } = task;
  const { rules, options } = definition;
  const spell = spellingOf(options.naming);
  const isUsable = (key: string): boolean => !isUsedUp(key, definition);
  // A rule may also put the source's member inside the target's of the same name.
  const isTaken = (path: string[]): boolean =>
    rules.some(
      ({ to, from }) => isWithin(path, to) || (isWithin(to, path) && `${from}` === path[0]),
    );
  const known = membersOf(from);
  const keys = known.filter(isUsable);
  const found: Rule[] = [];
  const skipped: string[] = [];
  const add = (target: string[], source: string[]): void => {
    if (isTaken(target)) return;
    const [given, wanted] = [source.reduce(childOf, from), target.reduce(childOf, to)];
    // JSON has no `Map`, so a plain object stands for one.
    const areEntries =
      (given.type === 'object' && !given.class && initialOf(to, target[0]!) instanceof Map) ||
      (wanted.type === 'object' && !wanted.class && initialOf(from, source[0]!) instanceof Map);
    if (areEntries || isAssignable(given, wanted, task)) {
      found.push({ to: target, from: source });
    } else if (!wanted.options.computed) skipped.push(target.join('.'));
  };

  const unmatched = members.filter((member) => {
    const key = findKey(keys, member, spell);
    const path = key === undefined ? options.naming && findPath(from, member, spell) : [key];
    if (path) add([member], path);
    return !path;
  });
  for (const key of options.naming ? keys : []) {
    const path = findPath(to, key, spell);
    if (path && unmatched.includes(path[0]!)) add(path, [key]);
  }
  const told = remember(warned, to, () => new WeakSet());
  if (skipped.length && !told.has(from)) {
    told.add(from);
    const message = `formtie: The mapping to ${nameOf(typeOf(to))} skips ${skipped.join(', ')}: the types can't be converted. Use map(), ignore(), registerType() or registerConverter().`;
    console.warn(message);
  }

  // A source may have members that its model doesn't know of.
  for (const member of unmatched.filter(isUsable)) {
    if (isTaken([member]) || !(mayHave(from, member) || contract.declares(member))) continue;
    const find = (source: object): unknown => {
      const isSpelt = known.length > 0 || member in source;
      const key = isSpelt ? member : findKey(dataKeys(source), member, spell);
      const value = key === undefined ? key : readKey(source, key);
      // A method that happens to have the member's name is no value for it.
      return typeof value === 'function' ? undefined : value;
    };
    const isGuess = known.length > 0 && !contract.declares(member);
    found.push({ to: [member], from: [member], find, isGuess });
  }
  return found;
}

/** On the way back to data that no model describes, the convention has to write the names itself. */
export function rulesBack(task: Task): Rule[] | undefined {
  const { planner, from, to, contract, definition, isNested } = task;
  const { options, reverses, via, rules } = definition;
  const hadConvention = isNested || definition.to ? options.naming : reverses?.to;
  const members = membersOf(membersOf(contract).length ? contract : from);
  if (!planner.isWayBack || !isUntyped(to) || !hadConvention || via || !members.length)
    return undefined;
  const write = writerOf(options.naming);
  return members
    .filter((key) => !isUsedUp(key, definition) && !from.child(key).options.computed)
    .map((key) => ({ to: [write(key)], from: [key] }))
    .filter((added) => !rules.some((rule) => isWithin(added.to, rule.to)));
}

/** What the way out computed, ignored or filled from elsewhere is not for the way back's convention. */
export function isUsedUp(key: string, { reverses }: Definition): boolean {
  return reverses?.rules.some((rule) => isWithin([key], rule.to)) ?? false;
}

function isAssignable(from: Model, to: Model, task: Task, depth = 0): boolean {
  if (isUntyped(from) || isUntyped(to)) return true;
  if (task.planner.find(typeOf(from), typeOf(to), task.definition)) return true;
  // Text that was printed for people is not read back.
  if (primitiveOf(from) === String && from.options.display && !from.options.format)
    return primitiveOf(to) === String;
  const kinds = [from, to].map((one) =>
    scalarFor(one.class) ? 'string' : primitiveOf(one) && one.type,
  );
  const [given, wanted] = kinds;
  if (given && wanted)
    return given === wanted || kinds.includes('string') || kinds.every(isNumericKind);
  if (isCollectionType(from) && isCollectionType(to)) {
    // A list may be a list of itself.
    return depth > 4 || isAssignable(from.child(0), to.child(0), task, depth + 1);
  }
  return from.type === to.type && (from.class === to.class || !isSealed(to));
}
