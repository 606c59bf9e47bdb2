import { labelFor } from '../label.js';
import { expand, type SchemaNode } from '../schema-node.js';

/** A member's title: its own, else that of the definition that it refers to. */
function titleOf({ label, allOf = [], anyOf, oneOf }: SchemaNode): string | undefined {
  const others = (anyOf ?? oneOf)?.filter(({ type }) => String(type) !== 'null');
  return (
    label ?? [...allOf, ...(others?.length === 1 ? others : [])].map(titleOf).findLast(Boolean)
  );
}

const included = (node: SchemaNode): readonly SchemaNode[] => node.allOf ?? [];

/**
 * Gives an object's members labels that differ. Two addresses that share the title of their
 * definition go by their keys. A title of a member's own gives way only to one that always shows with it.
 */
export function separateLabels(node: SchemaNode): void {
  if (!node.properties && included(node).length < 2) return;
  if (!relabel(expand([node]), (key, { label }) => label ?? labelFor(key))) return;
  const owners = expand([node], included);
  if (relabel(owners, labelFor)) relabel(owners, (key) => key);
}

/** Renames the members whose label is shared, and tells whether there were any. */
function relabel(
  owners: SchemaNode[],
  rename: (key: string, member: SchemaNode) => string,
): boolean {
  /** By label, the key that has it; `null` if several do. */
  const keys = new Map<string, string | null>();
  const members = owners.flatMap(({ properties = {} }) =>
    Object.entries(properties).map(([key, member]) => {
      const label = titleOf(member) ?? labelFor(key);
      keys.set(label, keys.has(label) && keys.get(label) !== key ? null : key);
      return { properties, key, member, label };
    }),
  );
  const clashing = members.filter(({ label }) => keys.get(label) === null);
  for (const { properties, key, member, label } of clashing) {
    const renamed = rename(key, member);
    if (renamed !== label) properties[key] = { allOf: [member], label: renamed };
  }
  return clashing.length > 0;
}
