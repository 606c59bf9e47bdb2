import { attempt } from '../../model/errors/attempt.js';
import type { FormElement } from '../form-element.js';
import type { FormHooks } from '../form-hooks.js';
import type { Content } from '../native/control-content.js';
import { navigationTiming } from './lifecycle.js';
import { caretOf, filledControls, type Caret } from './own-controls.js';
import { record } from './record.js';

/** All that a form's successor needs in order to go on where it left off. */
export interface Kept {
  /** The root's record as JSON, which holds on to nothing of the value. */
  root?: string;
  controls?: [key: string, Content][];
  caret?: Caret;
}

const STORAGE_KEY = 'formtie:entered';
const MOST_FORMS = 50;

/** The forms that are on the page. */
export const onPage = new Set<FormElement>();
/** By instance id, what those that have left it held. */
export const removed = new Map<string, Kept>();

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
      put(removed, form.lifecycle.instanceId, enteredIn(form));
    },
  };
}

export function enteredIn(form: FormElement): Kept | undefined {
  const { session } = form.controller;
  const { unedited } = form.lifecycle;
  const root =
    session && unedited && attempt(() => JSON.stringify(record(session.root, unedited.snapshot)));
  const controls = filledControls(form);
  return root || controls ? { root, controls, caret: caretOf(form) } : undefined;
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
  attempt(() => {
    sessionStorage.removeItem(STORAGE_KEY);
    if (all.size) sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...all]));
  });
  return earlier;
}

function put(all: Map<string, Kept>, key: string, kept: Kept | undefined): void {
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
