import { FormtieError, toFormtieError } from '../model/errors/formtie-error.js';
import { startsWith, type Key } from '../model/values/path.js';
import { CODE, isChange, REFRESH, type Edit, type FieldEdit } from './edit.js';
import type { Field } from './field.js';
import { showsIssues } from './issues/visible-issues.js';
import type { Change, Session } from './session.js';

/** Conditions that keep hiding and showing one another are left as they are after this many rounds. */
const MAX_ROUNDS = 50;

/** Takes each edit through its steps: write, re-read, check, show. Writes from code wait for a microtask. */
export class Pipeline {
  /** An error that left the fields in no state to go on. */
  failure: FormtieError | undefined;

  readonly #session: Session;
  readonly #stale = new Set<Field>();
  readonly #redrawn = new Set<Field>();
  /** The edit that the stale fields belong to. */
  #queued = CODE;
  /** The next write belongs to the step that has begun already. */
  #inStep = false;
  #busy = false;
  #scheduled = false;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Makes an edit by its writes, and takes it to the page. */
  apply(edit: Edit, write: () => void): void {
    this.#queued = edit;
    if (isChange(edit)) this.#beginStep();
    else this.#announce();
    write();
    this.flush();
  }

  /** Makes writes part of the latest step, as the outcome of that step. */
  amend(write: () => void): void {
    this.flush();
    this.#inStep = true;
    try {
      write();
    } finally {
      this.flush();
      this.#inStep = false;
    }
  }

  /** Hears of a write to a field's object, just before it happens. */
  willChange(field: Field, key?: Key): void {
    this.#beginStep();
    const member = key === undefined ? undefined : field.member(key);
    // An index may be one write of a splice, so only the row being typed in is taken by itself.
    const alone = member && (member.role !== 'item' || member === this.#queued.field);
    this.markStale(alone ? member : field);
  }

  markStale(field: Field): void {
    this.#stale.add(field);
    this.#schedule();
  }

  redraw(field: Field): void {
    this.#redrawn.add(field);
    this.#schedule();
  }

  /** Applies every write so far, and updates the page. */
  flush(): void {
    if (!this.#stale.size && !this.#redrawn.size) return;
    const edit = this.#queued;
    this.run(() => this.#commit(edit), edit);
  }

  /** Does some work, then tells the viewers and the host. What it throws ends the session. */
  run(work: () => readonly Change[] | void, edit = CODE): void {
    const { host } = this.#session;
    // A viewer or a rule may write while it is being told. That waits for the next flush.
    if (this.failure ?? this.#busy) return;
    this.#busy = true;
    let changes: readonly Change[] = [];
    try {
      changes = work() ?? [];
      this.#show(edit);
    } catch (error) {
      this.failure = toFormtieError(error, 'bad-model');
    } finally {
      this.#busy = false;
    }
    if (this.failure) return host.failed(this.failure);
    // What a listener writes in answer belongs to the same step.
    for (const change of changes) host.changed(change);
    this.#inStep = this.#stale.size > 0;
    if (this.#stale.size || this.#redrawn.size) this.#schedule();
  }

  #beginStep(): void {
    if (!this.#inStep && !this.#busy && isChange(this.#queued)) this.#announce();
    this.#inStep = true;
  }

  #announce(): void {
    this.#session.emit('willEdit', this.#queued);
  }

  #commit(edit: Edit): readonly Change[] {
    const { field } = edit;
    const previous = field?.value;
    try {
      const changes = this.#reread(edit);
      return field && edit.by === 'user' ? creditTo(field, previous, changes) : changes;
    } catch (error) {
      if (edit.by !== 'user' || (error as FormtieError).code !== 'limit') throw error;
      return this.#refuse(edit, error as FormtieError);
    } finally {
      this.#queued = CODE;
    }
  }

  /** Re-reads the stale fields until there are none. */
  #reread(edit: Edit): Change[] {
    const { reader } = this.#session;
    const changes: Change[] = [];
    for (let round = 0; round === 0 || this.#stale.size; round++) {
      if (round > 2 * MAX_ROUNDS) {
        const message =
          'The value keeps changing while it is checked. A rule or a getter must not write to it.';
        throw new FormtieError('limit', message);
      }
      const stale = [...this.#stale];
      const cause = round < MAX_ROUNDS ? edit : REFRESH;
      this.#stale.clear();
      reader.read(stale, cause, changes);
      this.#session.emit('afterRound', cause);
    }
    return changes;
  }

  /** An edit that goes over a limit is taken back, and the form goes on. */
  #refuse({ field, typed }: FieldEdit, error: FormtieError): [] {
    const { root, host } = this.#session;
    this.#session.emit('revert');
    this.markStale(root);
    this.#reread(REFRESH);
    if (typed !== undefined) field.input.hold({ finding: { code: 'invalid' }, text: typed });
    host.failed(error);
    return [];
  }

  #show(edit: Edit): void {
    do {
      const viewed = viewedFields(this.#redrawn);
      this.#redrawn.clear();
      for (const field of viewed) for (const viewer of field.viewers) viewer.update(edit);
      for (const listener of this.#session.listeners) listener(edit);
    } while (this.#redrawn.size);
  }

  #schedule(): void {
    if (this.#scheduled || this.#busy) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.flush();
    });
  }
}

/** Typing may have made or removed the objects around a field. It is still the field that changed. */
function creditTo(field: Field, previous: unknown, changes: Change[]): Change[] {
  const { path, value, disposed } = field;
  const outer = changes.findIndex(
    (change) => change.path.length < path.length && startsWith(path, change.path),
  );
  return outer < 0 || disposed ? changes : changes.with(outer, { path, value, previous });
}

/** Whose viewers must look again. A field that nothing shows is part of the field around it. */
function viewedFields(changed: Iterable<Field>): Set<Field> {
  const viewed = new Set<Field>();
  for (const start of changed) {
    for (let field: Field | undefined = start; field && !field.disposed; field = field.parent) {
      viewed.add(field);
      if (showsIssues(field)) break;
    }
  }
  return viewed;
}
