import type { Field } from '../field.js';
import { editAsUser } from './user-edit.js';

/** Notes text that is in a widget's box and is yet to be entered. */
export function setPending(field: Field, text: string): void {
  if (text !== (field.input.pending ?? ''))
    editAsUser({ field, typed: text }, () => field.input.setPending(text));
}
