import { dataKeys, descriptorOf, isObject, readSafely } from '../model/data.js';
import { toFormtieError } from '../model/formtie-error.js';
import { MAX_FIELDS, overLimit } from '../model/limits.js';
import type { Model } from '../model/model.js';
import { INFERRED } from '../model/part.js';
import type { Key } from '../model/path.js';
import { createField } from './field-tree.js';
import type { Field } from './field.js';
import { isFreeForm } from './member-edits.js';

/** The fields that an object calls for, reusing those that it has. Each is passed to `visit`. */
export function propertiesOf(
  field: Field,
  sameModel: boolean,
  visit: (child: Field, base: Model) => void,
): Field[] {
  const { model, container, children: old } = field;
  const { sampled } = model.options;
  const named = model.keys;
  const others = undeclaredKeys(field, sameModel);
  const children: Field[] = [];
  (others.length ? [...named, ...others] : named).forEach((key, index) => {
    const role = index < named.length || sampled ? 'property' : 'entry';
    let child = old[index]?.key === key ? old[index] : old.length ? field.member(key) : undefined;
    if (child?.role !== role) child = undefined;
    let base = sameModel && role === 'property' && child ? child.base : describeMember(field, key);
    if (index >= named.length && sampled) base = base.with(INFERRED);
    // What may not be there gets a field only while it is, so that it can be removed.
    const barred = base.type === 'never' && !model.requires(key);
    if (barred && (!container || readSafely(container, key) === undefined)) return;
    child ??= createField(field, key, role);
    noteAccessor(child);
    visit(child, base);
    children.push(child);
  });
  return children;
}

/** A record's entries, or the keys that a sample has gained. Any others are kept, unseen. */
function undeclaredKeys({ model, container, children }: Field, sameModel: boolean): string[] {
  const { sampled, only } = model.options;
  const freeForm = isFreeForm(model);
  if (only || !(sampled || freeForm || model.open)) return [];
  // A sample's member stays when it is emptied.
  const kept = sampled && sameModel ? children.map(({ key }) => key as string) : [];
  return [...new Set([...kept, ...(container ? dataKeys(container) : [])])].filter((key) => {
    if (model.declares(key)) return false;
    const value = container && readSafely(container, key);
    return sampled
      ? typeof value !== 'function'
      : value !== undefined && (freeForm || model.covers(key));
  });
}

function noteAccessor(field: Field): void {
  const { key, session } = field;
  const { container } = field.parent!;
  const descriptor =
    container && (Object.getOwnPropertyDescriptor(container, key) ?? descriptorOf(container, key));
  const accessor = descriptor?.get && (descriptor.set ? 'settable' : 'computed');
  if (accessor === field.accessor) return;
  field.accessor = accessor;
  if (accessor) session.volatile.add(field);
  else session.volatile.delete(field);
}

/** The rows that a list calls for. A row follows its item; one whose item is gone serves its successor. */
export function rowsOf(list: Field): Field[] {
  const { model, session } = list;
  const items = (list.container ?? []) as unknown[];
  const { shown } = list;
  const length = Math.max(Array.isArray(shown) ? shown.length : 0, model.slots);
  if (length > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);
  let old = list.children;
  if (session.intendedRows?.list === list) {
    old = session.intendedRows.rows;
    session.intendedRows = undefined;
  }

  const rows: (Field | undefined)[] = [];
  const spare = new Map<unknown, Field[]>();
  old.forEach((row, index) => {
    if (index < length && Object.is(row.value, items[index])) rows[index] = row;
    // An equal scalar in another value altogether is not the same item.
    else if (session.cause === 'load' && !isObject(row.value)) return;
    else if (spare.has(row.value)) spare.get(row.value)!.push(row);
    else spare.set(row.value, [row]);
  });
  for (let index = 0; index < length; index++) rows[index] ??= spare.get(items[index])?.shift();
  const used = new Set(rows);
  return rows.map(
    (row, index) =>
      row ?? (old[index] && !used.has(old[index]) ? old[index] : createField(list, index, 'item')),
  );
}

export function describeMember(field: Field, key: Key): Model {
  try {
    return field.model.child(key);
  } catch (error) {
    throw toFormtieError(error, 'bad-model', [...field.path, key]);
  }
}
