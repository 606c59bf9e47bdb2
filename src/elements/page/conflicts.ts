import { labelFor } from '../../model/label.js';
import { remember } from '../../model/values/remember.js';
import type { Conflict } from '../../state/baseline/apply-edits.js';
import { formatList } from '../../text/intl.js';
import type { FormElement } from '../form-element.js';
import { createNotice, showNotice } from '../notice.js';
import { wordingOf } from '../page-locale.js';

const notices = new WeakMap<FormElement, HTMLElement>();

/** Names the edits that could not be kept, and the changes of others that gave way, until the form is saved or loaded. */
export function showConflicts(form: FormElement, conflicts: readonly Conflict[]): void {
  const { session } = form.controller;
  if (!conflicts.length || !session) return;
  const notice = remember(notices, form, createNotice);
  if (!notice.parentNode) form.prepend(notice);
  showNotice(notice, form, conflictText(form, conflicts), {}, true);
  const hide = (): void => {
    notice.remove();
    session.removeHooks(hooks);
  };
  const hooks = { willLoad: hide, didSave: hide };
  session.addHooks(hooks);
}

/** The sentences that name conflicts. */
export function conflictText(
  form: FormElement,
  conflicts: readonly Conflict[],
): { message: string } {
  const wording = wordingOf(form);
  const labelOf = ({ model, key }: Conflict): string =>
    wording.translate(model.options.label ?? labelFor(String(key))) || wording.say(['value'], {});
  const sentences = ['newer', 'mine'].flatMap((side) => {
    const labels = new Set(conflicts.filter(({ kept }) => kept === side).map(labelOf));
    return labels.size
      ? wording.say([`conflict.${side}`], { label: formatList([...labels], wording.locale) })
      : [];
  });
  return { message: sentences.join(' ') };
}
