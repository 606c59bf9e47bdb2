import { blockingField, recheck, reveal, setServerIssues } from '../../state/issues/review.js';
import { invalidWithin, issuesOf } from '../../state/issues/visible-issues.js';
import type { Session } from '../../state/session.js';
import { activeElementOf } from '../../widgets/focus.js';

import { firstOnPage } from './first-issue.js';
import {
  defaultButton,
  dismisses,
  isSubmitter,
  requestSubmit,
  type Submitter,
} from './form-members.js';

/** What the native form needs from the element that takes part in it. */
export interface Participant {
  readonly element: HTMLElement;
  readonly internals: ElementInternals;
  /** The session, up to date. None while there is no value or the model has an error. */
  session(): Session | undefined;
  /** Why nothing can be submitted at all. */
  blockingError(): string | undefined;
  /** Resolves when loading and checking are over; undefined if they are. */
  busy(): Promise<unknown> | undefined;
  /** Puts canonical values in what is about to be posted. */
  post(data: FormData): void;
  /** Fires `tie-submit`. False if a listener cancelled it. */
  submit(session: Session, submitter: HTMLElement | null, valid: boolean): boolean;
  /** A submit was blocked, and its issues are showing. */
  refused(): void;
}

/** Makes an element act in its `<form>` as a native control does, and stands in where it has none. */
export class NativeForm {
  /** Set from a click on a submit button until the browser has dealt with it. */
  #attempt: { button: Submitter; first?: EventTarget | null } | undefined;
  /** The submit that waits for a rule or a schema. A later one, or a reset, takes its place. */
  #waiting: object | undefined;
  #resuming = false;
  #message = '';

  constructor(readonly participant: Participant) {}

  get form(): HTMLFormElement | null {
    return this.participant.internals.form;
  }

  connect(signal: AbortSignal): void {
    const { element } = this.participant;
    // Capturing at the root puts these before the page's own listeners on the form.
    const root = element.getRootNode();
    const listen = <E extends Event>(type: string, listener: (event: E) => void): void =>
      root.addEventListener(type, listener as EventListener, { capture: true, signal });
    listen('click', (event) => this.#onClick(event));
    listen('invalid', (event) => this.#onInvalid(event));
    listen<SubmitEvent>('submit', (event) => {
      if (event.target === this.form && !element.matches(':disabled'))
        this.#submit(event.submitter as Submitter | null, event);
    });
    listen<FormDataEvent>('formdata', (event) => {
      if (event.target === this.form && !element.matches(':disabled'))
        this.participant.post(event.formData);
    });
    element.addEventListener('keydown', (event) => this.#onKey(event), { signal });
  }

  /** Keeps `checkValidity()` truthful. */
  updateValidity(session: Session | undefined): void {
    const invalid = blockingField(session);
    this.#setValidity(
      this.participant.blockingError() ?? (invalid ? issuesOf(invalid)[0]!.message : ''),
    );
  }

  /** The element's internals, up to date. */
  judged(): ElementInternals {
    this.updateValidity(this.participant.session());
    return this.participant.internals;
  }

  /** Drops a submit that is waiting. */
  cancel(): void {
    this.#waiting = undefined;
  }

  #setValidity(message: string): void {
    if (message === this.#message) return;
    this.#message = message;
    this.participant.internals.setValidity({ customError: Boolean(message) }, message);
  }

  #onClick(event: Event): void {
    const button = (event.composedPath() as Element[]).find(
      (each) => each.localName === 'button' || isSubmitter(each),
    );
    // Any button may go on to call `requestSubmit()`.
    if (button) this.participant.session();
    if (!button || !isSubmitter(button) || button.form !== this.form) return;
    if (this.form) {
      this.#attempt = { button };
      setTimeout(() => (this.#attempt = undefined));
    } else if (this.participant.element.contains(button)) this.#submit(button);
  }

  #onKey(event: KeyboardEvent): void {
    const input = event.composedPath()[0] as HTMLInputElement;
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    if (input.localName !== 'input' || input.role === 'combobox') return;
    if (/^(button|submit|reset|image|file|color)$/.test(input.type)) return;
    const { form } = event.target as Partial<HTMLInputElement>;
    const button = defaultButton(this.form, this.participant.element.getRootNode());
    // With a submit button the browser does this itself, but not for a box in a shadow tree.
    if (form && (button || form !== this.form)) return;
    event.preventDefault();
    // A half-renamed key is committed first.
    input.dispatchEvent(new Event('change'));
    if (button) button.click();
    else this.#request();
  }

  /** Submits through the native form, unless the browser would only answer with its bubble. */
  #request(submitter?: Submitter | null): void {
    const form = this.form;
    const { validity, willValidate } = this.judged();
    if (!form || (willValidate && !validity.valid)) this.#submit(submitter);
    else requestSubmit(form, submitter);
  }

  #onInvalid(event: Event): void {
    const { element } = this.participant;
    const attempt = this.#attempt;
    if (!attempt) return event.target === element ? this.#awaitReport() : undefined;
    attempt.first ??= event.target;
    if (event.target === element) this.refuse(attempt.first === element);
    // The issues are on the page, so the browser's bubble would only say one of them twice.
    if (attempt.first === element || event.target === element) event.preventDefault();
  }

  /**
   * `checkValidity()`, which must show nothing, fires the same event as `requestSubmit()` and
   * `reportValidity()`. Only those two go on to focus the element, if it can take the focus.
   */
  #awaitReport(): void {
    const { element } = this.participant;
    this.participant.session();
    if (element.hasAttribute('tabindex')) return;
    const before = activeElementOf(element);
    element.tabIndex = -1;
    queueMicrotask(() => {
      const now = activeElementOf(element);
      if (now !== before) {
        // Being valid for a moment takes the browser's bubble away.
        this.#setValidity('');
        this.refuse(now === element);
        this.updateValidity(this.participant.session());
      }
      element.removeAttribute('tabindex');
    });
  }

  #submit(submitter: Submitter | null = null, event?: SubmitEvent): void {
    const { participant } = this;
    this.cancel();
    if (dismisses(submitter)) return;
    const block = (): void => {
      event?.preventDefault();
      event?.stopImmediatePropagation();
    };
    const session = this.participant.session();
    const isChecked = !submitter?.formNoValidate && participant.internals.willValidate;
    if (session) recheck(session, isChecked && !this.#resuming);
    if (isChecked) {
      const busy = participant.busy();
      if (participant.blockingError() ?? blockingField(session)) {
        block();
        return this.refuse(true);
      }
      if (busy) {
        block();
        return this.#resumeAfter(busy, submitter);
      }
    }
    if (!session) return;
    const announce = (arrived?: Event): void => {
      if (arrived !== event) return;
      const valid = !blockingField(session) && !participant.busy();
      setServerIssues(session, []);
      if (!participant.submit(session, submitter, valid)) event?.preventDefault();
    };
    // Another element of the same form may yet stop the event on its way there.
    const options = { capture: true, once: true };
    if (event)
      EventTarget.prototype.addEventListener.call(event.target, 'submit', announce, options);
    else announce();
  }

  #resumeAfter(busy: Promise<unknown>, submitter?: Submitter | null): void {
    const waiting = (this.#waiting = {});
    // A form ignores a submit that is asked for while it is still firing the last one.
    void busy.then(() =>
      setTimeout(() => {
        if (this.#waiting !== waiting || !this.participant.element.isConnected) return;
        this.#resuming = true;
        this.#request(submitter);
        this.#resuming = false;
      }),
    );
  }

  /** Shows every issue and, if asked, focuses the first. */
  refuse(focus: boolean): void {
    const session = this.participant.session();
    if (!session) return;
    // A check that failed to run gets another try, and the submit goes on if that was all.
    recheck(session, !this.#resuming);
    const busy = !blockingField(session) && this.participant.busy();
    if (busy && this.#attempt) return this.#resumeAfter(busy, this.#attempt.button);
    this.cancel();
    reveal(session.root);
    this.participant.refused();

    if (focus) (firstOnPage(invalidWithin(session.root))?.field ?? session.root).focus();
  }
}
