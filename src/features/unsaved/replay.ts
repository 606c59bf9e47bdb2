import { digest, type Entered } from '../../elements/page/record.js';
import { setText } from '../../state/edits/enter.js';
import type { Field } from '../../state/field.js';
import { capture } from '../../state/history/snapshot.js';

/**
 * Enters again what was recorded, as the person did. Where a field is loaded with another value than
 * it was then, that value wins. `mayEnter` can leave a field itself alone, though not its members.
 */
export function replay(field: Field, entered: Entered, mayEnter: (field: Field) => boolean): void {
  const allowed = mayEnter(field);
  if (allowed && entered.was === digest(capture(field.value))) return enter(field, entered);
  const members = entered.members?.filter((member) => !allowed || !isRow(member));
  eachMember(field, members, (member, inner) => replay(member, inner, mayEnter));
}

const isRow = ({ role }: Entered | Field): boolean => role !== 'property';

function enter(field: Field, { chosen = [], value, text, members }: Entered): void {
  // One choice may bring the next chooser.
  chosen.forEach((branch, index) => {
    const chooser = field.choosers[index];
    if (chooser && chooser.selected !== branch) chooser.select(branch);
  });
  if (!value) {
    if (members) enterRows(field, members.filter(isRow));
  } else if (value.canonical !== undefined) setText(field, value.canonical, { canonical: true });
  else if (value.json === undefined && field.isGroup && field.removable) field.remove();
  else field.set(value.json);
  eachMember(
    field,
    members?.filter((member) => !isRow(member)),
    enter,
  );
  if (text !== undefined) field.setText(text);
}

function enterRows(field: Field, rows: readonly Entered[]): void {
  if (field.folded) field.add();
  const loaded = rows.map(({ key, from }) => {
    const place = from ?? (typeof key === 'number' && key < field.model.slots ? key : undefined);
    return place === undefined ? undefined : field.member(place);
  });
  const staying = new Set(loaded);
  for (const row of field.children.toReversed()) if (isRow(row) && !staying.has(row)) row.remove();
  rows.forEach((entered, index) => {
    if (field.folded) field.add();
    const row = loaded[index] ?? field.add();
    if (!row) return;
    if (row.role === 'entry') row.rename(entered.key as string);
    else if (row.key !== index) row.move(index);
    enter(row, entered);
  });
}

/** A member may be there only once another, later one has its value. */
function eachMember(
  field: Field,
  members: readonly Entered[] = [],
  visit: (member: Field, entered: Entered) => void,
): void {
  const absent = members.filter((entered) => {
    const member = field.member(entered.key!);
    if (member && 'was' in entered) visit(member, entered);
    return !member;
  });
  if (absent.length < members.length) eachMember(field, absent, visit);
}
