import { newItem } from '../model/create-value.js';
import { readKey } from '../model/data.js';
import { Model } from '../model/model.js';
import { ANYTHING } from '../model/part.js';
import { isOfKind } from '../model/shape.js';
import { fits } from '../validation/fits.js';
import { resolveVariant } from '../validation/variant.js';
import { canEmpty, takeOut, tidyUp, write, writeBack } from './edit.js';
import type { Field } from './field.js';
import { replaceFindings } from './findings.js';
import { foldsAway } from './fold.js';
import { assign, erase, reorder } from './observe.js';
import { materialise } from './stand-in.js';
import { announce } from './watchers.js';

/** The source of the issue that a refused key leaves on its entry. */
export const RENAME = {};

/** Whether an object takes any key, having no word on its members at all. */
export function isFreeForm(model: Model): boolean {
  return !model.class && !model.open && !model.parts.some((part) => part.properties);
}

/** Whether a key is shown, as a property or as a record's entry. */
export function hasControl(model: Model, key: string): boolean {
  const described = model.declares(key) || model.covers(key) || isFreeForm(model);
  return described && model.child(key).kind !== 'never';
}

export function canAdd(field: Field): boolean {
  const { model, children, container } = field;
  const { maxItems = Infinity, maxProperties = Infinity, only, propertyNames } = model.options;
  if (model.kind === 'array') {
    return children.length < maxItems && model.child(children.length).kind !== 'never';
  }
  if (model.kind !== 'object' || only || Object.keys(container ?? {}).length >= maxProperties)
    return false;
  const names = propertyNames && Model.of(propertyNames).choices;
  if (names?.every(({ value }) => isTaken(field, String(value)))) return false;
  return model.parts.some((part) => part.patternProperties) || hasControl(model, '');
}

function isTaken({ model, container = {} }: Field, key: string): boolean {
  return readKey(container, key) !== undefined || model.declares(key);
}

export function canRemove(field: Field): boolean {
  const { parent, role, key, value, kind } = field;
  if (role === 'item') return (key as number) >= parent!.model.slots;
  if (!parent || value === undefined) return false;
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
  const key = model.kind === 'array' ? field.children.length : unusedKey(field);
  session.edit(field, () => {
    if (folded) return write(field, startOf(model));
    const isList = typeof key === 'number';
    const container = field.container ?? materialise(field);
    // A tuple's empty places are filled on the way.
    for (let index = container.length as number; isList && index < key; index++) {
      assign(container, index, startOf(model.child(index)));
    }
    assign(container, key, startOf(model.child(key)));
    if (field.container) return writeBack(field);
    write(field, container);
  });
  return folded ? field : field.member(key);
}

/** The first value of a new member, in the branch that its chooser will open on. */
function startOf(base: Model): unknown {
  return newItem(resolveVariant(base, undefined, 'load').model);
}

/** A name for a new entry: if possible, one that the record allows. */
function unusedKey(field: Field): string {
  const { model } = field;
  const free = (key: string): boolean => !isTaken(field, key);
  const { propertyNames } = model.options;
  const names = Model.of(propertyNames ?? ANYTHING);
  const allowed = (key: string): boolean =>
    free(key) && fits(propertyNames ?? ANYTHING, key) && hasControl(model, key);
  const patterns = model.parts.flatMap((part) => Object.keys(part.patternProperties ?? {}));
  const prefixes = [...patterns, names.options.pattern].flatMap(
    (pattern) => /^\^([\w/-]+)/.exec(String(pattern))?.[1] ?? [],
  );
  let number = 2;
  while (!free(`key${number}`) || prefixes.some((prefix) => !free(`${prefix}key${number}`)))
    number++;
  const plain = ['key', `key${number}`];
  const candidates = [
    ...(names.choices?.map(({ value }) => String(value)) ?? []),
    ...['', ...prefixes].flatMap((prefix) => plain.map((name) => prefix + name)),
  ];
  return candidates.find(allowed) ?? plain.find(free)!;
}

export function removeMember(field: Field): void {
  const { parent, role } = field;
  if (!parent) return;
  field.session.edit(role === 'property' ? field : parent, () => {
    if (role === 'item') splice(parent, field.key as number);
    else takeOut(field, role === 'property' && field.base.nullable);
    field.opened = false;
    tidyUp(parent);
  });
  if (role === 'entry') retryNames(parent);
}

export function moveItem(field: Field, to: number): void {
  const { parent } = field;
  if (field.role !== 'item' || !parent!.children[to]) return;
  field.session.edit(parent!, () => splice(parent!, field.key as number, to));
}

/** Takes a row out, and perhaps puts it in elsewhere. Its field goes with it, even among equal values. */
function splice(list: Field, from: number, to?: number): void {
  const items = (list.container ?? materialise(list)) as unknown as unknown[];
  const rows = [...list.children];
  announce(items);
  for (const array of [items, rows] as unknown[][]) {
    const taken = array.splice(from, 1);
    if (to !== undefined) array.splice(to, 0, ...taken);
  }
  list.session.intendedRows = { list, rows };
  if (list.container) writeBack(list);
  else write(list, items);
}

export function renameEntry(field: Field, key: string): void {
  const { parent, session } = field;
  const object = parent?.container;
  if (field.role !== 'entry' || !object) return;
  session.edit(parent, () => {
    const taken = key !== field.key && isTaken(parent, key);
    const refusal = { code: 'duplicateKey', limit: key, source: RENAME };
    replaceFindings(field, RENAME, taken ? [refusal] : []);
    field.touched = true;
    if (taken || key === field.key) return;
    const order = Object.keys(object).map((name) => (name === field.key ? key : name));
    const model = parent.model.child(key);
    // Under a pattern, the name decides what the value is.
    const restart = field.value === '' && !isOfKind('', model.type);
    assign(object, key, restart ? startOf(model) : field.value);
    erase(object, field.key);
    reorder(object, order);
    field.key = key;
    parent.byKey = undefined;
    for (const inner of field.walk()) session.redraw(inner);
    writeBack(parent);
  });
  retryNames(parent);
}

/** An entry that was refused a name gets it once it is free, since its box still shows it. */
function retryNames(record: Field): void {
  for (const entry of record.children) {
    const wanted = entry.findings.find(({ source }) => source === RENAME)?.limit as string;
    if (wanted !== undefined && !isTaken(record, wanted))
      return record.session.amend(() => renameEntry(entry, wanted));
  }
}
