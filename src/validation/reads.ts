import { consultedBy, expand, type Part } from '../model/part.js';
import type { Key } from '../model/values/path.js';
import { remember } from '../model/values/remember.js';

/** The members that a schema looks at, each with what it looks at inside them. `undefined` is everything. */
export type Reads = ReadonlyMap<string, Reads> | undefined;

const READS_ALL =
  /^(\w+Properties|propertyNames|enum|const|(prefix|unique|unevaluated)Items|items|contains)$/;
/** Below this, as in a type that holds itself, everything counts as read. */
const DEEPEST = 3;

const known = new WeakMap<Part, Reads>();

/** A condition mostly looks at a key or two, so the others need not be copied for it, nor set it off. */
export function readsOf(part: Part): Reads {
  return remember(known, part, () => readsOfAll([part], 0));
}

function readsOfAll(roots: readonly Part[], depth: number): Reads {
  const byKey = new Map<string, Part[]>();
  const note = (key: string): Part[] => remember(byKey, key, () => []);
  for (const part of expand(roots, consultedBy)) {
    if (depth > DEEPEST || Object.keys(part).some((key) => READS_ALL.test(key))) return undefined;
    for (const key in part.properties) note(key).push(part.properties[key]!);
    for (const key in part.dependentSchemas) note(key);
    for (const key of part.required ?? []) note(key);
  }
  return new Map(Array.from(byKey, ([key, inner]) => [key, readsOfAll(inner, depth + 1)]));
}

/** Whether a change at a path touches what is read. */
export function touches(reads: Reads, [key, ...rest]: readonly Key[]): boolean {
  if (!reads || key === undefined) return true;
  return reads.has(String(key)) && touches(reads.get(String(key)), rest);
}
