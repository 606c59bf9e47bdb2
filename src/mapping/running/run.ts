import { FormtieError, messageOf } from '../../model/errors/formtie-error.js';
import { overLimit } from '../../model/errors/limits.js';
import type { Key } from '../../model/values/path.js';
import type { Keys } from '../defining/definition.js';
import type { KeyCheck } from '../merging/check-key.js';
import type { Journal } from '../merging/journal.js';
import type { Making } from '../planning/plan.js';
import type { Slot } from './slot.js';

/** Levels of objects and collections inside one another, below the root. */
const MAX_NESTING = 1000;

/** So many objects are quicker to scan than to hash. */
const FEW = 12;

interface Made {
  source: object;
  route: Making;
  target: unknown;
  earlier: Made | undefined;
}

/** The state of mapping or merging one graph. */
export class Run {
  #depth = 0;
  #count = 0;
  #latest: Made | undefined;
  #many: Map<object, Made> | undefined;
  #reserved: Set<unknown> | undefined;
  #path: Key[] | undefined;

  /** Both are given where an existing graph is being changed. */
  constructor(
    readonly journal?: Journal,
    readonly keyCheck?: KeyCheck,
  ) {}

  /** Objects that must not be updated in place: they are the source's, or already stand for another. */
  get reserved(): Set<unknown> {
    return (this.#reserved ??= new Set());
  }

  /** Goes one level down. The caller ascends afterwards. */
  descend(limit = MAX_NESTING): void {
    if (this.#depth++ > limit) throw overLimit('levels of nesting', limit);
  }

  ascend(): void {
    this.#depth--;
  }

  remember(source: object, route: Making, target: unknown): void {
    const many = this.#count++ < FEW ? undefined : (this.#many ??= new Map());
    if (many) many.set(source, { source, route, target, earlier: many.get(source) });
    else this.#latest = { source, route, target, earlier: this.#latest };
  }

  /** What a source has already become, if that suits the slot. It keeps cycles and sharing. */
  recall(source: object, route: Making, slot: Slot): unknown {
    const found = search(this.#latest, source, route, slot);
    return found ?? search(this.#many?.get(source), source, route, slot);
  }

  /** Notes, on an error's way out, where it came through. Success pays nothing for paths. */
  blame(thrown: unknown, keys: Keys): unknown {
    (this.#path ??= []).unshift(...keys);
    return thrown;
  }

  /** Puts back what was written, and gives the error to throw. `index` is the root's, among many. */
  fail(cause: unknown, index?: number): FormtieError {
    if (index !== undefined) this.blame(cause, [index]);
    this.journal?.rollBack();
    const keys = this.#path?.splice(0) ?? [];
    const isOwn = cause instanceof FormtieError;
    if (isOwn && !keys.length) return cause;
    const code = isOwn ? cause.code : 'mapping-failed';
    const path = code === 'limit' ? keys.slice(0, 10) : keys;
    return new FormtieError(code, messageOf(cause), { path, cause });
  }
}

function search(latest: Made | undefined, source: object, route: Making, slot: Slot): unknown {
  for (let made = latest; made !== undefined; made = made.earlier) {
    if (made.source === source && slot.shares(made.route, route)) return made.target;
  }
  return undefined;
}
