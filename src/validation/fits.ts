import { validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { MAX_DEPTH } from '../model/errors/limits.js';
import { withAllowance } from '../model/json-schema/allowance.js';
import type { Model } from '../model/model.js';
import type { Part } from '../model/part.js';
import { withFormats } from './formats/formats.js';
import { toJson, type JsonCopy } from './json-copy.js';
import { isNumeralAt, withNumerals } from './numerals.js';
import { readsOf, type Reads } from './reads.js';

/** The validator's complaints about a value: all of them, or just enough to know. */
export function errorsOf(part: Part, { json, size }: JsonCopy, all = true): OutputUnit[] {
  // Parts link to one another directly, so there is nothing to look up.
  const run = (hasty: boolean, allowance: number): OutputUnit[] =>
    withAllowance(allowance, () =>
      withFormats(() => validate(json, part as Schema, '2020-12', {}, hasty).errors),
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

/** Whether a value is valid by one part. Its `model` tells where it has numerals that the part doesn't declare. */
export function fits(part: Part, value: unknown, model?: Model): boolean {
  return judge(value)(part, model);
}

/** Like `fits`, for many parts. */
export function judge(value: unknown): (part: Part, model?: Model) => boolean {
  const copyFor = copier(value);
  return (part, model) => !errorsOf(part, copyFor(part, model), false).length;
}

/**
 * Gives a value as one part after another is to see it. Each gets a copy of just what it reads, or
 * all share one of the whole, which is for the part that asked last.
 */
export function copier(value: unknown, depth = MAX_DEPTH): (part: Part, model?: Model) => JsonCopy {
  let whole: JsonCopy | undefined;
  let asking: [Part, Model?];
  const copy = (reads?: Reads): JsonCopy =>
    withNumerals(toJson(value, depth, reads), (path) => isNumeralAt(path, ...asking));
  return (part, model) => {
    const reads = readsOf(part);
    asking = [part, model];
    return reads ? copy(reads) : (whole ??= copy());
  };
}
