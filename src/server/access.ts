import { resolveVariant } from '../features/unions/variant.js';
import { Model } from '../model/model.js';
import { expand } from '../model/schema-node.js';
import { isBlank, isRecord, readSafely, storedKeys } from '../model/values/data.js';
import { modelFor } from './choose-branch.js';

/** Whether a model shows a member, and lets it be edited. */
export function isEditable(model: Model, key: string): boolean {
  return model.hasControl(key) && !isLocked(model, key);
}

/** Whether a model says that a member is not to be edited, which is more than saying nothing of it. */
export function isLocked(model: Model, key: string): boolean {
  if (model.options.only?.includes(key) === false) return true;
  if (!model.hasControl(key)) return false;
  const { readonly, computed } = model.child(key).options;
  return Boolean(readonly || computed);
}

/** Whether a schema speaks of a member, unlike an object that takes any key. */
export function describes(model: Model, key: string): boolean {
  return model.hasControl(key) && (model.declares(key) || model.covers(key));
}

/** A list is as read-only or as write-only as all its items are. */
export function isMarked(model: Model, option: 'readonly' | 'writeOnly'): boolean {
  const lists = new Set([model]);
  for (const list of lists) {
    if (list.options[option]) return true;
    if (list.kind === 'array' && !list.slots) lists.add(list.child(0));
  }
  return false;
}

/** Whether a value is of a union's branch that is read-only as a whole. */
export function isOfReadOnlyBranch(model: Model, value: unknown): boolean {
  if (
    !model.branches ||
    model.options.readonly ||
    !expand(model.roots).some(({ readonly }) => readonly)
  )
    return false;
  const { decisions } = resolveVariant(model, value, 'load');
  return decisions.some(({ chosen }) => chosen && Model.of(chosen.source).options.readonly);
}

/** Whether a stored object has something read-only or write-only, which a client need not send back. */
export function holdsKept(model: Model, stored: unknown): boolean {
  if (!isRecord(stored)) return false;
  const shape = modelFor(model, stored);
  return storedKeys(stored).some((key) => {
    const member = readSafely(stored, key);
    if (member === undefined || !describes(shape, key)) return false;
    const child = shape.child(key);
    return isMarked(child, 'readonly') || isMarked(child, 'writeOnly') || holdsKept(child, member);
  });
}

/** Whether nothing is filled in, at any depth of what was sent. */
export function isEmpty(sent: unknown): boolean {
  if (Array.isArray(sent)) return sent.every(isEmpty);
  return isRecord(sent) ? Object.values(sent).every(isEmpty) : isBlank(sent);
}
