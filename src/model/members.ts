import { expand, MISNAMED, NEVER, type SchemaNode } from './schema-node.js';
import { readKey } from './values/data.js';
import { groupValues } from './values/group-values.js';
import type { Key } from './values/path.js';

/** What one node says of a property, or of the item at an index. */
export function membersOf(node: SchemaNode, key: Key): SchemaNode[] {
  if (typeof key === 'number') {
    const item = node.prefixItems?.[key] ?? node.items;
    return item ? [item] : [];
  }
  if (key === node.forbids) return [NEVER];
  const { properties, patternProperties, additionalProperties } = node;
  const named = properties && (readKey(properties, key) as SchemaNode | undefined);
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
function leftoverOf(nodes: readonly SchemaNode[], key: Key): SchemaNode[] {
  const keyword = typeof key === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
  const owner = nodes.find((node) => node[keyword]);
  if (!owner) return [];
  const mayEvaluate = (node: SchemaNode): boolean =>
    Boolean(membersOf(node, key).length || node.contains || (node !== owner && node[keyword])) ||
    (node.if !== undefined && expand([node.if]).some(mayEvaluate));
  return expand([owner]).some(mayEvaluate) ? [] : [owner[keyword]!];
}

/** What several nodes say of an object's or a list's members. Asking for one doesn't go through them all. */
export class MemberIndex {
  readonly required = new Set<string>();
  readonly hasProperties: boolean;
  /** Whether some node describes keys that it doesn't name. */
  readonly open: boolean;
  readonly slots: number = 0;

  readonly #nodes: readonly SchemaNode[];
  /** The nodes that may describe any member. */
  readonly #general: readonly SchemaNode[];
  /** Where there are many nodes: the positions of those that describe each key, and any. */
  readonly #positions: Map<Key | undefined, number[]> | undefined;

  constructor(nodes: readonly SchemaNode[]) {
    this.#nodes = nodes;
    this.#general = nodes.filter(
      (node) =>
        isOpen(node) || (node.items ?? node.prefixItems ?? node.unevaluatedItems ?? node.overlay),
    );
    this.hasProperties = nodes.some((node) => node.properties);
    this.open = this.#general.some(isOpen);
    for (const { required = [], prefixItems = [] } of nodes) {
      for (const key of required) this.required.add(key);
      this.slots = Math.max(this.slots, prefixItems.length);
    }
    if (nodes.length > FEW) this.#positions = positionsOf(nodes, new Set(this.#general));
  }

  names(key: string): boolean {
    return this.#about(key).some((node) => node.properties?.[key]);
  }

  /** The nodes that a member must fit. */
  at(key: Key): SchemaNode[] {
    const found: SchemaNode[] = [];
    for (const node of this.#about(key)) found.push(...membersOf(node, key));
    return found.length ? found : leftoverOf(this.#general, key);
  }

  /** What `describe()` adds to a member. */
  overlaysAt(key: Key): SchemaNode[] {
    return this.#general.flatMap((node) => node.overlay?.(key) ?? []);
  }

  #about(key: Key): readonly SchemaNode[] {
    const positions = this.#positions;
    if (!positions) return this.#nodes;
    const all = [...(positions.get(key) ?? []), ...(positions.get(undefined) ?? [])];
    return all.sort((a, b) => a - b).map((position) => this.#nodes[position]!);
  }
}

/** Up to this many nodes, going through them is quicker than an index. */
const FEW = 8;

function isOpen(node: SchemaNode): SchemaNode | undefined {
  return node.additionalProperties ?? node.patternProperties ?? node.unevaluatedProperties;
}

function positionsOf(
  nodes: readonly SchemaNode[],
  general: Set<SchemaNode>,
): Map<Key | undefined, number[]> {
  const keysOf = (node: SchemaNode): (Key | undefined)[] =>
    general.has(node) ? [undefined] : Object.keys(node.properties ?? {}).concat(node.forbids ?? []);
  return groupValues(
    nodes.flatMap((node, at) => keysOf(node).map((key): [typeof key, number] => [key, at])),
  );
}
