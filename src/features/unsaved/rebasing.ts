import { reportError } from '../../elements/events.js';
import type { FormElement } from '../../elements/form-element.js';
import { addressOf, idOf, isUnsaved, type Rebaser } from '../../elements/page/baseline.js';
import { showConflicts } from '../../elements/page/conflicts.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { copyData } from '../../model/values/copy.js';
import { isContainer } from '../../model/values/data.js';
import { rebase } from '../../state/baseline/rebase.js';
import { Recogniser } from '../../state/baseline/recognise.js';
import { REFRESH } from '../../state/edit.js';
import { historyOf } from '../../state/history/history.js';
import { capture } from '../../state/history/snapshot.js';
import { carryDigits } from '../../state/json/exact-json.js';
import { unwrap } from '../../state/observe.js';

/** The ways in which a page gives a form a newer baseline. */
export const rebaser: Rebaser = {
  rebase(form, session, newer) {
    const recorded = recordCopy(form, newer);
    const [id, other] = [form.baseline.id, idOf(recorded)];
    if (
      session.root.container &&
      !(isContainer(newer) && Array.isArray(newer) === Array.isArray(session.value))
    ) {
      const message = 'rebase() needs the newer record. Await promises and read responses first.';
      reportError(form, new FormtieError('bad-source', message));
    } else if (id !== undefined && other !== undefined && id !== other) form.value = newer;
    else showConflicts(form, rebase(session, recorded));
  },

  markClean(form, session, saved) {
    const history = historyOf(session);
    const sent = history.outstanding ?? history.submit();
    history.markClean(
      sent,
      new Recogniser().adopt(session.model, recordCopy(form, saved), sent.before, true),
    );
  },

  morph(form, session, newer) {
    const { baseline } = form;
    const history = historyOf(session);
    const { outstanding, clean } = history;
    const recorded = capture(newer);
    const isSameRecord =
      baseline.isOnItsPage &&
      String(baseline.address) === String(addressOf(form)) &&
      baseline.id === idOf(recorded);
    // Markup that follows a submit is the answer to it.
    if (!isSameRecord || !isUnsaved(session, outstanding ? outstanding.before : clean))
      return false;
    if (outstanding) history.markClean(outstanding);
    showConflicts(form, rebase(session, recorded, { yields: true, edit: REFRESH }));
    return true;
  },
};

/** A copy, since its rows become part of a value that is edited. */
function recordCopy({ controller }: FormElement, value: unknown): unknown {
  const given = unwrap(value);
  const copy = controller.given.copy?.open(given) ?? copyData(given);
  carryDigits(given, copy);
  return capture(copy);
}
