import { render } from 'lit';
import { fire, reportError } from '../../elements/events.js';
import type { FormElement } from '../../elements/form-element.js';
import { firstOnPage } from '../../elements/native/first-issue.js';
import { createNotice, showNotice, type Actions } from '../../elements/notice.js';
import { conflictText, showConflicts } from '../../elements/page/conflicts.js';
import { removePlaceholders } from '../../elements/placeholder.js';
import type {
  ResourceConnection,
  ResourceTarget,
} from '../../elements/resource/resource-controller.js';
import { send, type Reply } from '../../elements/resource/send.js';
import type { TieResource } from '../../elements/tie-resource.js';
import { toFormtieError } from '../../model/errors/formtie-error.js';
import { loadFeatures, provider } from '../../model/features.js';
import { sameItems } from '../../model/values/equality.js';
import { historyOf } from '../../state/history/history.js';
import { backdateServerIssues, blockingField, setServerIssues } from '../../state/issues/review.js';
import { invalidWithin } from '../../state/issues/visible-issues.js';
import type { Session } from '../../state/session.js';

import { readReply } from '../../validation/replies/readers.js';
import { classIn, dropNulls, plainCodec } from './codec.js';
import { StoredRecord } from './stored-record.js';

type State = 'loading' | 'ready' | 'saving' | 'saved' | 'failed';

/** Loads and saves one form's value at one address. Another form or address takes a new one. */
export class Connection implements ResourceConnection {
  stored: unknown;

  readonly #element: TieResource;
  readonly #form: FormElement;
  readonly #method: string;
  /** Before the form for loading, and after it for saving, where its button usually is. */
  readonly #notices: readonly [HTMLElement, HTMLElement];
  /** None until the value has been loaded. */
  #record: StoredRecord | undefined;
  /** The class and the naming that the record was made for. */
  #readWith: unknown[] = [];
  #state: State = 'loading';
  /** A submit came while the last one was on its way. */
  #isQueued = false;
  #isClosed = false;

  constructor({ element, form, method, notice, reply }: ResourceTarget) {
    this.#element = element;
    this.#form = form;
    this.#method = method;
    this.#notices = [notice, element.appendChild(createNotice())];
    void this.#load(reply);
  }

  /** What is still on its way no longer concerns the page. */
  close(): void {
    this.#isClosed = true;
    if (!this.#record) this.#form.inert = false;
    for (const notice of this.#notices) notice.remove();
  }

  /** A page may give a class or a naming after the value has come, which must then be read again. */
  recheck(): void {
    if (!this.#record || !this.#form.session || this.#state === 'saving') return;
    if (sameItems(this.#reading, this.#readWith)) return;
    if (this.#method !== 'POST' && this.#form.dirty) return;
    this.#record = undefined;
    void this.#load();
  }

  get #reading(): unknown[] {
    const model = this.#form.session?.model;
    return [model && classIn(model), this.#element.naming].flat().filter(Boolean);
  }

  edited(): void {
    if (this.#state === 'saved') this.#show('ready');
  }

  submitted(): void {
    const { session, dirty } = this.#form;
    // A second click must not send again, however quickly the first was answered.
    if (!this.#record || !session || (this.#state === 'saved' && !dirty)) return;
    if (this.#state === 'saving') this.#isQueued = this.#method !== 'POST';
    else this.#save(this.#record, session).catch((error) => this.#fail(error));
  }

  submit(button: HTMLButtonElement): void {
    void submit(this.#form, button);
  }

  async #load(started?: Promise<Reply>): Promise<void> {
    const form = this.#form;
    const isNew = this.#method === 'POST';
    const retry = { retry: () => this.#load() };
    // What is typed now would be replaced by what is loaded.
    form.inert = !isNew;
    this.#show('loading', isNew ? undefined : 'loading');
    try {
      const [reply, record] = await Promise.all([
        isNew ? undefined : (started ?? send(this.#element, 'GET')),
        this.#newRecord(),
      ]);
      if (this.#isClosed) return;
      if (reply && !hasRecord(reply))
        return this.#show('failed', `notLoaded${reply.failure ?? ''}`, retry);
      const value = reply && record.open(reply);
      if (reply) form.value = value;
      // The record may call for a feature, and until that is here the form shows its last value.
      await form.controller.opened();
      if (this.#isClosed) return;
      form.inert = false;
      form.requestUpdate();
      this.#record = record;
      if (reply) this.stored = form.controller.value;
      this.#show('ready');
    } catch (error) {
      this.#fail(error, retry);
    }
  }

  async #newRecord(): Promise<StoredRecord> {
    await this.#form.controller.opened();
    const model = this.#form.session?.model;
    this.#readWith = this.#reading;
    if (!model || !this.#readWith.length) return new StoredRecord(plainCodec(model));
    await loadFeatures(['mapped record']);
    const codec = provider('codecFor')!(model, this.#element.naming);
    return new StoredRecord({ ...codec, read: (json) => dropNulls(model, codec.read(json)) });
  }

  async #save(record: StoredRecord, session: Session): Promise<void> {
    const { version } = session;
    const save = record.beginSave(session, this.#method);
    this.#isQueued = false;
    this.#show('saving', 'saving');
    const reply = await send(this.#element, this.#method, save);
    if (this.#isClosed) return;
    // Where no answer came, the server may have it all the same.
    if (reply.failure !== undefined && reply.failure !== '.offline') historyOf(session).refused();
    if (reply.isCancelled) return this.#show('ready');
    if (reply.failure !== undefined) return this.#refused(reply, session, version);

    showConflicts(
      this.#form,
      save.arrived(reply).filter(({ kept }) => kept === 'newer'),
    );
    this.stored = session.value;
    const isBehind = this.#form.dirty;
    if (isBehind) this.#show('ready');
    else this.#show('saved', 'saved');
    fire(this.#element, 'tie-saved', { response: reply.response!, body: reply.body });
    if (isBehind && this.#isQueued) await submit(this.#form);
  }

  async #refused(
    { failure, response, body }: Reply,
    session: Session,
    version: number,
  ): Promise<void> {
    const form = this.#form;
    if (response?.status === 412) return this.#showConflict();
    if (readReply(body)?.length) {
      form.setIssues(body as object);
      backdateServerIssues(session, version);
    }
    if (!response || !blockingField(session))
      return this.#show('failed', `notSaved${failure}`, { retry: () => submit(form) });
    this.#show('failed', 'notSaved.issues');
    if (session.version === version) focusFirstIssue(session);
  }

  #showConflict(): void {
    const catchUp = async (): Promise<void> => {
      this.#show('saving', 'loading');
      const reply = await send(this.#element, 'GET');
      const { session } = this.#form;
      if (this.#isClosed) return;
      if (!hasRecord(reply) || !session) return this.#showConflict();
      const conflicts = this.#record!.catchUp(session, reply);
      this.#show('ready', conflicts.length ? conflictText(this.#form, conflicts) : 'caughtUp');
    };
    this.#show('failed', 'notSaved.conflict', {
      catchUp: () => catchUp().catch((error) => this.#fail(error)),
    });
  }

  /** The server's JSON doesn't suit the model, or a part of formtie did not come. */
  #fail(thrown: unknown, actions?: Actions): void {
    if (this.#isClosed) return;
    const error = toFormtieError(thrown, 'bad-resource');
    this.#show('failed', error, actions);
    reportError(this.#element, error);
  }

  #show(state: State, text?: string | { message: string }, actions?: Actions): void {
    const [load, save] = this.#notices;
    this.#element.dataset.tieState = this.#state = state;
    if (state !== 'loading') removePlaceholders(this.#element);
    for (const notice of this.#notices) {
      if (!text || notice !== (this.#record ? save : load)) render(undefined, notice);
      else showNotice(notice, this.#form, text, actions, state === 'failed');
    }
  }
}

function hasRecord({ failure, body }: Reply): boolean {
  return failure === undefined && (body ?? null) !== null;
}

function focusFirstIssue({ root }: Session): void {
  (firstOnPage(invalidWithin(root))?.field ?? root).focus();
}

/** Submits a form without a native one: checks it, and fires `tie-submit` or shows why not. */
async function submit(
  form: FormElement<unknown>,
  submitter: HTMLButtonElement | null = null,
): Promise<void> {
  const isChecked = !submitter?.formNoValidate;
  // A model that has an error has said so on the page.
  if (isChecked && !(await form.validate().catch(() => false))) return;
  const session = form.syncControls();
  if (!session || session.settings.disabled) return;
  if (isChecked && blockingField(session)) return focusFirstIssue(session);
  const valid = !blockingField(session);
  setServerIssues(session, []);
  form.baseline.submit(session, submitter, valid);
}
