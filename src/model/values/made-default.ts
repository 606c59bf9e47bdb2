import type { Part } from '../part.js';

/** A default that a function gives. */
export function madeDefault(make: () => unknown): Part {
  return { default: make(), makeDefault: make };
}
