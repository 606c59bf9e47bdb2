import type { FormElement } from '../../elements/form-element.js';
import type { FormHooks } from '../../elements/form-hooks.js';
import { showConflicts } from '../../elements/page/conflicts.js';
import {
  fillControls,
  isWaitingForRecord,
  placeCaret,
  setContent,
} from '../../elements/page/fill-controls.js';
import {
  enteredIn,
  isReturnVisit,
  onPage,
  removed,
  swapForReturn,
  type Kept,
} from '../../elements/page/keeping.js';
import { defaultOf, keepable } from '../../elements/page/own-controls.js';
import {
  withoutSecrets,
  type StoredEdits,
  type StoredMember,
} from '../../elements/page/stored-edits.js';
import { attempt } from '../../model/errors/attempt.js';
import { sameData } from '../../model/values/equality.js';
import { startsWith, valueAt } from '../../model/values/path.js';
import type { Conflict } from '../../state/baseline/apply-edits.js';
import { covers } from '../../state/baseline/recognise.js';
import type { Field } from '../../state/field.js';
import { plain } from '../../state/history/patch.js';
import { capture } from '../../state/history/snapshot.js';
import { nearestField } from '../../state/issues/findings.js';
import { parseExact } from '../../state/json/exact-json.js';
import type { Session } from '../../state/session.js';
import { Restoration } from './restore-edits.js';

/** Brings back what was entered: in a copy of a form, and after Back, Forward or a restored tab. */
export function restoring(form: FormElement): FormHooks | undefined {
  const { original } = form.lifecycle;
  if (original) {
    const live = [...onPage].find(({ lifecycle }) => lifecycle.instanceId === original);
    const { kept, words = [] } = live
      ? { kept: enteredIn(live), words: live.secrets.words }
      : (removed.get(original) ?? {});
    // A password that was on show is in a box like any other by now.
    for (const [name, word] of words) form.secrets.words.set(name, word);
    // The controls around a copy are copies themselves.
    const controls = kept?.controls?.filter(([key]) => key.startsWith('inside'));
    return kept && restore(form, { ...kept, controls });
  }
  if (!isReturnVisit()) return undefined;
  const kept = form.isConnected ? swapForReturn(form) : undefined;
  // The browser puts text in controls too, once the page has loaded, and may fire no event.
  if (document.readyState !== 'complete')
    addEventListener('pageshow', () => setTimeout(() => agree(form, kept)), { once: true });
  return kept && restore(form, { ...kept, caret: undefined });
}

/** A value that comes in answer to these, as a dialog's does, is not the one that the person was editing. */
const GESTURES = ['pointerdown', 'keydown'];
const LEAVING = ['pagehide', 'visibilitychange'];

function restore(form: FormElement, kept: Kept): FormHooks {
  const { record, sent, edits, controls } = kept;
  let { caret } = kept;
  let isWaiting = true;
  /** The value that the edits have been made in. */
  let entered: { value: unknown } | undefined;
  // A resource's record is no answer to the person.
  const giveUp = (): void => void (isWaiting &&= isWaitingForRecord(form));

  // The page may be left again before its record has come.
  const keepAgain = (): unknown =>
    isWaiting && isWaitingForRecord(form) && swapForReturn(form, kept);

  // A value that is read from the markup starts as it did, so that Reset leads back there.
  const present = keepable(form);
  for (const [key] of controls ?? []) {
    const control = present.get(key);
    if (control && form.contains(control)) setContent(control, defaultOf(control));
  }

  return {
    hostConnected() {
      for (const type of GESTURES) form.ownerDocument.addEventListener(type, giveUp, true);
      for (const type of LEAVING) addEventListener(type, keepAgain);
    },
    hostDisconnected() {
      for (const type of GESTURES) form.ownerDocument.removeEventListener(type, giveUp, true);
      for (const type of LEAVING) removeEventListener(type, keepAgain);
    },
    hostUpdated() {
      if (
        !isWaiting ||
        document.readyState === 'loading' ||
        form.loading ||
        isWaitingForRecord(form)
      )
        return;
      const { session } = form;
      const { isGiven } = form.controller;
      // A value that the form made may give way to one that the page is fetching, which gets the edits too.
      if (session && isGiven) isWaiting = false;
      if (form.baseline.record !== record) return;
      if (controls?.length) {
        const present = keepable(form);
        fillControls(
          form,
          controls.splice(0).map(([key, content]) => [present.get(key), content]),
        );
      }
      if (!session) return;
      if (!entered || entered.value !== session.value) {
        // What is damaged is ignored.
        showConflicts(form, attempt(() => applyKept(form, session, sent, edits)) ?? []);
        entered = { value: session.value };
      }
      placeCaret(form, caret);
      caret = undefined;
    },
  };
}

function applyKept(form: FormElement, session: Session, sent?: string, since?: string): Conflict[] {
  const { secrets } = form;
  const conflicts: Conflict[] = [];
  const apply = (edits: StoredEdits): void => {
    // Without a value from the page, the author's markup says which rows there are.
    for (const field of form.controller.isGiven || !('binding' in form)
      ? [session.root]
      : generatedIn(session.root))
      conflicts.push(...new Restoration(field, secrets, edits, true).apply());
  };
  secrets.scan();
  if (sent) {
    const [edits, dropped] = withoutTakenRows(
      form,
      session,
      parseExact(sent) as Required<StoredEdits>,
    );
    conflicts.push(...dropped);
    apply(edits);
  }
  if (since) apply(parseExact(since) as StoredEdits);
  return conflicts;
}

/**
 * Of edits that were submitted, leaves out each list with new rows that has changed since. The server has
 * probably stored and tidied those rows, and they would come twice. Gives the lists that lack them, too.
 */
function withoutTakenRows(
  form: FormElement,
  session: Session,
  edits: Required<StoredEdits>,
): [StoredEdits, Conflict[]] {
  const now = plain(withoutSecrets(session.model, form.secrets, capture(session.value)));
  const taken = edits.changes.filter(({ path, value }) => {
    const lists = edits.rows.filter((list) => startsWith(list.path, path));
    const addsRows = lists.length
      ? lists.some(({ from }) => !from.every(Number.isInteger))
      : Array.isArray(value);
    const outer = edits.was.find((was) => startsWith(path, was.path))!;
    return (
      addsRows && !sameData(valueAt(outer.value, path.slice(outer.path.length)), valueAt(now, path))
    );
  });
  const isLeft = ({ path }: StoredMember): boolean =>
    !taken.some((list) => startsWith(path, list.path));
  const conflicts = taken.flatMap(({ path, value }): Conflict[] => {
    const [{ key, base }] = nearestField(session.root, path);
    return covers(capture(valueAt(now, path)), capture(value))
      ? []
      : [{ key, model: base, kept: 'newer' }];
  });
  const { changes, texts, rows } = edits;
  return [
    {
      ...edits,
      changes: changes.filter(isLeft),
      texts: texts.filter(isLeft),
      rows: rows.filter(isLeft),
    },
    conflicts,
  ];
}

/** The author's controls have their say, and generated ones show the value. */
function agree(form: FormElement, kept: Kept | undefined): void {
  const { session } = form.controller;
  // What the browser has put back was typed for another record.
  if (kept && kept.record !== form.baseline.record) session?.refresh({ by: 'undo' });
  for (const field of form.syncControls()?.root.walk() ?? []) field.redraw();
}

/** The outermost fields that formtie draws. */
function generatedIn(field: Field): Field[] {
  const isGenerated = field.viewers.some(({ element }) => element?.matches('.tie-field'));
  return isGenerated ? [field] : field.children.flatMap(generatedIn);
}
