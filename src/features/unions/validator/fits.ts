import { validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { MAX_DEPTH } from '../../../model/errors/limits.js';
import { withAllowance } from '../../../model/json-schema/allowance.js';
import type { Model } from '../../../model/model.js';
import type { SchemaNode } from '../../../model/schema-node.js';
import { toJson, type JsonCopy, type Reads } from '../../../model/values/json-copy.js';
import { withFormats } from './formats.js';
import { distinctNumbers, isNumeralAt, withNumerals } from './numerals.js';
import { readsOf } from './reads.js';

/** The validator's complaints about a value: all of them, or just enough to know. */
export function errorsOf(node: SchemaNode, { json, size }: JsonCopy, all = true): OutputUnit[] {
  // Nodes link to one another directly, so there is nothing to look up.
  const run = (hasty: boolean, allowance: number): OutputUnit[] =>
    withAllowance(allowance, () =>
      withFormats(() => validate(json, node as Schema, '2020-12', {}, hasty).errors),
    );
  const first = run(true, 100_000 + 200 * size);
  if (!all || !first.length || size === 1 || first.some(isWrongTag)) return first;
  try {
    return run(false, 1000 + 20 * size);
  } catch {
    // Going on past a wrong tag multiplies the work at each level of a recursive union.
    return first;
  }
}

function isWrongTag({ keyword, instanceLocation }: OutputUnit): boolean {
  return keyword === 'const' && instanceLocation.lastIndexOf('/') === 1;
}

/** Whether a value is valid by one node. Its `model` tells where it has numerals that the node doesn't declare. */
export function fits(node: SchemaNode, value: unknown, model?: Model): boolean {
  return judge(value)(node, model);
}

/** Like `fits`, for many nodes. */
export function judge(value: unknown): (node: SchemaNode, model?: Model) => boolean {
  const copyFor = copier(value);
  return (node, model) => !errorsOf(node, copyFor(node, model), false).length;
}

/**
 * Gives a value as one node after another is to see it. Each gets a copy of just what it reads, or
 * all share one of the whole, which is for the node that asked last.
 */
export function copier(
  value: unknown,
  depth = MAX_DEPTH,
): (node: SchemaNode, model?: Model) => JsonCopy {
  let whole: JsonCopy | undefined;
  let asking: [SchemaNode, Model?];
  const copy = (reads?: Reads): JsonCopy => {
    const toNumber = distinctNumbers();
    const json = toJson(value, depth, reads, toNumber);
    return withNumerals(json, (path) => isNumeralAt(path, ...asking), toNumber);
  };
  return (node, model) => {
    const reads = readsOf(node);
    asking = [node, model];
    return reads ? copy(reads) : (whole ??= copy());
  };
}
