import { keptBy } from '../../model/classes/guarded-state.js';
import { isValueObject } from '../../model/classes/instances.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import {
  isComputed,
  isObject,
  raw,
  readKey,
  readSafely,
  writeKey,
  type Data,
} from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import { childOf } from '../planning/members.js';
import type { Plan, Step } from '../planning/plan.js';
import { instantiate } from '../running/instantiate.js';
import type { Run } from '../running/run.js';
import { isSame } from '../running/values.js';
import type { Journal } from './journal.js';
import { isWorse } from './keep-or-replace.js';

/** Carries out any step on any target, and writes only what differs. A new target has no journal. */
export function perform(
  { rule, slot, key, read, isConstructed }: Step,
  plan: Plan,
  source: Data,
  target: Data,
  run: Run,
  index: number,
  journal?: Journal,
): void {
  const isAction = !rule.to.length;
  if (isAction || rule.calls) journal?.saveObject(target, plan.members);
  const value = read(source, index, target);
  if (isAction || value === undefined) return;
  if (rule.calls) {
    const method = readKey(target, key);
    if (typeof method !== 'function') {
      throw new FormtieError('unknown-path', 'The target has no such method.');
    }
    method.call(target, slot.make(value, run, index));
    return;
  }

  // The usual case, which needs none of what follows.
  if (isConstructed && !journal && !isObject(value) && typeof value === typeof target[key]) {
    if (value !== target[key]) target[key] = value;
    return;
  }

  const write = (object: Data, member: Key, next: unknown): void => {
    journal?.saveMember(object, member, object === target ? plan.members : []);
    writeKey(object, member, next);
  };
  let holder = target;
  let model = plan.to;
  // Counted, since an iterator's state would weigh on every level of the recursion.
  for (let at = 0; at < rule.to.length - 1; at++) {
    const member = rule.to[at]!;
    model = childOf(model, member);
    if (!isObject(readKey(holder, member))) {
      // A null that was flattened comes back as null, not as an object of nulls.
      const made = value === null ? null : model.type === 'array' ? [] : instantiate(model.class);
      if (readKey(holder, member) !== made) write(holder, member, made);
      if (!made) return;
    }
    holder = readKey(holder, member) as Data;
    if (isValueObject(raw(holder))) {
      throw new FormtieError('read-only', `"${member}" is a single value. Map it as a whole.`);
    }
  }

  if (isComputed(holder, key)) {
    // It can't be replaced, but an object that it keeps can be brought up to date.
    const kept = isObject(value) && keptBy(holder, key);
    if (kept) return slot.fill(value, kept, run, index);
    if (plan.definition.reverses || !plan.definition.rules.includes(rule)) return;
    throw new FormtieError('read-only', 'It has no setter. Add one, or ignore it.');
  }
  const current = readSafely(holder, key);
  if (isConstructed && isWorse(value, current)) {
    // An existing target gets what `construct` would give a new one.
    const made = journal ? readSafely(plan.create(source, index), key) : current;
    if (isWorse(value, made)) return isSame(current, made) ? undefined : write(holder, key, made);
  }
  const next = slot.update(value, current, run, index);
  // Read again: a getter may give a copy, and then changing that changed nothing.
  if (!isSame(isObject(current) ? readKey(holder, key) : current, next)) write(holder, key, next);
}
