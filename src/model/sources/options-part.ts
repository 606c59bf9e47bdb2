import { once, readType } from '../classes/read-class.js';
import type { FieldOptions } from '../options.js';
import type { Part } from '../part.js';

/** Turns options into a part, taking them on trust. Its `type` is read on first use. */
export function optionsPart({ type, required, items, ...rest }: FieldOptions): Part {
  const given = Object.entries({ ...rest, mandatory: required });
  const part: Part = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  if (part.widget === 'percent') part.display ??= { style: 'percent' };
  if (part.widget === 'currency') part.display ??= { minimumFractionDigits: 2 };
  if (items) {
    const item = optionsPart(items);
    part.overlay = (key) => (typeof key === 'number' ? [item] : []);
  }
  if (type) part.link = once(() => readType(type));
  return part;
}
