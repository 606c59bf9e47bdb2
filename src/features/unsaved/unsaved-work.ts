import type { FormElement } from '../../elements/form-element.js';
import type { FormHooks } from '../../elements/form-hooks.js';
import { wordingOf } from '../../elements/page-locale.js';
import { isUnsaved } from '../../elements/page/baseline.js';
import { navigationTiming } from '../../elements/page/lifecycle.js';
import { isChange, isRestoring, type Edit } from '../../state/edit.js';
import { SERVER } from '../../state/issues/findings.js';
import type { Session } from '../../state/session.js';
import { DraftController, type UnsavedState } from './drafts/draft-controller.js';
import { watchSubmits } from './watch-submits.js';

/** Knows whether a form holds work that would be lost, warns of it, and has it kept. */
export class UnsavedWork implements FormHooks, UnsavedState {
  /** The value that the form opened is one that a server has refused, so even that is unsaved. */
  isRefused = false;

  readonly #form: FormElement;
  #session: Session | undefined;
  #drafts: DraftController | undefined;
  #listening: AbortController | undefined;
  /** A submit has taken the value away, and it has not been edited since. */
  #isSent = false;
  /** What came of submitting the value from this page. A refusal of that says nothing against the loaded value. */
  #submit: 'made' | 'refused' | undefined;

  constructor(form: FormElement) {
    this.#form = form;
    form.addEventListener('tie-submit', () => (this.#submit = 'made'));
  }

  get isUnsaved(): boolean {
    const session = this.#session;
    return (
      Boolean(session) &&
      !this.#isSent &&
      (this.isRefused || this.#submit === 'refused' || isUnsaved(session!))
    );
  }

  willDraw(session: Session): void {
    if (session === this.#session) return;
    this.isRefused ||= !this.#session && isAnswerToRefusedPost();
    this.#drafts?.close();
    this.#session = session;
    session.addHooks({
      willLoad: () => this.#drafts?.close(),
      willEdit: (edit) => this.#willEdit(edit),
      didSave: () => this.#saved(),
    });
    this.issuesShown();
  }

  hostUpdated(): void {
    const form = this.#form;
    if (form.isConnected && (form.warnUnsaved || form.draft)) this.#listening ??= this.#listen();
    else this.hostDisconnected();
    if (form.draft) this.#drafts ??= new DraftController(form, this);
    this.#drafts?.update();
  }

  hostDisconnected(): void {
    this.#drafts?.flush();
    this.#listening?.abort();
    this.#listening = undefined;
  }

  issuesShown(): void {
    const invalid = [...(this.#session?.findings.invalid ?? [])];
    if (!invalid.some(({ findings }) => findings.some(({ source }) => source === SERVER))) return;
    this.#isSent = false;
    if (!this.#submit) this.isRefused ||= !this.#form.dirty;
    else if (!this.#form.dirty) this.#submit = 'refused';
    this.#drafts?.changed();
  }

  #willEdit(edit: Edit): void {
    if (edit.by === 'load') {
      this.#isSent = false;
      this.#submit = undefined;
      this.isRefused &&= isAnswerToRefusedPost();
    } else if (edit.by === 'rebase') this.#drafts?.changed();
    else if (isChange(edit) || isRestoring(edit)) {
      this.#isSent = false;
      this.#drafts?.changed();
    }
  }

  #saved(): void {
    this.isRefused = false;
    this.#submit &&= 'made';
    this.#drafts?.saved();
  }

  #listen(): AbortController {
    const controller = new AbortController();
    const { signal } = controller;
    const form = this.#form;
    const sent = (isSeen: boolean): void => {
      if (!isSeen && this.isUnsaved) this.#drafts?.posted();
      this.#isSent = true;
      this.#drafts?.saved();
      this.#drafts?.flush();
    };
    const settleSubmit = watchSubmits(form, sent, signal);
    const leave = (event: Event): void => {
      form.syncControls();
      settleSubmit();
      this.#drafts?.flush();
      const warns = event.type === 'beforeunload' && form.warnUnsaved;
      if (warns && this.isUnsaved) event.preventDefault();
    };
    for (const type of ['beforeunload', 'pagehide', 'visibilitychange'])
      addEventListener(type, leave, { signal });
    addEventListener(
      'turbo:before-visit',
      (event) => this.#confirmVisit(event as CustomEvent<{ url: string }>),
      { signal },
    );
    addEventListener('storage', (event) => this.#drafts?.storageChanged(event), { signal });
    return controller;
  }

  /** Turbo changes the page without unloading it, so the browser asks nothing. */
  #confirmVisit(event: CustomEvent<{ url: string }>): void {
    const form = this.#form;
    // A refresh by morphing leaves the work in place.
    const isMorph =
      event.detail.url === location.href &&
      document.querySelector('meta[name=turbo-refresh-method][content=morph]');
    if (!form.warnUnsaved || isMorph || event.defaultPrevented || confirmed.has(event)) return;
    form.syncControls();
    if (!this.isUnsaved) return;
    if (confirm(wordingOf(form).say(['leave'], {}))) confirmed.add(event);
    else event.preventDefault();
  }
}

/** The visits that the person has agreed to, so that a second form doesn't ask again. */
const confirmed = new WeakSet<Event>();

/** Whether the page came with the status that servers give a form that they send back. */
function isAnswerToRefusedPost(): boolean {
  const entry = navigationTiming();
  return entry?.name === location.href && [400, 409, 422].includes(entry.responseStatus);
}
