import type { Field } from '../state/field.js';

/** Where a field is on the page, if it has a view. */
export function elementOf({ viewers }: Field): HTMLElement | undefined {
  return viewers.find(({ element }) => element)?.element as HTMLElement | undefined;
}

/** A field and those around it, outwards. */
export function lineOf(field: Field | undefined): Field[] {
  return field ? [field, ...lineOf(field.parent)] : [];
}
