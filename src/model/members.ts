import { readKey } from './data.js';
import { expand, MISNAMED, NEVER, type Part } from './part.js';
import type { Key } from './path.js';

/** What one part says of a property, or of the item at an index. */
export function membersOf(part: Part, key: Key): Part[] {
  if (typeof key === 'number') {
    const item = part.prefixItems?.[key] ?? part.items;
    return item ? [item] : [];
  }
  if (key === part.forbids) return [NEVER];
  const { properties, patternProperties, additionalProperties } = part;
  const named = properties && (readKey(properties, key) as Part | undefined);
  const found = named ? [named] : [];
  for (const pattern in patternProperties) {
    if (new RegExp(pattern, 'u').test(key)) found.push(patternProperties[pattern]!);
  }
  if (found.length || !additionalProperties) return found;
  return [additionalProperties === NEVER && patternProperties ? MISNAMED : additionalProperties];
}

/**
 * What `unevaluatedProperties` or `unevaluatedItems` says of a member that nothing else could
 * evaluate. Where something could, only a check of the whole value tells.
 */
export function leftoverOf(parts: readonly Part[], key: Key): Part[] {
  const keyword = typeof key === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
  const owner = parts.find((part) => part[keyword]);
  if (!owner) return [];
  const mayEvaluate = (part: Part): boolean =>
    Boolean(membersOf(part, key).length || part.contains || (part !== owner && part[keyword])) ||
    (part.if !== undefined && expand([part.if]).some(mayEvaluate));
  return expand([owner]).some(mayEvaluate) ? [] : [owner[keyword]!];
}
