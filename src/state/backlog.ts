import { FormtieError, toFormtieError } from '../model/formtie-error.js';
import type { Field } from './field.js';
import { takeInRound, viewedFields } from './round.js';
import type { Change, Session } from './session.js';

/** Conditions that keep hiding and showing one another are left as they are after this many rounds. */
const MAX_ROUNDS = 50;

/** What a session has still to re-read, redraw and announce, and when it gets round to it. */
export class Backlog {
  readonly changes: Change[] = [];
  /** A flush is under way. */
  busy = false;
  /** The next write belongs to the step that the history has already begun. */
  stepBegun = false;

  readonly #session: Session;
  readonly #stale = new Set<Field>();
  readonly #redrawn = new Set<Field>();
  #scheduled = false;

  constructor(session: Session) {
    this.#session = session;
  }

  markStale(field: Field): void {
    this.#stale.add(field);
    this.#schedule();
  }

  redraw(field: Field): void {
    this.#redrawn.add(field);
    this.#schedule();
  }

  flush(): void {
    if (this.#stale.size || this.#redrawn.size) this.run(() => this.takeIn());
  }

  /** Does some work, then tells the viewers and the host. What it throws ends the session. */
  run(work: () => void): void {
    const session = this.#session;
    // A viewer or a rule may write while it is being told. The flush that is under way takes that in.
    if (session.failure ?? this.busy) return;
    this.busy = true;
    const { version, exchanging } = session;
    try {
      work();
      if (exchanging && version !== session.version) session.history.branchOff();
      session.cause = 'code';
      session.exchanging = true;
      this.#show();
    } catch (error) {
      session.failure = toFormtieError(error, 'bad-model');
    } finally {
      session.editing = undefined;
      this.busy = false;
    }
    if (session.failure) return session.report(session.failure);
    // What a listener writes in answer belongs to the same step of the history.
    for (const change of this.changes.splice(0)) session.host.changed(change);
    this.stepBegun = this.#stale.size > 0;
    if (this.#stale.size || this.#redrawn.size) this.#schedule();
  }

  /** Re-reads the stale fields until there are none. */
  takeIn(): void {
    for (let round = 0; round === 0 || this.#stale.size; round++) {
      if (round === MAX_ROUNDS) this.#session.exchanging = false;
      if (round > 2 * MAX_ROUNDS)
        throw new FormtieError(
          'limit',
          'The value keeps changing while it is checked. A rule or a getter must not write to it.',
        );
      const stale = [...this.#stale];
      this.#stale.clear();
      takeInRound(this.#session, stale);
    }
  }

  #schedule(): void {
    if (this.#scheduled || this.busy) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.flush();
    });
  }

  #show(): void {
    do {
      const viewed = viewedFields(this.#redrawn);
      this.#redrawn.clear();
      for (const field of viewed) for (const viewer of field.viewers) viewer.update();
      for (const listener of this.#session.listeners) listener();
    } while (this.#redrawn.size);
  }
}
