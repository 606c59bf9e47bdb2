import { BUILT_IN, dateStyleOf, isNumeric, isOfKind } from '../model/shape.js';
import type { Class } from '../model/values/data.js';
import type { Field } from '../state/field.js';
import { isMultiChoice, offeredBy } from '../state/text/field-wording.js';
import { postsMany } from '../state/text/form-entries.js';

// What the factory asks of a field in choosing its widget.

const MOST_CHECKBOXES = 30;

/** Unlike a function's, a class's `prototype` can't be replaced. */
export function isClass(match: object): match is Class {
  return Object.getOwnPropertyDescriptor(match, 'prototype')?.writable === false;
}

export function isOfClass({ model, kind }: Field, type: Class): boolean {
  return model.class
    ? model.class === type || model.class.prototype instanceof type
    : BUILT_IN.get(type) === kind;
}

/** The field's `format`, or the one that its model or its value implies. */
export function formatOf(field: Field): string | undefined {
  const { model, kind } = field;
  const { format, writeOnly } = model.options;
  if (isMultiChoice(field.model))
    return offeredBy(field)!.length > MOST_CHECKBOXES ? 'tags' : 'checkboxes';
  if (kind === 'array')
    return postsMany(field) || field.item!.options.widget === 'file' ? 'file' : undefined;
  if (kind === 'date') return dateStyleOf(model);
  if (kind !== 'string') return kind !== 'enum' && isNumeric(model) ? format : undefined;
  if (hasLines(field)) return 'textarea';
  if (format === 'url') return 'uri';
  return format ?? (writeOnly ? 'password' : undefined);
}

/** Whether the value is of another type than the model's. A choice shows any value as an option. */
export function isMisfit({ value, kind, model }: Field): boolean {
  if (value === undefined || value === null || value instanceof Set) return false;
  const { numeral, scalar } = model.options;
  if (numeral ? typeof value === 'string' : scalar && value instanceof model.class!) return false;
  return kind !== 'enum' && !isOfKind(value, kind);
}

/** Whether the value has line breaks, which a one-line box would drop. */
export function hasLines({ shown }: Field): boolean {
  return typeof shown === 'string' && /[\r\n]/.test(shown);
}
