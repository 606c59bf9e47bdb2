import type { Finding } from '../../model/keywords.js';
import {
  dataKeys,
  isComputed,
  isContainer,
  readSafely,
  type Data,
} from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { emptyObject, newItem } from '../../model/values/new-value.js';
import type { Field } from '../field.js';
import { takeOut, write } from './write.js';

/** Whether the field's place can do without a value. */
export function canEmpty(field: Field): boolean {
  const { definite, mandatory } = field.base.options;
  if (field.base.nullable && !mandatory) return true;
  return (
    field.role === 'property' &&
    Boolean(field.parent) &&
    !field.required &&
    (!definite || mandatory === false)
  );
}

/** Stores what stands for "nothing" in a field's place. Gives a finding where nothing does. */
export function empty(field: Field): Finding | void {
  const { parent, role, model, base, session } = field;
  const isPresetRow = role === 'item' && !parent!.container && parent!.shown !== undefined;
  if (field.value === undefined && !isPresetRow) return;
  const { native, definite, mandatory, examples, scalar } = model.options;
  // Without its key, there would be no way to type the blank that such a schema asks for.
  const wantsBlank = field.required && (field.input.cameBlank || examples?.includes(''));
  const isText = model.type === 'string' && !scalar && (model.kind === 'string' || definite);
  const fixed = role !== 'property' || (definite && mandatory !== false);
  if (base.nullable) write(field, null);
  else if (isText && (native || wantsBlank || role !== 'property' || !parent)) write(field, '');
  else if (!fixed) takeOut(field);
  else if (!session.ask('empty', field)) {
    if (model.kind !== 'object' && model.kind !== 'array') return { code: 'required' };
    write(field, newItem(model));
  }
  if (parent) tidyUp(parent);
}

/** Removes the optional object or list that holds nothing any more, and so on outwards. */
export function tidyUp(from: Field): void {
  for (let field: Field | undefined = from; field?.role === 'property'; field = field.parent) {
    const value = field.read();
    if (!isContainer(value)) continue;
    if (!canEmpty(field) || !holdsNothing(field, value)) return;
    field.input.open();
    takeOut(field);
  }
}

function holdsNothing(field: Field, value: Data): boolean {
  const { model } = field;
  const { implicit } = field.input;
  // A list that was loaded stays, empty, unless it may not be empty.
  if (Array.isArray(value)) return !value.length && (implicit || Boolean(model.options.minItems));
  const fresh = model.class ? emptyObject(model) : {};
  return dataKeys(value).every((key) => {
    // The name of an entry is something that was entered.
    if (field.member(key)?.role === 'entry') return false;
    const member = readSafely(value, key);
    if ((member ?? '') === '' || isComputed(value, key)) return true;
    if (!implicit) return false;
    return member === false
      ? model.child(key).options.default !== true
      : sameData(member, readSafely(fresh, key));
  });
}
