import { expand, MISNAMED, NEVER, type Part } from './part.js';
import { readKey } from './values/data.js';
import { groupValues } from './values/group-values.js';
import type { Key } from './values/path.js';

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
function leftoverOf(parts: readonly Part[], key: Key): Part[] {
  const keyword = typeof key === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
  const owner = parts.find((part) => part[keyword]);
  if (!owner) return [];
  const mayEvaluate = (part: Part): boolean =>
    Boolean(membersOf(part, key).length || part.contains || (part !== owner && part[keyword])) ||
    (part.if !== undefined && expand([part.if]).some(mayEvaluate));
  return expand([owner]).some(mayEvaluate) ? [] : [owner[keyword]!];
}

/** What several parts say of an object's or a list's members. Asking for one doesn't go through them all. */
export class MemberIndex {
  readonly required = new Set<string>();
  readonly hasProperties: boolean;
  /** Whether some part speaks of keys that it doesn't name. */
  readonly open: boolean;
  readonly slots: number = 0;

  readonly #parts: readonly Part[];
  /** The parts that may speak of any member. */
  readonly #general: readonly Part[];
  /** Where there are many parts: the positions of those that speak of each key, and of any. */
  readonly #positions: Map<Key | undefined, number[]> | undefined;

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
    this.#general = parts.filter(
      (part) =>
        isOpen(part) || (part.items ?? part.prefixItems ?? part.unevaluatedItems ?? part.overlay),
    );
    this.hasProperties = parts.some((part) => part.properties);
    this.open = this.#general.some(isOpen);
    for (const { required = [], prefixItems = [] } of parts) {
      for (const key of required) this.required.add(key);
      this.slots = Math.max(this.slots, prefixItems.length);
    }
    if (parts.length > FEW) this.#positions = positionsOf(parts, new Set(this.#general));
  }

  names(key: string): boolean {
    return this.#about(key).some((part) => part.properties?.[key]);
  }

  /** The parts that a member must fit. */
  at(key: Key): Part[] {
    const found: Part[] = [];
    for (const part of this.#about(key)) found.push(...membersOf(part, key));
    return found.length ? found : leftoverOf(this.#general, key);
  }

  /** What `describe()` adds to a member. */
  overlaysAt(key: Key): Part[] {
    return this.#general.flatMap((part) => part.overlay?.(key) ?? []);
  }

  #about(key: Key): readonly Part[] {
    const positions = this.#positions;
    if (!positions) return this.#parts;
    const all = [...(positions.get(key) ?? []), ...(positions.get(undefined) ?? [])];
    return all.sort((a, b) => a - b).map((position) => this.#parts[position]!);
  }
}

/** Up to this many parts, going through them is quicker than an index. */
const FEW = 8;

function isOpen(part: Part): Part | undefined {
  return part.additionalProperties ?? part.patternProperties ?? part.unevaluatedProperties;
}

function positionsOf(parts: readonly Part[], general: Set<Part>): Map<Key | undefined, number[]> {
  const keysOf = (part: Part): (Key | undefined)[] =>
    general.has(part) ? [undefined] : Object.keys(part.properties ?? {}).concat(part.forbids ?? []);
  return groupValues(
    parts.flatMap((part, at) => keysOf(part).map((key): [typeof key, number] => [key, at])),
  );
}
