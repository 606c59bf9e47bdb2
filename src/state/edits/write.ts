import { FormtieError } from '../../model/errors/formtie-error.js';
import { writeKey } from '../../model/values/data.js';
import { newItem } from '../../model/values/new-value.js';
import type { Field } from '../field.js';
import { materialise } from '../fields/displayed-default.js';
import { assign, erase } from '../observe.js';

/** Stores a value, making the objects above it where they are absent. */
export function write(field: Field, value: unknown): void {
  const { parent, key } = field;
  if (!parent) return field.session.replaceValue(value);
  const container = parent.container ?? materialise(parent);
  if (Object.isFrozen(container)) {
    const message =
      'This part of the value is frozen, and a form edits in place. Give the form `immutable`, or a copy: structuredClone(value).';
    throw new FormtieError('frozen', message, { path: field.path });
  }
  // A list has no holes.
  while (Array.isArray(container) && container.length < (key as number))
    assign(container, container.length, newItem(parent.model.child(container.length)));
  if (parent.container) {
    assign(container, key, value);
    writeBack(parent);
  } else {
    writeKey(container, key, value);
    write(parent, container);
  }
}

/** A getter may hand out a copy. Then a change to that copy counts only once the setter has it. */
export function writeBack(field: Field): void {
  if (field.accessor === 'settable' && field.read() !== field.container)
    write(field, field.container);
  else if (field.parent) writeBack(field.parent);
}

/** Leaves null where that is allowed and wanted, else no key. */
export function takeOut(field: Field, asNull = field.base.nullable): void {
  const { parent } = field;
  if (field.value === undefined) return;
  if (asNull || !parent) return write(field, asNull ? null : undefined);
  erase(parent.container!, field.key);
  writeBack(parent);
}
