import type { Finding } from '../../model/keywords.js';
import { isContainer } from '../../model/values/data.js';
import type { Field } from '../field.js';
import { unwrap } from '../observe.js';
import { parseText } from '../text/field-text.js';
import type { Notation } from '../text/text-format.js';
import { announceAll } from '../watchers.js';
import { empty, tidyUp } from './empty.js';
import { editAsUser } from './user-edit.js';
import { write } from './write.js';

/** Writes a value as the user. */
export function setValue(field: Field, value: unknown): void {
  editAsUser({ field }, () => enter(field, unwrap(value)));
}

/** Writes typed text as the user. What can't be read stays in the box, with an issue. */
export function setText(field: Field, typed: string, notation?: Notation): void {
  const blank = field.model.type === 'string' ? !typed : !typed.trim();
  const read = blank ? { value: undefined } : parseText(field, typed, notation);
  editAsUser({ field, typed }, () => ('finding' in read ? read.finding : enter(field, read.value)));
}

/** Keeps text that a widget could not read in its box, with the widget's issue. */
export function refuseText(field: Field, text: string, finding: Finding): void {
  editAsUser({ field, typed: text }, () => field.input.hold({ finding, text, isWidgets: true }));
}

/** The issue that a widget means by an error in place of a value. */
export function findingOf({ code = 'invalid', message }: Error & { code?: string }): Finding {
  return { code, message };
}

function enter(field: Field, value: unknown): Finding | void {
  field.input.enter(value);
  if (value === undefined) return empty(field);
  // A control may change an object in place and hand the same one back.
  if (value === field.value && isContainer(value)) announceAll(value);
  write(field, value);
  if (value === false || (Array.isArray(value) && !value.length)) tidyUp(field);
}
