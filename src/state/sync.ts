import {
  dataKeys,
  descriptorOf,
  isContainer,
  isObject,
  readSafely,
  type Data,
} from '../model/data.js';
import { toFormtieError } from '../model/formtie-error.js';
import { MAX_DEPTH, MAX_FIELDS, overLimit } from '../model/limits.js';
import type { Model } from '../model/model.js';
import { INFERRED } from '../model/part.js';
import type { Key } from '../model/path.js';
import { isOfKind } from '../model/shape.js';
import { sameData } from '../validation/json-copy.js';
import { resolveVariant, varies } from '../validation/variant.js';
import { exchangeMembers } from './branches.js';
import { checkField, stopTasks } from './check-field.js';
import { Field } from './field.js';
import { place, recount, replaceFindings, SERVER } from './findings.js';
import { foldsAway } from './fold.js';
import { isFreeForm } from './member-edits.js';
import { unwatch, watch } from './watchers.js';

/** How far a re-reading goes. */
export interface Reach {
  /** Into every member, even where nothing seems to have changed. */
  deep?: boolean;
  /** The change has been reported for an enclosing field. */
  quiet?: boolean;
  /** The field is looked at afresh even if its value is the same one. */
  force?: boolean;
}

/** Brings a field, and what changed below it, in line with the object. */
export function syncField(field: Field, base: Model, reach: Reach): void {
  const { session, parent, value: previous, model: before, container: held } = field;
  const isNew = !before;
  let value = field.read();
  // A getter may hand out a new copy each time, which is no change.
  if (field.accessor && value !== previous && session.cause !== 'load' && sameData(value, previous))
    value = previous;
  const time = value instanceof Date ? value.getTime() : undefined;
  const changed =
    !Object.is(time, field.time) || (time === undefined && !Object.is(value, previous));
  field.value = value;
  field.time = time;
  const required = isRequired(field, base);
  const redescribed = base !== field.base || required !== field.required;
  if (!changed && !redescribed && !reach.force && !reach.deep) return;

  const version = session.version;
  field.base = base;
  field.required = required;
  if (changed && field.accessor !== 'computed') {
    session.noteChange(field, previous, reach.quiet);
    if (field !== session.editing) dropDraft(field);
    if (isContainer(previous) && session.cause === 'code' && !field.accessor) forget(field);
  }
  const tags = tagsOf(field);
  applyVariant(field);
  const { model } = field;
  setContainer(field, holdsMembers(field) ? (value as Data) : undefined);
  const inPlace = held !== undefined && held === field.container;
  if (inPlace && model !== before && session.exchanging && model.kind === 'object') {
    exchangeMembers(
      field,
      before,
      session.editing === field || (session.cause === 'user' && tags !== tagsOf(field)),
    );
  }
  if (field.container && foldsAway(field)) field.opened ||= session.cause === 'user';
  const folded = field.isGroup && !field.container && !field.opened && foldsAway(field);
  if (!isNew && (changed || redescribed || model !== before || folded !== field.folded))
    session.redraw(field);
  field.folded = folded;

  const inner: Reach = {
    deep: reach.deep,
    quiet: reach.quiet || changed,
    force: !held !== !field.container,
  };
  if (folded || !field.isGroup) setChildren(field, []);
  else if (model.kind === 'array') syncItems(field, inner, model === before);
  else syncProperties(field, inner, model === before);
  checkField(field, isNew || changed || redescribed || version !== session.version);
  if (field.role === 'entry' && value === undefined) session.markStale(parent!);
}

/** After a change below a field: its conditions and its own checks, but not its other members. */
export function reviewField(field: Field, changed: boolean): void {
  const { variant, base, value, session } = field;
  if (variant && resolveVariant(base, value, session.cause, variant).model !== field.model) {
    syncField(field, base, { force: true });
  }
  if (changed) replaceFindings(field, SERVER);
  checkField(field, changed);
}

function applyVariant(field: Field): void {
  const { base, value, session } = field;
  const earlier = field.variant;
  field.variant = varies(base) ? resolveVariant(base, value, session.cause, earlier) : undefined;
  field.model = field.variant?.model ?? base;
  if (earlier?.decisions.length && field.model !== earlier.model) session.redraw(field);
}

/** The branches that discriminating members have chosen, to tell such a switch from a condition's. */
function tagsOf({ variant }: Field): unknown {
  return variant?.decisions.findLast(({ offered }) => !offered)?.chosen;
}

function isRequired({ parent, role, key }: Field, base: Model): boolean {
  return (
    base.options.mandatory ?? (role === 'property' && Boolean(parent?.model.requires(String(key))))
  );
}

function holdsMembers(field: Field): boolean {
  const { value, model } = field;
  if (!isContainer(value) || field.accessor === 'computed') return false;
  if ((model.kind !== 'object' && model.kind !== 'array') || !isOfKind(value, model.kind))
    return false;
  let depth = 0;
  for (let outer = field.parent; outer; outer = outer.parent) {
    // A value inside itself is shown once.
    if (outer.container === value) return false;
    if (++depth >= MAX_DEPTH) throw overLimit('levels in the value', MAX_DEPTH);
  }
  return true;
}

function setContainer(field: Field, container: Data | undefined): void {
  if (container === field.container) return;
  if (field.container) unwatch(field.container, field);
  if (container && field.session.connected) watch(container, field);
  field.container = container;
}

function syncProperties(field: Field, reach: Reach, sameModel: boolean): void {
  const { model, container, children: old } = field;
  const { sampled, only } = model.options;
  const keys = [...model.keys];
  const named = keys.length;
  const freeForm = isFreeForm(model);
  if (!only && (sampled || freeForm || model.open)) {
    const present = container ? dataKeys(container) : [];
    // A sample's member stays when it is emptied.
    const kept = sampled && sameModel ? old.map(({ key }) => key as string) : [];
    for (const key of new Set([...kept, ...present])) {
      if (model.declares(key)) continue;
      const value = container && readSafely(container, key);
      if (
        sampled
          ? typeof value !== 'function'
          : value !== undefined && (freeForm || model.covers(key))
      )
        keys.push(key);
    }
  }
  const children: Field[] = [];
  keys.forEach((key, index) => {
    const role = index < named || sampled ? 'property' : 'entry';
    let child = old[index]?.key === key ? old[index] : field.member(key);
    if (child?.role !== role) child = undefined;
    let base = sameModel && role === 'property' && child ? child.base : describeMember(field, key);
    if (index >= named && sampled) base = base.with(INFERRED);
    // What may not be there gets a field only while it is, so that it can be removed.
    if (
      base.kind === 'never' &&
      !model.requires(key) &&
      (!container || readSafely(container, key) === undefined)
    )
      return;
    const quiet = reach.quiet || (!child && role === 'property');
    child ??= createField(field, key, role);
    noteAccessor(child);
    children.push(syncChild(child, base, quiet === reach.quiet ? reach : { ...reach, quiet }));
  });
  if (!reach.quiet) {
    const staying =
      old.length === children.length && old.every((child, index) => child === children[index])
        ? undefined
        : new Set(children);
    for (const child of staying ? old : []) {
      const previous = child.value;
      if (staying!.has(child) || previous === undefined || child.read() !== undefined) continue;
      child.value = undefined;
      field.session.noteChange(child, previous);
    }
  }
  setChildren(field, children);
}

function syncItems(field: Field, reach: Reach, sameModel: boolean): void {
  const { model, session, children: shown } = field;
  const items = (field.container ?? []) as unknown[];
  const old = session.intendedRows?.list === field ? session.intendedRows.rows : shown;
  if (old !== shown) session.intendedRows = undefined;
  const length = Math.max(items.length, model.slots);
  if (length > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);

  // A row follows its item. One whose item is gone serves whatever took its place.
  const rows = Array.from({ length }, (_, index) =>
    old[index] && Object.is(old[index].value, items[index]) ? old[index] : undefined,
  );
  const spare = new Map<unknown, Field[]>();
  old.forEach((row, index) => {
    if (rows[index] === row || (session.cause === 'load' && !isObject(row.value))) return;
    if (!spare.has(row.value)) spare.set(row.value, []);
    spare.get(row.value)!.push(row);
  });
  for (let index = 0; index < length; index++) rows[index] ??= spare.get(items[index])?.shift();
  const used = new Set(rows);
  const children = rows.map(
    (row, index) =>
      row ?? (old[index] && !used.has(old[index]) ? old[index] : createField(field, index, 'item')),
  );

  const reshaped =
    children.length !== shown.length || children.some((row, index) => row !== shown[index]);
  if (reshaped)
    session.noteChange(
      field,
      shown.map((row) => row.value),
      reach.quiet,
    );
  // The last row is the one that can't move down.
  if (reshaped && shown.length)
    for (const last of [shown.at(-1), children.at(-1)]) if (last) session.redraw(last);
  const inner = reshaped ? { ...reach, quiet: true } : reach;
  children.forEach((row, index) => {
    const moved = row.key !== index;
    row.key = index;
    if (moved) for (const below of row.walk()) session.redraw(below);
    syncChild(
      row,
      sameModel && row.base && !moved ? row.base : describeMember(field, index),
      inner,
    );
  });
  setChildren(field, children);
}

function describeMember(field: Field, key: Key): Model {
  try {
    return field.model.child(key);
  } catch (error) {
    throw toFormtieError(error, 'bad-model', [...field.path, key]);
  }
}

function syncChild(child: Field, base: Model, reach: Reach): Field {
  syncField(child, base, reach);
  return child;
}

function createField(parent: Field, key: Key, role: Field['role']): Field {
  if (++parent.session.size > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);
  const field = new Field(parent.session, parent, key);
  field.role = role;
  return field;
}

function noteAccessor(field: Field): void {
  const { container } = field.parent!;
  const descriptor =
    container &&
    (Object.getOwnPropertyDescriptor(container, field.key) ?? descriptorOf(container, field.key));
  const accessor = descriptor?.get && (descriptor.set ? 'settable' : 'computed');
  if (accessor === field.accessor) return;
  field.accessor = accessor;
  field.session.volatile[accessor ? 'add' : 'delete'](field);
}

function setChildren(field: Field, children: readonly Field[]): void {
  const old = field.children;
  if (old.length === children.length && old.every((child, index) => child === children[index]))
    return;
  const staying = new Set(old.length ? children : []);
  for (const child of old) if (!staying.has(child)) dispose(child);
  field.children = children;
  field.byKey = undefined;
  field.session.redraw(field);
}

function dispose(top: Field): void {
  const { session } = top;
  for (const field of top.walk()) {
    field.disposed = true;
    setContainer(field, undefined);
    stopTasks(field);
    place(field, field, []);
    session.flawed.delete(field);
    session.volatile.delete(field);
    session.size--;
  }
}

export function dropDraft(field: Field): void {
  if (!field.draft) return;
  field.draft = undefined;
  recount(field);
}

/** Drops what the user did to the fields of a value that has been replaced, but for the box in use. */
export function forget(top: Field, all = false): void {
  const visit = (field: Field): void => {
    for (const child of field.children) visit(child);
    if (field.findings.length) replaceFindings(field, SERVER);
    field.stash = undefined;
    if (!all && !field.children.length && field.viewers.some((viewer) => viewer.active)) return;
    if (field.touched || field.emptied) field.session.redraw(field);
    if (field.opened) field.session.markStale(field);
    field.touched = field.emptied = field.implicit = field.opened = false;

    dropDraft(field);
  };
  visit(top);
}
