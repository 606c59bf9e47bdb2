import { didYouMean } from '../../../model/errors/did-you-mean.js';
import { messageOf } from '../../../model/errors/formtie-error.js';
import { warnOnce } from '../../../model/errors/warn.js';
import { possibleKeys } from '../../../model/schema-node.js';
import { isObject, readSafely } from '../../../model/values/data.js';
import { toKeys } from '../../../model/values/path.js';
import type { Field } from '../../../state/field.js';
import type { Hooks } from '../../../state/hooks.js';
import { nearestField } from '../../../state/issues/findings.js';

/** Names each row of a list by its `rowTitle`. A row that gives no name keeps its number. */
export const rowTitles: Hooks = {
  title(row) {
    const title = rowTitleOf(row);
    if (!title) return undefined;
    return (typeof title === 'string' ? fill(title, row) : call(title, row)).trim() || undefined;
  },
  check(row, changed) {
    // A row of a table has no view, so its list is drawn again.
    if (changed && rowTitleOf(row)) row.session.redraw(row);
  },
};

function rowTitleOf({ role, parent }: Field): Field['options']['rowTitle'] {
  return role === 'item' ? parent!.options.rowTitle : undefined;
}

/** A new row may lack what the function reads, which must not end the form. */
function call(title: (row: unknown) => unknown, { value }: Field): string {
  try {
    return String(title(value) ?? '');
  } catch (error) {
    warnOnce(`A "rowTitle" failed, so the row keeps its number: ${messageOf(error)}`);
    return '';
  }
}

function fill(template: string, row: Field): string {
  let isBlank = true;
  const title = row.session.wording.translate(template).replace(/\{(.+?)\}/g, (_, path: string) => {
    const text = textAt(row, path);
    isBlank &&= !text;
    return text;
  });
  if (!template.includes('{')) warnOnce(`"rowTitle" needs a member in braces: "{${template}}".`);
  return isBlank ? '' : title;
}

function textAt(row: Field, path: string): string {
  const [field, rest] = nearestField(row, row.member(path) ? [path] : toKeys(path));
  // A member that the model doesn't describe has no field.
  const value = rest.reduce<unknown>(
    (outer, key) => (isObject(outer) ? readSafely(outer, key) : undefined),
    field.shown,
  );
  if ((value ?? '') !== '') return field.print(value);
  const known = field === row ? possibleKeys(row.base.roots) : [];
  const hint = !known.includes(String(rest[0])) && didYouMean(path, known);
  if (hint) warnOnce(`"rowTitle" names "${path}", which the rows don't have.${hint}`);
  return '';
}
