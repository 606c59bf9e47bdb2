import type { Model } from '../../model/model.js';
import { possibleKeys } from '../../model/schema-node.js';
import { remember } from '../../model/values/remember.js';
import type { Field } from '../field.js';

/** An absent object with more controls than this waits behind an Add button. */
const MOST_CONTROLS = 12;
/** So does every one among more siblings of its kind than this. */
const MOST_GROUPS = 6;

const large = new WeakMap<Model, boolean>();
const crowded = new WeakMap<Model, boolean>();

/** Whether an object or a tuple, while it is absent, would swamp the page or recur without end. */
export function foldsAway({ model, parent, required }: Field): boolean {
  if (!parent || (model.kind !== 'object' && !(model.kind === 'array' && model.slots)))
    return false;
  if (required && parent.container) return false;
  // Branches and conditions can recur where counting the plain members would not show it.
  for (let outer = parent, absent = 0; outer.parent && !outer.container; outer = outer.parent) {
    if (++absent > 2) return true;
  }
  const isLarge = remember(large, model, () => controlsLeft(model, MOST_CONTROLS) < 0);
  return isLarge || (!model.slots && isCrowded(parent.model));
}

function controlsLeft(model: Model, budget: number): number {
  let left = budget - 1;
  const keys = new Set(possibleKeys(model.roots));
  for (const key of keys) {
    if (left < 0) break;
    left = model.declares(key) ? controlsLeft(model.child(key), left) : left - 1;
  }
  for (let slot = 0; slot < model.slots && left >= 0; slot++) {
    left = controlsLeft(model.child(slot), left);
  }
  return left;
}

function isCrowded(model: Model): boolean {
  const groups = (): string[] => model.keys.filter((key) => model.child(key).kind === 'object');
  return remember(crowded, model, () => groups().length > MOST_GROUPS);
}
