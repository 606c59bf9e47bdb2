import { attempt } from '../model/errors/attempt.js';
import { FormtieError } from '../model/errors/formtie-error.js';
import { lookUpModel, type ModelSource, type ValueOf } from '../model/model-names.js';
import type { Model } from '../model/model.js';
import { toModel } from '../model/to-model.js';
import type { Class } from '../model/values/data.js';

/** What a source, a modifier or a target is told besides the value. */
export interface ExchangeContext {
  /** Aborted when a newer run has taken over. Pass it to `fetch`. */
  readonly signal: AbortSignal;
  /** @internal */
  readonly model: Model;
  /** @internal The user is still typing, so issues are not to be shown. */
  readonly quiet?: boolean;
}

/** A source, a modifier or a target. It works on the value in place, and may be async. */
export type Step<T = unknown, This = unknown> = (
  this: This,
  value: T,
  context: ExchangeContext,
) => unknown;

/** The type of a model's values. A JSON Schema or a name has none, so the step may state its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type StepValue<Source> = unknown extends ValueOf<Source> ? any : ValueOf<Source>;

export function checkStep(step: unknown, caller: string): void {
  if (typeof step === 'function') return;
  throw new FormtieError('bad-exchange', `${caller} needs a function, not ${String(step)}.`);
}

/** What tells one model from another. `describe()` doesn't change it. */
export function identityOf(source: ModelSource): Class | object | undefined {
  const model = toModel(source);
  return model.class ?? model.roots[0];
}

/** Whether a declared model has an identity. A name that is not registered is a class's own. */
export function standsFor(declared: ModelSource, identity: Class | object | undefined): boolean {
  if (typeof declared === 'string' && attempt(() => lookUpModel(declared)) === undefined) {
    return typeof identity === 'function' && identity.name === declared;
  }
  return identityOf(declared) === identity;
}

/** What to call a model in a message. */
export function nameOfModel(source: ModelSource): string {
  if (typeof source === 'string') return source;
  const model = toModel(source);
  return model.class?.name ?? model.options.label ?? `{ ${model.keys.slice(0, 5).join(', ')} }`;
}
