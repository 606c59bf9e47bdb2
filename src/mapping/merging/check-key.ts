import { keptBy } from '../../model/classes/guarded-state.js';
import { didYouMean, distance } from '../../model/errors/did-you-mean.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { dataKeys, isContainer, raw, type Data } from '../../model/values/data.js';
import type { Plan } from '../planning/plan.js';
import { contentsOf, isCollection } from '../running/values.js';

/** Refuses a misspelt key, before an item goes by position for want of it. */
export class KeyCheck {
  #names: Set<string> | undefined;

  constructor(readonly graphs: unknown[]) {}

  /**
   * Rows that are all unsaved have no key either, so it takes a member of nearly that name, or one
   * that `current` would hand over to `item`.
   */
  check({ key, members, rules }: Plan, item: Data, current: Data | undefined): void {
    if (typeof key !== 'string' || members.includes(key) || key in item) return;
    const held = current ? dataKeys(current) : [];
    const names = [...dataKeys(item), ...held];
    const isFilled = (name: string): boolean =>
      name in item || rules.some(({ to, from }) => to[0] === name && from?.[0] !== name);
    if (held.every(isFilled) && !names.some((name) => isSlip(name, key))) return;
    if ((this.#names ??= namesIn(this.graphs)).has(key)) return;
    const message = `No item has the key "${key}".${didYouMean(key, names)} If they are all new, give them a null one.`;
    throw new FormtieError('unknown-path', message);
  }
}

function namesIn(graphs: unknown[]): Set<string> {
  const names = new Set<string>();
  const values = new Set(graphs.map(raw));
  for (const value of values) {
    if (isCollection(value)) {
      for (const item of contentsOf(value).items) values.add(raw(item));
    } else if (isContainer(value)) {
      for (const key of dataKeys(value)) {
        names.add(key);
        values.add(raw(keptBy(value, key)));
      }
    }
  }
  return names;
}

/** Whether two names differ only in case, underscores, and one letter or the order of the letters. */
function isSlip(name: string, key: string): boolean {
  const [a, b] = [name, key].map((text) => [...text.toLowerCase().replaceAll('_', '')]);
  return distance(a!.join(''), b!.join('')) < 2 || String(a!.sort()) === String(b!.sort());
}
