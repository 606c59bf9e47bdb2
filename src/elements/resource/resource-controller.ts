import type { ReactiveController } from 'lit';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { prefetchFeatures, provider } from '../../model/features.js';
import { sameItems } from '../../model/values/equality.js';
import type { FormElement } from '../form-element.js';
import { createNotice, showNotice } from '../notice.js';
import { inlineScript } from '../opening/model-loader.js';
import { navigationTiming } from '../page/lifecycle.js';
import type { TieResource } from '../tie-resource.js';
import { send, type Reply } from './send.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    connect?(target: ResourceTarget): ResourceConnection;
  }
}

/** A form, and where its value is stored. */
export interface ResourceTarget {
  readonly element: TieResource;
  readonly form: FormElement;
  readonly method: string;
  /** Says that the record is loading. It goes before the form. */
  readonly notice: HTMLElement;
  /** The first request for the record, which starts before the feature is here. */
  reply?: Promise<Reply>;
}

/** Loads and saves one target. */
export interface ResourceConnection {
  /** The value that it has loaded or saved, if any. */
  readonly stored: unknown;
  /** The form or the element has been updated. */
  recheck(): void;
  edited(): void;
  submitted(): void;
  /** Submits the form, for a button that has no native form. */
  submit(button: HTMLButtonElement): void;
  close(): void;
}

/** Keeps a `<tie-resource>` connected to the form inside it, whenever that comes and whatever changes. */
export class ResourceController implements ReactiveController {
  readonly #element: TieResource;
  #form: FormElement | undefined;
  #settings: unknown[] = [];
  /** The target that has no connection yet. */
  #waiting: ResourceTarget | undefined;
  #connection: ResourceConnection | undefined;
  /** The last value that was a stored record. */
  #stored: unknown;

  constructor(element: TieResource) {
    this.#element = element;
    const isOurs = ({ target }: Event): boolean => target === this.#form;
    element.addEventListener('tie-change', (event) => isOurs(event) && this.#connection?.edited());
    element.addEventListener('tie-submit', (event) => {
      if (!isOurs(event) || event.defaultPrevented) return;
      event.preventDefault();
      this.#connection?.submitted();
    });
    element.addEventListener('click', (event) => this.#relay(event));
    const observer = new MutationObserver(
      () => element.contains(this.#form ?? null) || element.requestUpdate(),
    );
    observer.observe(element, { childList: true, subtree: true });
    // On the window, so that the document's own listeners go first.
    if (!haveScriptsRun()) addEventListener('DOMContentLoaded', () => element.requestUpdate());
  }

  hostUpdate(): void {
    const element = this.#element;
    if (document.readyState === 'loading') return;
    const form = element.querySelector<FormElement>('tie-form, tie-bind') ?? undefined;
    if (form && !form.matches(':defined')) {
      void customElements.whenDefined(form.localName).then(() => element.requestUpdate());
      return;
    }
    if (form !== this.#form)
      form?.addController({ hostUpdated: () => this.#connection?.recheck() });
    this.#form = form;
    this.#retarget(form);
    if (!this.#waiting) this.#connection?.recheck();
    // A script that listens for `tie-request` may come after the one that loads formtie, so the
    // request goes ahead of the feature only once the page's scripts have run.
    else if (provider('connect') ?? haveScriptsRun()) this.#connect(this.#waiting);
  }

  /** Starts over if the form, the address or the method has changed. */
  #retarget(form: FormElement | undefined): void {
    const element = this.#element;
    const method = (element.method || 'PUT').toUpperCase();
    const problem = problemIn(element, form, method);
    const settings = [form, element.url, method, problem];
    if (sameItems(settings, this.#settings)) return;
    this.#settings = settings;

    this.#stored = this.#connection?.stored ?? this.#stored;
    // A new record doesn't start as the last one.
    if (method === 'POST' && form && this.#stored && this.#stored === form.controller.value)
      form.value = undefined;
    this.#connection?.close();
    this.#connection = undefined;
    if (this.#waiting) {
      this.#waiting.form.inert = false;
      this.#waiting.notice.remove();
    }
    this.#waiting = problem
      ? undefined
      : hold({ element, form: form!, method, notice: createNotice() });
    element.dataset.tieState = problem ? 'failed' : 'loading';
    element.showError(
      problem ? new FormtieError('bad-resource', `<tie-resource> ${problem}.`) : undefined,
    );
  }

  #connect(target: ResourceTarget): void {
    const { element, form, method } = target;
    if (method !== 'POST') target.reply ??= send(element, 'GET');
    // A model that is not JSON text may turn out to be a class.
    const isJson = form.src || inlineScript(form, 'schema+json');
    if (element.naming || !isJson) prefetchFeatures(['mapped record']);
    this.#connection = provider('connect')?.(target);
    if (this.#connection) this.#waiting = undefined;
  }

  /** Lets a button with no native form act on the form that it stands beside. */
  #relay(event: Event): void {
    const form = this.#form;
    const button = (event.target as Element).closest<HTMLButtonElement>('button, input');
    if (!form || !button || button.form || event.defaultPrevented) return;
    if (button.type === 'reset') form.reset();
    if (button.type === 'submit' && !form.contains(button)) this.#connection?.submit(button);
  }
}

/** Until a form is connected, what is typed in it could be neither kept nor saved. */
function hold(target: ResourceTarget): ResourceTarget {
  const { element, form, method, notice } = target;
  form.inert = true;
  element.prepend(notice);
  if (method !== 'POST') showNotice(notice, form, 'loading');
  return target;
}

/** Whether the page's deferred and module scripts have had their turn. */
function haveScriptsRun(): boolean {
  return (
    document.readyState === 'complete' || Boolean(navigationTiming()?.domContentLoadedEventStart)
  );
}

function problemIn({ url, naming }: TieResource, form: unknown, method: string): string | false {
  if (!form) return 'needs a <tie-form> or a <tie-bind> inside it';
  if (!url) return 'needs a url';
  if (typeof naming === 'string' && naming !== 'snakeCase')
    return `takes naming="snakeCase", or a function as its property, not "${naming as string}"`;
  return (
    !/^(PUT|PATCH|POST)$/.test(method) && `takes PUT, PATCH or POST as its method, not ${method}`
  );
}
