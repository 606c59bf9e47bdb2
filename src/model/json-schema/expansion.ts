import { FormtieError } from '../errors/formtie-error.js';
import { MAX_DEPTH, MAX_FIELDS, overLimit } from '../errors/limits.js';
import { consultedBy, type SchemaNode } from '../schema-node.js';

/** Refuses a schema in which endless or countless nodes apply to one and the same value. */
export function checkExpansion(nodes: readonly SchemaNode[]): void {
  /** 0 while a node is being measured. */
  const sizes = new Map<SchemaNode, number>();

  function measure(node: SchemaNode, depth: number): number {
    const inPlace = consultedBy(node);
    if (!inPlace.length) return 1;
    let size = sizes.get(node);
    if (size === 0) {
      const name = inPlace.find((inner) => inner.ref)?.ref ?? node.ref ?? '#';
      const message = `The $ref to "${name}" leads back to itself. Put a property or an item in between.`;
      throw new FormtieError('ref-loop', message);
    }
    if (size) return size;
    // A reference is two nodes.
    if (depth > 2 * MAX_DEPTH) throw overLimit('references in a row', MAX_DEPTH);
    sizes.set(node, 0);
    size = inPlace.reduce((sum, inner) => sum + measure(inner, depth + 1), 1);
    if (size > MAX_FIELDS) throw overLimit('alternatives once the schema is expanded', MAX_FIELDS);
    sizes.set(node, size);
    return size;
  }

  for (const node of nodes) measure(node, 0);
}
