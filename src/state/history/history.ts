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

interface Step {
  /** The value before it. */
  readonly before: unknown;
  /** Where it is a run of typing: the field, and which visit to it. Further keys there join it. */
  run?: readonly [field: Field, visit: number];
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

  /** `saved` is a record of the value, where it has been edited since it was sent. */
  markClean(saved = this.#now()): void {
    this.#clean = saved;
    this.#endRun();
    this.#session.emit('didSave');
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
      this.#latest = this.#landed = undefined;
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
