import { toFormtieError } from '../../model/errors/formtie-error.js';
import type { RuleContext } from '../../model/options.js';
import { isContainer, isObject, readSafely } from '../../model/values/data.js';
import type { Field } from '../../state/field.js';

/** What a task does, and what becomes of its outcome. */
export interface Work {
  run(context: RuleContext): unknown;
  done(result: never, task: Task): void;
  fail(task: Task): void;
}

/** The tasks of one session. */
export class Tasks {
  readonly running = new Set<Task>();
  /** Those that read other fields. */
  readonly dependent = new Set<Task>();
}

/** A rule or a loader of choices on one field. Only its latest run counts. */
export class Task {
  pending: Promise<void> | undefined;
  failed = false;

  /** It was started on the present value. */
  #ran = false;
  /** It has answered with a promise, so running it again is not free. */
  #slow = false;
  #controller: AbortController | undefined;
  #reads: [object: object, key: string, seen: unknown][] = [];
  /** It called a method, which may have read anything. */
  #readsAnything = false;
  #version = 0;

  constructor(
    readonly field: Field,
    /** The author's function, to tell when the model has another. */
    readonly origin: unknown,
    readonly work: Work,
    readonly all: Tasks,
  ) {}

  /** Whether something that the latest run read has changed since. */
  get outdated(): boolean {
    // Without this, a getter that makes a new object each time would never let the task rest.
    if (this.#version === this.field.session.version) return false;
    return (
      this.#readsAnything ||
      this.#reads.some(([object, key, seen]) => !Object.is(readSafely(object, key), seen))
    );
  }

  /** An answer that took a request stands, unless the request failed and is to be retried. */
  isWorthRepeating(retry: boolean): boolean {
    return this.#ran && (!this.#slow || (this.failed && retry));
  }

  start(delay = 0): void {
    this.stop();
    this.#ran = true;
    const { session } = this.field;
    const { signal } = (this.#controller = new AbortController());
    this.#version = session.version;
    const run = (): unknown => this.work.run(this.#context(signal));
    const fail = (error: unknown): void => {
      this.failed = true;
      this.work.fail(this);
      session.host.failed(toFormtieError(error, 'rule-failed', this.field.path));
    };
    // An answer of the wrong shape is a failure too.
    const done = (answer: unknown): void => {
      try {
        this.work.done(answer as never, this);
      } catch (error) {
        fail(error);
      }
    };
    let result: unknown;
    try {
      result = delay
        ? new Promise((resolve) => setTimeout(resolve, delay)).then(() => signal.aborted || run())
        : run();
    } catch (error) {
      return fail(error);
    }
    if (!isObject(result) || typeof result.then !== 'function') return done(result);

    this.#slow = true;
    this.pending = new Promise((resolve) => {
      const settle = (outcome: typeof done) => (value: unknown) => {
        if (signal.aborted) return;
        this.#idle();
        outcome(value);
        session.flush();
        resolve();
      };
      signal.addEventListener('abort', () => resolve());
      (result as unknown as PromiseLike<unknown>).then(settle(done), settle(fail));
    });
    this.all.running.add(this);
    session.redraw(this.field);
  }

  stop(): void {
    if (this.pending) this.#controller?.abort();
    this.#idle();
    this.#ran = this.failed = this.#readsAnything = false;
    this.#reads = [];
    this.all.dependent.delete(this);
  }

  #idle(): void {
    if (this.pending) this.field.session.redraw(this.field);
    this.pending = undefined;
    this.all.running.delete(this);
  }

  #context(signal: AbortSignal): RuleContext {
    const { parent, session } = this.field;
    // Whatever it reads, it reads of this value and not of one that is loaded later.
    this.#reads.push([session, 'value', session.value]);
    const track = <T>(value: T): T => {
      if (!isContainer(value)) return value;
      // The empty target lets frozen objects be tracked too.
      return new Proxy(Array.isArray(value) ? [] : {}, {
        get: (_, key) => {
          const found: unknown = Reflect.get(value, key);
          if (typeof found !== 'function') {
            if (typeof key === 'string') note(value, key, found);
            return track(found);
          }
          if (Array.isArray(value) || key === 'constructor') return found;
          note();
          return found.bind(value) as unknown;
        },
        has: (_, key) => (note(value, String(key), readSafely(value, String(key))), key in value),
        ownKeys: () => (note(), Reflect.ownKeys(value)),
        getPrototypeOf: () => Object.getPrototypeOf(value) as object,
        getOwnPropertyDescriptor: (_, key) => {
          const descriptor = Reflect.getOwnPropertyDescriptor(value, key);
          return (
            descriptor && {
              ...descriptor,
              configurable: !(Array.isArray(value) && key === 'length'),
            }
          );
        },
      }) as T;
    };
    const note = (...read: [object, string, unknown] | []): void => {
      if (signal.aborted) return;
      if (read.length) this.#reads.push(read);
      else this.#readsAnything = true;
      this.all.dependent.add(this);
    };
    return { signal, parent: track(parent?.container ?? {}), root: track(session.value) };
  }
}
