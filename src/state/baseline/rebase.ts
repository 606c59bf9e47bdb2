import { remember } from '../../model/values/remember.js';
import type { Edit } from '../edit.js';
import type { Field } from '../field.js';
import { historyOf } from '../history/history.js';
import { digitsIn, placeDigits } from '../json/exact-json.js';
import type { Session } from '../session.js';
import { applyEdits, type Conflict, type MergeOptions } from './apply-edits.js';
import { Recogniser } from './recognise.js';

export interface RebaseOptions extends Pick<MergeOptions, 'yields'> {
  /** For a reply to a save: the value that was sent, which it follows on. */
  base?: unknown;
  /** One that has been through the newer baseline already. */
  recogniser?: Recogniser;
  edit?: Edit;
}

/** Gives a session a newer baseline, as recorded, and keeps its edits and their history. */
export function rebase(
  session: Session,
  recorded: unknown,
  options: RebaseOptions = {},
): Conflict[] {
  session.flush();
  const { model } = session;
  const history = historyOf(session);
  const {
    base = history.clean,
    recogniser = new Recogniser(),
    edit = { by: 'rebase' },
    yields,
  } = options;
  const mine = history.current;
  // A row that the person has added may be there too, if a save got through unanswered.
  const newer = recogniser.adopt(model, recogniser.adopt(model, recorded, base), mine);
  for (const [object, source] of recogniser.sources) {
    const digits = digitsIn(source);
    if (digits) placeDigits(object, digits);
  }

  const typing = pathsTo(session.root.walk().filter(({ input }) => input.isUnread));
  const [value, conflicts] = applyEdits(model, { base, mine, newer }, { yields, typing });
  // A step that was saved follows on the one after it, and the first of those on the baseline.
  let later = { base, newer };
  history.rebase(edit, newer, value, (before, isSaved) => {
    const versions = { ...(isSaved ? later : { base, newer }), mine: before };
    const [moved, found] = applyEdits(model, versions, { yields: isSaved });
    if (isSaved) later = { base: before, newer: moved };
    // What a server made of an edit is undone with that edit. Anything else that has come stays at every step.
    if (options.base !== undefined && !found.length) return moved;
    return applyEdits(model, { base: mine, mine: moved, newer: value }, { yields: true })[0];
  });
  return conflicts;
}

/** For each object on the way to these fields, the members that lead there. */
export function pathsTo(fields: Iterable<Field>): Map<unknown, Set<unknown>> {
  const paths = new Map<unknown, Set<unknown>>();
  for (let field of fields) {
    for (; field.parent; field = field.parent)
      remember(paths, field.parent.container ?? field, () => new Set()).add(
        field.role === 'item' ? field.value : field.key,
      );
  }
  return paths;
}
