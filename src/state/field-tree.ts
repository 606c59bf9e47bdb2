import type { Data } from '../model/data.js';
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

/** Points a field at the object whose members it shows, and at no other. */
export function setContainer(field: Field, container: Data | undefined): void {
  if (container === field.container) return;
  if (field.container) unwatch(field.container, field);
  if (container && field.session.connected) watch(container, field);
  field.container = container;
}

/** Makes these the children, and gives the ones that were dropped for it. */
export function setChildren(field: Field, children: readonly Field[]): Field[] {
  const old = field.children;
  if (old.length === children.length && old.every((child, index) => child === children[index]))
    return [];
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
    setContainer(field, undefined);
    stopTasks(field);
    place(field, field, []);
    session.flawed.delete(field);
    session.volatile.delete(field);
    session.size--;
  }
}
