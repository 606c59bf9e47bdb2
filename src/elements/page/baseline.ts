import { provider } from '../../model/features.js';
import { isContainer, isObject, raw } from '../../model/values/data.js';
import { recordedKey } from '../../state/baseline/rows.js';
import { isChange, isRestoring } from '../../state/edit.js';
import { historyOf, type Submit } from '../../state/history/history.js';
import { differs } from '../../state/history/patch.js';
import { membersOf } from '../../state/history/snapshot.js';
import type { Session } from '../../state/session.js';
import { fire } from '../events.js';
import type { FormElement } from '../form-element.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    rebaser?: Rebaser;
  }
}

/** Gives a form a baseline that came from elsewhere, around its edits. */
export interface Rebaser {
  rebase(form: FormElement, session: Session, newer: unknown): void;
  /** For a copy of what was submitted. */
  markClean(form: FormElement, session: Session, saved: unknown): void;
  /** For the value in new markup. False if the form has no unsaved edits for that record. */
  morph(form: FormElement, session: Session, newer: unknown): boolean;
}

/** Where a form's record lives: its draft key, its resource's address, and where its `<form>` posts. */
export type Address = readonly [draft: string | undefined, url: string | undefined, action: string];

/** Knows which record a form's edits belong to, and which of them were submitted. */
export class Baseline {
  /** The address and the page at the first unsaved edit. A page may name the next record before it has come. */
  #edited: { address: Address; page: string } | undefined;
  /** The submit that each `tie-submit`'s value stands for. */
  readonly #submits = new WeakMap<object, Submit>();
  /** Calls that wait for their feature. */
  #waiting: [act: 'rebase' | 'markClean', value: unknown][] = [];

  constructor(readonly form: FormElement) {}

  /** Whether anything has been done to the value since it was loaded or saved. */
  get isEdited(): boolean {
    return this.#edited !== undefined;
  }

  get isOnItsPage(): boolean {
    return this.#edited?.page === pageAddress();
  }

  get address(): Address {
    return this.#edited?.address ?? addressOf(this.form);
  }

  /** The id of the record, if it has one. That of a new instance is made up anew on each page. */
  get id(): string | undefined {
    const { session, isGiven } = this.form.controller;
    return session && (isGiven || !session.model.class)
      ? idOf(historyOf(session).clean)
      : undefined;
  }

  /** The same text for the same record. */
  get record(): string {
    return JSON.stringify([...this.address, this.id]);
  }

  started(session: Session): void {
    session.addHooks({
      willEdit: (edit) => {
        if (isChange(edit) || isRestoring(edit))
          this.#edited ??= { address: this.address, page: pageAddress() };
        else if (edit.by === 'load') this.#edited = undefined;
      },
      willLoad: () => (this.#waiting = []),
      didSave: () => isUnsaved(session) || (this.#edited = undefined),
    });
  }

  /** Fires `tie-submit`. False if a listener cancelled it. */
  submit(session: Session, submitter: HTMLElement | null, valid: boolean): boolean {
    const submit = historyOf(session).submit();

    // What a schema made of an earlier value is not this one.
    let value = this.form.controller.given.publish(
      ((valid && session.ask('output')) || session).value,
    );
    const submits = this.#submits;
    return fire(this.form, 'tie-submit', {
      // A value that is edited in place is the same object in every submit, so reading it says which is meant.
      get value() {
        if (isObject(value)) submits.set(value, submit);
        return value;
      },
      set value(other) {
        value = other;
      },
      submitter,
      valid,
    });
  }

  markClean(session: Session, submitted: unknown): void {
    const history = historyOf(session);
    const submit = this.#submits.get(raw(submitted) as object);
    if (submit) {
      if (history.awaits(submit)) history.markClean(submit);
    } else if (submitted === undefined || (isObject(submitted) && !isContainer(submitted))) {
      // As a listener or a callback, it may be given an event or a response.
      history.markClean();
    } else this.ask('markClean', submitted);
  }

  /** Has the feature take a value for the baseline, as soon as it is here. */
  ask(act: 'rebase' | 'markClean', value: unknown): void {
    this.#waiting.push([act, value]);
    this.catchUp();
  }

  catchUp(): void {
    const { form } = this;
    const { session, features } = form.controller;
    if (!this.#waiting.length || !session || !features.has(['newer baseline'])) return;
    for (const [act, value] of this.#waiting.splice(0))
      provider('rebaser')![act](form, session, value);
  }
}

/** Whether a session holds something that a recorded value lacks, be it text that is not in the value yet. */
export function isUnsaved(session: Session, base = historyOf(session).clean): boolean {
  return (
    differs(base, historyOf(session).current) ||
    session.root.walk().some(({ input }) => input.isUnread)
  );
}

export function addressOf(form: FormElement): Address {
  const attributes = ['action', 'hx-post', 'hx-put', 'hx-patch'].map((name) =>
    form.form?.getAttribute(name),
  );
  const resource = form.closest('tie-resource');
  return [
    form.draft || undefined,
    resource?.url ?? resource?.getAttribute('url') ?? undefined,
    attributes.join(''),
  ];
}

const pageAddress = (): string => location.pathname + location.search;

/** A fraction is some other number that happens to be called `id`. */
export function idOf(recorded: unknown): string | undefined {
  const id = membersOf(recorded).get('id');
  return typeof id === 'number' && !Number.isInteger(id) ? undefined : recordedKey(recorded);
}
