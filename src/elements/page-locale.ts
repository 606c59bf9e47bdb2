import type { Messages } from '../validation/catalogue.js';
import { Wording } from '../validation/wording.js';

/** The language that an element is in: the nearest `lang`, across shadow roots, else the browser's. */
export function localeOf(element: Element): string {
  const lang = element.closest('[lang]')?.getAttribute('lang');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return lang || (host instanceof Element ? localeOf(host) : navigator.language);
}

/** The texts for an element, by its own `locale` and `messages` if it has them. */
export function wordingOf(element: Element & { locale?: string; messages?: Messages }): Wording {
  return new Wording(element.locale || localeOf(element), element.messages);
}

const listeners = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Calls back when a `lang` in the document changes, until the signal aborts. */
export function onLangChange(listener: () => void, signal: AbortSignal, page = document): void {
  observer ??= new MutationObserver(() => listeners.forEach((each) => each()));
  observer.observe(page, { subtree: true, attributeFilter: ['lang'] });
  listenUntil(listeners, listener, signal);
}

export function listenUntil<T>(listeners: Set<T>, listener: T, signal: AbortSignal): void {
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}
