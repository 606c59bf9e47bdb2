import type { Model } from '../../model/model.js';
import { newItem } from '../../model/values/new-value.js';
import type { Key } from '../../model/values/path.js';
import type { Field } from '../field.js';
import { materialise } from '../fields/displayed-default.js';
import { foldsAway } from '../fields/fold.js';
import { assign } from '../observe.js';
import { announce } from '../watchers.js';
import { canEmpty, tidyUp } from './empty.js';
import { editAsUser } from './user-edit.js';
import { takeOut, write, writeBack } from './write.js';

export function canAdd(field: Field): boolean {
  const { model, children, session } = field;
  if (model.options.addable === false) return false;
  if (model.kind !== 'array') return session.ask('newKey', field) !== undefined;
  const { maxItems = Infinity } = model.options;
  return children.length < maxItems && model.child(children.length).kind !== 'never';
}

export function canRemove(field: Field): boolean {
  const { parent, role, key, value, kind } = field;
  if (!parent) return false;
  // What may not be there can always go.
  if (role !== 'property' && parent.options.removable === false && kind !== 'never') return false;
  if (role === 'item') return (key as number) >= parent.model.slots;
  if (value === undefined) return false;
  if (role === 'entry' || kind === 'never') return true;
  if (!field.container || !canEmpty(field)) return false;
  return foldsAway(field) || field.model.slots > 0 || field.children.some(staysFilled);
}

/** Whether a member's own control can't empty it, and so would keep an optional object there. */
function staysFilled({ required, kind, isGroup }: Field): boolean {
  return required && (kind === 'enum' || isGroup);
}

export function addMember(field: Field): Field | undefined {
  const { model, session, folded } = field;
  if (folded) {
    editAsUser({ field }, () => write(field, startOf(field, model)));
    return field;
  }
  const key = model.kind === 'array' ? field.children.length : session.ask('newKey', field);
  if (key === undefined) return undefined;
  editAsUser({ field }, () => {
    const container = field.container ?? materialise(field);
    const fill = (at: Key): void => assign(container, at, startOf(field, model.child(at)));
    while (Array.isArray(container) && container.length < (key as number)) fill(container.length);
    fill(key);
    if (field.container) writeBack(field);
    else write(field, container);
  });
  return field.member(key);
}

/** The first value of a field or of a new member of it, in the branch that its chooser will open on. */
export function startOf(field: Field, base: Model): unknown {
  return newItem(field.session.ask('firstShape', field, base) ?? base);
}

export function removeMember(field: Field): void {
  const { parent, role } = field;
  if (!parent) return;
  const rows = role === 'item' ? parent.children.filter((row) => row !== field) : undefined;
  editAsUser({ field: role === 'property' ? field : parent, rows }, () => {
    if (rows) splice(parent, field.key as number);
    else takeOut(field, role === 'property' && field.base.nullable);
    field.input.open(false);
    tidyUp(parent);
  });
}

export function moveItem(field: Field, to: number): void {
  const { parent } = field;
  if (field.role !== 'item' || !parent?.children[to]) return;
  const from = field.key as number;
  const rows = parent.children.toSpliced(from, 1).toSpliced(to, 0, field);
  editAsUser({ field: parent, rows }, () => splice(parent, from, to));
}

/** Takes an item out, and perhaps puts it in elsewhere. */
function splice(list: Field, from: number, to?: number): void {
  const items = (list.container ?? materialise(list)) as unknown as unknown[];
  announce(items);
  const taken = items.splice(from, 1);
  if (to !== undefined) items.splice(to, 0, ...taken);
  if (list.container) writeBack(list);
  else write(list, items);
}
