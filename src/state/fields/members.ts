import { toFormtieError } from '../../model/errors/formtie-error.js';
import { MAX_FIELDS, overLimit } from '../../model/errors/limits.js';
import type { Model } from '../../model/model.js';
import { isObject, NONE, readSafely } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import { isOpening, type Edit } from '../edit.js';
import { Field } from '../field.js';
import type { Member } from '../hooks.js';

/** The fields that an object calls for, reusing those that it has, and how it describes each. */
export function propertiesOf(field: Field, before: Model | undefined): [Field[], Model[]] {
  const { model, container, session, children: old } = field;
  const children: Field[] = [];
  const bases: Model[] = [];
  const add = (key: string, role: Member['role'], given?: Model): void => {
    const next = old[children.length];
    const found = next?.key === key ? next : old.length ? field.member(key) : undefined;
    const child = found?.role === role ? found : undefined;
    const base = given ?? ((model === before && child?.base) || describeMember(field, key));
    // What may not be there gets a field only while it is, so that it can be removed.
    const barred = base.type === 'never' && !model.requires(key);
    if (barred && (!container || readSafely(container, key) === undefined)) return;
    children.push(child ?? new Field(session, field, key, role));
    bases.push(base);
  };
  for (const key of model.keys) add(key, 'property');
  for (const members of session.hooksAt('members')) {
    for (const { key, role, base } of members(field, before) ?? NONE) add(key, role, base);
  }
  return [children, bases];
}

/** The rows that a list calls for. A row follows its item; one whose item is gone serves its successor. */
export function rowsOf(list: Field, edit: Edit): Field[] {
  const { model, session, shown } = list;
  const items = (list.container ?? []) as unknown[];
  const length = Math.max(Array.isArray(shown) ? shown.length : 0, model.slots);
  if (length > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);
  const old = (edit.field === list && edit.rows?.filter((row) => !row.disposed)) || list.children;

  const rows: (Field | undefined)[] = [];
  const spare = new Map<unknown, Field[]>();
  old.forEach((row, index) => {
    if (index < length && Object.is(row.value, items[index])) rows[index] = row;
    // An equal scalar in another value altogether is not the same item.
    else if (isOpening(edit) && !isObject(row.value)) return;
    else if (spare.has(row.value)) spare.get(row.value)!.push(row);
    else spare.set(row.value, [row]);
  });
  for (let index = 0; index < length; index++) rows[index] ??= spare.get(items[index])?.shift();
  const used = new Set(rows);
  return rows.map(
    (row, index) =>
      row ??
      (old[index] && !used.has(old[index]) ? old[index] : new Field(session, list, index, 'item')),
  );
}

export function describeMember(field: Field, key: Key): Model {
  try {
    return field.model.child(key);
  } catch (error) {
    throw toFormtieError(error, 'bad-model', [...field.path, key]);
  }
}
