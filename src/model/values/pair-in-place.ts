import type { Pairs } from './pair-rows.js';

/**
 * For rows that carry no trace of their origin, as in a posted form. If the list is no shorter and
 * no paired row has moved, the others were edited where they stand.
 */
export function pairInPlace(
  pairs: Pairs,
  earlierCount: number,
  mayPair: (index: number) => boolean = () => true,
): Pairs {
  const hasMoved = pairs.some((from, index) => (from ?? index) !== index);
  if (hasMoved || pairs.length < earlierCount) return pairs;
  return pairs.map((from, at) => from ?? (at < earlierCount && mayPair(at) ? at : undefined));
}
