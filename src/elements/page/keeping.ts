import { attempt } from '../../model/errors/attempt.js';
import { historyOf } from '../../state/history/history.js';
import { stringifyExact } from '../../state/json/exact-json.js';
import type { FormElement } from '../form-element.js';
import type { FormHooks } from '../form-hooks.js';
import type { Content } from '../native/control-content.js';
import { navigationTiming } from './lifecycle.js';
import { caretOf, filledControls, type Caret } from './own-controls.js';
import type { Secrets } from './secrets.js';
import { editsBetween, editsSince, type StoredEdits } from './stored-edits.js';

/** All that a form's successor needs in order to go on where it left off. */
export interface Kept {
  /** Which record it was. */
  record: string;
  /** As JSON, which holds on to nothing of the value: the edits that a submit took away, if any, and those since. */
  sent?: string;
  edits?: string;
  controls?: [key: string, Content][];
  caret?: Caret;
}

const STORAGE_KEY = 'formtie:entered';
const MOST_FORMS = 50;

/** The forms that are on the page. */
export const onPage = new Set<FormElement>();
/** By instance id, what those that have left it held. */
export const removed = new Map<string, { kept?: Kept; words: Secrets['words'] }>();

/** Keeps what was entered when a form leaves its page, or the page is left. */
export function keeping(form: FormElement): FormHooks {
  return {
    hostConnected() {
      onPage.add(form);
      addEventListener('pagehide', keepForReturn);
      // A page may be frozen or closed after it was hidden, without another word.
      addEventListener('visibilitychange', keepForReturn);
    },
    hostDisconnected() {
      onPage.delete(form);
      const kept = enteredIn(form);
      const words = new Map([...form.secrets.words].filter(([name]) => typeof name === 'string'));
      put(removed, form.lifecycle.instanceId, kept || words.size ? { kept, words } : undefined);
    },
  };
}

export function enteredIn(form: FormElement): Kept | undefined {
  const { controller, secrets, baseline } = form;
  secrets.scan();
  const kept: Kept = {
    record: baseline.record,
    controls: filledControls(form),
    caret: caretOf(form),
  };
  const { session } = controller;
  if (session && baseline.isEdited) {
    const { clean, outstanding } = historyOf(session);
    const textOf = (edits: StoredEdits): string | undefined =>
      [edits.changes, edits.texts, edits.branches].some((list) => list?.length)
        ? stringifyExact(edits)
        : undefined;
    attempt(() => {
      kept.sent =
        outstanding && textOf(editsBetween(session.model, secrets, clean, outstanding.before));
      kept.edits = textOf(editsSince(session, secrets, outstanding ? outstanding.before : clean));
    });
  }
  return (kept.sent ?? kept.edits ?? kept.controls) ? kept : undefined;
}

function keepForReturn(): void {
  for (const form of onPage) {
    const isOff = form.form?.getAttribute('autocomplete') === 'off';
    swapForReturn(form, isOff ? undefined : enteredIn(form));
  }
}

/** Replaces what is kept for an element's place in this entry of the tab's history, and gives what was there. */
export function swapForReturn(element: Element, kept?: Kept): Kept | undefined {
  const { navigation } = globalThis as { navigation?: { currentEntry?: { key: string } | null } };
  const key = (navigation?.currentEntry?.key ?? location.href) + placeOf(element);
  // Storage may be full, or not allowed.
  const read = (): Map<string, Kept> => new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  const all = attempt(read) ?? new Map<string, Kept>();
  const earlier = all.get(key);
  put(all, key, kept);
  // What doesn't fit must not cost the other forms their entries.
  if (!write(all) && all.delete(key)) write(all);
  return earlier;
}

function write(all: Map<string, Kept>): boolean | undefined {
  return attempt(() => {
    if (all.size) sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...all]));
    else sessionStorage.removeItem(STORAGE_KEY);
    return true;
  });
}

function put<Entry>(all: Map<string, Entry>, key: string, kept: Entry | undefined): void {
  all.delete(key);
  if (kept) all.set(key, kept);
  if (all.size > MOST_FORMS) all.delete([...all.keys()][0]!);
}

function placeOf(element: Element): string {
  const root = element.getRootNode() as ParentNode;
  const index = [...root.querySelectorAll(element.localName)].indexOf(element);
  return `${root instanceof ShadowRoot ? placeOf(root.host) : ''} ${element.localName}${index}`;
}

/** Whether the browser made this page anew for Back, Forward or a restored tab. */
export function isReturnVisit(): boolean {
  return (
    navigationTiming()?.type === 'back_forward' ||
    Boolean((document as { wasDiscarded?: boolean }).wasDiscarded)
  );
}
