import type { FormtieError } from '../../model/errors/formtie-error.js';
import { remember } from '../../model/values/remember.js';
import { isChange, type Edit } from '../edit.js';
import type { Field } from '../field.js';
import type { Hooks } from '../hooks.js';
import type { Session } from '../session.js';
import { asJson, diff, differs, type PatchOperation } from './patch.js';
import { restore } from './restore.js';
import { capture } from './snapshot.js';

/** @internal */
declare module '../hooks.js' {
  interface Hooks {
    /** The value has been marked clean. */
    didSave?(): void;
  }
}

const MAX_STEPS = 1000;
/** A save that is still unanswered after this many more is not going to be. */
const MAX_SUBMITS = 50;

interface Step {
  /** The value before it. */
  before: unknown;
  /** Where it is a run of typing: the field, and which visit to it. Further keys there join it. */
  run?: readonly [field: Field, visit: number];
  /** It is older than the baseline. */
  isSaved?: boolean;
}

/** The value as it was when it was submitted. */
export interface Submit {
  readonly before: unknown;
}

const histories = new WeakMap<Session, History>();

/** A session's history. The first call must come before a value is loaded. */
export function historyOf(session: Session): History {
  return remember(histories, session, () => new History(session));
}

/** The value as it was loaded, and as it was before each step since. */
export class History implements Hooks {
  readonly #session: Session;
  /** What `dirty` and `changes()` compare with. */
  #clean: unknown;
  #latest: unknown;
  #past: Step[] = [];
  #future: Step[] = [];
  /** Where the last undo or redo left the value. Once it has changed, there is nothing to redo. */
  #landed: unknown;
  /** The submits since the baseline, oldest first. */
  #submits: Step[] = [];
  /** The latest of them, unless it is known to have failed. */
  #outstanding: Submit | undefined;

  constructor(session: Session) {
    this.#session = session;
    session.addHooks(this);
  }

  get dirty(): boolean {
    return differs(this.#clean, this.#now());
  }

  changes(): PatchOperation[] {
    return [...diff(asJson(this.#clean), asJson(this.#now()))];
  }

  /** The value as it was loaded or last saved. */
  get clean(): unknown {
    return this.#clean;
  }

  /** What the server may have by now, where a submit has had no answer. */
  get outstanding(): Submit | undefined {
    return this.#outstanding;
  }

  /** The value now, as recorded. */
  get current(): unknown {
    return this.#now();
  }

  /** Notes that the value is being submitted. */
  submit(): Submit {
    const submit = { before: this.#now() };
    this.#submits = [...this.#submits.slice(-MAX_SUBMITS), submit];
    return (this.#outstanding = submit);
  }

  refused(): void {
    this.#outstanding = undefined;
  }

  /** Whether a submit is of this value, and newer than the baseline. */
  awaits(submit: Submit): boolean {
    return this.#submits.includes(submit);
  }

  /** Takes what a submit carried for the baseline, or without one the value as it is now. */
  markClean(submit: Submit = this.submit(), clean = submit.before): void {
    this.#clean = clean;
    this.#submits = this.#submits.slice(this.#submits.indexOf(submit) + 1);
    if (!this.#submits.length) this.#outstanding = undefined;
    this.#endRun();
    for (const step of [...this.#past, ...this.#future]) step.isSaved = true;
    this.#session.emit('didSave');
  }

  /** Moves to a newer baseline and value. `move` gives what an earlier value would be with that baseline, the latest first. */
  rebase(
    edit: Edit,
    clean: unknown,
    value: unknown,
    move: (before: unknown, isSaved?: boolean) => unknown,
  ): void {
    if (differs(this.#landed, this.#now())) this.#future = [];
    for (const step of [...this.#future, ...this.#past, ...this.#submits].reverse())
      step.before = move(step.before, step.isSaved);
    this.#clean = clean;
    this.#session.reread(edit, () => {
      this.#latest = value;
      this.#restore(value);
      // The object has the last word: a setter may have made something else of what came.
      if (!differs(clean, value)) this.#clean = this.#landed;
    });
  }

  reset(): void {
    this.#beginStep();
    this.#future = [];
    this.#session.reread({ by: 'reset' }, () => this.#restore(this.#clean));
  }

  undo(): boolean {
    return this.#travel(this.#past, this.#future);
  }

  redo(): boolean {
    return this.#travel(this.#future, this.#past);
  }

  willEdit(edit: Edit): void {
    if (edit.by === 'load') {
      this.#latest = this.#landed = this.#outstanding = undefined;
      this.#submits = [];
      this.#past = [{ before: (this.#clean = this.#now()) }];
      this.#future = [];
    } else if (isChange(edit)) {
      const typedIn = edit.field && edit.typed !== undefined ? edit.field : undefined;
      this.#beginStep(typedIn && [typedIn, typedIn.input.visits]);
    }
  }

  revert(): void {
    this.#restore(this.#past.at(-1)!.before);
  }

  #beginStep(run?: Step['run']): void {
    const past = this.#past;
    const continues = (): unknown => run?.every((part, at) => part === past.at(-1)?.run?.[at]);
    if (continues()) return;
    const before = this.#now();
    // What changed nothing, such as a method that only reads, is no step and breaks no run.
    if (past.length && !differs(past.at(-1)!.before, before)) past.pop();
    if (!continues()) past.push({ before, run });
    // The oldest steps merge, so that undoing everything still leads back to the start.
    if (past.length > MAX_STEPS) past.splice(1, 1);
  }

  #endRun(): void {
    for (const step of this.#past.slice(-2)) step.run = undefined;
  }

  /** Goes to the nearest step in one direction at which the value was different. */
  #travel(from: Step[], onto: Step[]): boolean {
    const now = this.#now();
    if (differs(this.#landed, now)) this.#future.length = 0;
    for (let step; (step = from.pop());) {
      const { before } = step;
      if (!differs(now, before)) continue;
      onto.push({ before: now });
      this.#endRun();
      this.#session.reread({ by: 'undo' }, () => this.#restore(before));
      return true;
    }
    return false;
  }

  #restore(snapshot: unknown): void {
    const session = this.#session;
    session.replaceValue(restore(snapshot, (error) => session.host.failed(error as FormtieError)));
    this.#landed = this.#now();
  }

  #now(): unknown {
    return (this.#latest = capture(this.#session.value, this.#latest));
  }
}
