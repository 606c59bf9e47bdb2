import { consultedBy, expand, type SchemaNode } from '../../../model/schema-node.js';
import type { Reads } from '../../../model/values/json-copy.js';
import type { Key } from '../../../model/values/path.js';
import { remember } from '../../../model/values/remember.js';

const READS_ALL =
  /^(\w+Properties|propertyNames|enum|const|(prefix|unique|unevaluated)Items|items|contains)$/;
/** Below this, as in a type that holds itself, everything counts as read. */
const DEEPEST = 3;

const known = new WeakMap<SchemaNode, Reads>();

/** A condition mostly looks at a key or two, so the others need not be copied for it, nor set it off. */
export function readsOf(node: SchemaNode): Reads {
  return remember(known, node, () => readsOfAll([node], 0));
}

function readsOfAll(roots: readonly SchemaNode[], depth: number): Reads {
  const byKey = new Map<string, SchemaNode[]>();
  const note = (key: string): SchemaNode[] => remember(byKey, key, () => []);
  for (const node of expand(roots, consultedBy)) {
    if (depth > DEEPEST || Object.keys(node).some((key) => READS_ALL.test(key))) return undefined;
    for (const key in node.properties) note(key).push(node.properties[key]!);
    for (const key in node.dependentSchemas) note(key);
    for (const key of node.required ?? []) note(key);
  }
  return new Map(Array.from(byKey, ([key, inner]) => [key, readsOfAll(inner, depth + 1)]));
}

/** Whether a change at a path touches what is read. */
export function touches(reads: Reads, [key, ...rest]: readonly Key[]): boolean {
  if (!reads || key === undefined) return true;
  return reads.has(String(key)) && touches(reads.get(String(key)), rest);
}
