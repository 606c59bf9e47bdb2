import type { Model } from '../../model/model.js';
import { remember } from '../../model/values/remember.js';

const settled = new WeakMap<Model, Set<unknown>>();

/** Whether one of a model's parts stands for a branch of this union. */
export function isSettled(model: Model, union: unknown): boolean {
  return remember(settled, model, () => new Set(model.parts.map((part) => part.settles))).has(
    union,
  );
}
