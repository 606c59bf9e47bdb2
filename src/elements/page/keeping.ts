import { attempt } from '../../model/errors/attempt.js';
import type { Feature } from '../../model/features.js';
import { joined } from '../../model/sources/steps.js';
import type { FormElement } from '../form-element.js';
import type { Content } from '../native/control-content.js';
import { record } from './record.js';

// What was entered waits for a form's successor: in memory for a copy, and in the tab's storage for Back.
// Every form has this, so what only restoring needs is elsewhere.

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** The page's own controls that no longer hold their default, if there are any. */
    filledControls?(form: FormElement): [key: string, Content][] | undefined;
  }
}

/** The name of the control with the focus, and its selection. */
export type Caret = [name: string | null, start: number | null, end: number | null];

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
/** By mark, what those that have left it held. */
export const removed = new Map<string, Kept>();

/** Keeps what was entered when a form leaves its page, or the page is left. */
export const keeping: Feature = {
  name: 'keeping',
  attach: (form) => ({
    hostConnected() {
      onPage.add(form);
      addEventListener('pagehide', keepForReturn);
      // A page may be frozen or closed after it was hidden, without another word.
      addEventListener('visibilitychange', keepForReturn);
    },
    hostDisconnected() {
      onPage.delete(form);
      put(removed, form.life.mark, enteredIn(form));
    },
  }),
};

export function enteredIn(form: FormElement): Kept | undefined {
  const { session } = form.keeper;
  const { unedited } = form.life;
  const root =
    session && unedited && attempt(() => JSON.stringify(record(session.root, unedited.snapshot)));
  const controls = joined('filledControls')?.(form);
  return root || controls ? { root, controls, caret: caretOf(form) } : undefined;
}

export function caretOf({ life }: FormElement): Caret | undefined {
  const box = life.focused as HTMLInputElement | undefined;
  return box && [box.getAttribute('name'), box.selectionStart, box.selectionEnd];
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
