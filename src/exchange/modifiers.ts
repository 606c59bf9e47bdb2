import type { ModelSource } from '../model/model-names.js';
import { checkStep, identityOf, standsFor, type Step, type StepValue } from './step.js';

/** The modifiers of one model that one registration, or one entry of a file, gave. */
export interface Registration {
  model: ModelSource;
  steps: readonly Step[];
}

export const registrations = new Set<Registration>();

/** Files of modifiers that are on their way. An exchange waits for them. */
export const loading = new Set<Promise<unknown>>();

/**
 * Adds a step between the sources and the targets of a model, after those that it has. Returns a
 * function that takes it away again.
 *
 * @example
 * registerModifier(Order, (order) => { order.total = order.price * order.quantity; });
 */
export function registerModifier<Source extends ModelSource>(
  model: Source,
  modify: Step<StepValue<Source>>,
): () => void {
  checkStep(modify, 'registerModifier');
  // A model's error is found here, rather than in the exchange of another.
  if (typeof model !== 'string') identityOf(model);
  const registration = { model, steps: [modify as Step] };
  registrations.add(registration);
  return () => void registrations.delete(registration);
}

/** A model's modifiers, in the order of their registration. */
export function modifiersOf(model: ModelSource): Step[] {
  const identity = identityOf(model);
  return [...registrations].flatMap((each) => (standsFor(each.model, identity) ? each.steps : []));
}
