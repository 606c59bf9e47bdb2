import { sameItems, type Data } from '../model/data.js';
import { MAX_FIELDS, overLimit } from '../model/limits.js';
import type { Key } from '../model/path.js';
import { stopTasks } from './check-field.js';
import { Field } from './field.js';
import { place } from './findings.js';
import { unwatch, watch } from './watchers.js';

export function createField(parent: Field, key: Key, role: Field['role']): Field {
  if (++parent.session.size > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);
  const field = new Field(parent.session, parent, key);
  field.role = role;
  return field;
}

/** Has a field hear of writes to one object, and to no other. */
export function setWatched(field: Field, object: Data | undefined): void {
  if (object === field.watched) return;
  if (field.watched) unwatch(field.watched, field);
  if (object && field.session.connected) watch(object, field);
  field.watched = object;
}

/** Makes these the children, and gives the ones that were dropped for it. */
export function setChildren(field: Field, children: readonly Field[]): Field[] {
  const old = field.children;
  if (sameItems(old, children)) return [];
  const staying = new Set(old.length ? children : []);
  const dropped = old.filter((child) => !staying.has(child));
  dropped.forEach(dispose);
  field.children = children;
  field.byKey = undefined;
  field.session.redraw(field);
  return dropped;
}

function dispose(top: Field): void {
  const { session } = top;
  for (const field of top.walk()) {
    field.disposed = true;
    field.container = undefined;
    setWatched(field, undefined);
    stopTasks(field);
    place(field, field, []);
    session.flawed.delete(field);
    session.refused.delete(field);
    session.volatile.delete(field);
    session.size--;
  }
}
