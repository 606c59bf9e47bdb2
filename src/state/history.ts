import { diff, differs, type PatchOperation } from './patch.js';
import { capture } from './snapshot.js';

const MAX_STEPS = 1000;

/** The value as it was loaded, and as it was before each step since. */
export class History {
  /** What `dirty` and `changes()` compare with. */
  clean: unknown;
  /** Counts the steps begun. */
  steps = 0;
  #latest: unknown;
  #past: unknown[];
  #future: unknown[] = [];
  #run: object | undefined;
  /** The run that code broke into. It goes on if that code, such as a method that reads, changed nothing. */
  #paused: object | undefined;

  constructor(readonly read: () => unknown) {
    this.clean = this.#now();
    this.#past = [this.clean];
  }

  /** Call before a change. Changes of the same `run` in a row, such as keystrokes, are one step. */
  beginStep(run?: object): void {
    if (run && run === this.#run) return;
    const [earlier, paused] = [this.#run, this.#paused];
    this.#run = run;
    this.steps++;
    const now = this.#now();
    if (paused && (run ?? paused) === paused && !differs(now, this.#past.at(-1))) {
      if (!run) return;
      this.#past.pop();
      this.#paused = undefined;
      return;
    }
    const isNew = !this.#past.length || now !== this.#past.at(-1);
    if (isNew) this.#past.push(now);
    this.#paused = isNew && !run ? earlier : undefined;
    // The oldest steps merge, so that undoing everything still leads back to the start.
    if (this.#past.length > MAX_STEPS) this.#past.splice(1, 1);
  }

  endRun(): void {
    this.#run = this.#paused = undefined;
  }

  /** After a new change there is nothing to redo. */
  branchOff(): void {
    this.#future = [];
  }

  /** The snapshot one step back or forward, if there is one. */
  step(direction: 'back' | 'forward'): { to: unknown } | undefined {
    const [from, onto] =
      direction === 'back' ? [this.#past, this.#future] : [this.#future, this.#past];
    const now = this.#now();
    this.endRun();
    while (from.length) {
      const to = from.pop();
      if (!differs(now, to)) continue;
      onto.push(now);
      return { to };
    }
    return undefined;
  }

  markClean(): void {
    this.clean = this.#now();
    this.endRun();
  }

  changes(): Generator<PatchOperation> {
    return diff(this.clean, this.#now());
  }

  #now(): unknown {
    return (this.#latest = capture(this.read(), this.#latest));
  }
}
