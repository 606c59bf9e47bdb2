import type { FormElement } from '../../elements/form-element.js';
import { dismisses, type Submitter } from '../../elements/native/form-members.js';

/** Turbo and htmx cancel a submit to send it themselves. These events have the server's answer. */
const STATUS_IN: Record<string, (detail: never) => number | undefined> = {
  'turbo:submit-end': (detail: { fetchResponse?: { response: Response } }) =>
    detail.fetchResponse?.response.status,
  'htmx:beforeOnLoad': (detail: { xhr: XMLHttpRequest }) => detail.xhr.status,
  'htmx:before:response': (detail: { ctx: { response: Response } }) => detail.ctx.response.status,
};

/**
 * Calls back when the native form around an element has handed its value to a server, and says
 * whether the answer was seen. Gives a
 * function that makes sure of the latest submit, for when the page is about to go.
 */
export function watchSubmits(
  form: FormElement,
  sent: (isSeen: boolean) => void,
  signal: AbortSignal,
): () => void {
  let latest: Event | undefined;
  const listen = (type: string, listener: (event: CustomEvent<never>) => void): void => {
    const filter = (event: Event): void => {
      if (event.target === form.form) listener(event as CustomEvent<never>);
    };
    form.getRootNode().addEventListener(type, filter, { capture: true, signal });
  };
  const settle = (): void => {
    if (latest?.defaultPrevented === false) sent(false);
    latest = undefined;
  };
  listen('submit', (event) => {
    if (dismisses((event as Event as SubmitEvent).submitter as Submitter | null)) return;
    // Any later listener may still cancel it.
    latest = event;
    setTimeout(settle);
  });
  for (const [type, statusIn] of Object.entries(STATUS_IN))
    listen(type, ({ detail }) => (statusIn(detail) ?? 400) < 400 && sent(true));
  return settle;
}
