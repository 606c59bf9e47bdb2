import { FormtieError } from '../errors/formtie-error.js';
import type { SchemaNode } from '../schema-node.js';

/** References left to follow in the running check. Branches that recur can multiply without end. */
let allowance = Infinity;

/** The node that stands for a `$ref`. It counts each time that the validator follows it. */
export function referenceTo(
  target: SchemaNode,
  names: Pick<SchemaNode, 'ref' | 'definition'>,
): SchemaNode {
  const allOf = [target];
  return {
    ...names,
    get allOf() {
      if (allowance-- > 0) return allOf;
      const message = 'The schema expands exponentially on this value. Simplify its unions.';
      throw new FormtieError('limit', message);
    },
  };
}

/** Runs a check, and stops it with an error once it has followed this many references. */
export function withAllowance<T>(references: number, check: () => T): T {
  allowance = references;
  try {
    return check();
  } finally {
    allowance = Infinity;
  }
}
