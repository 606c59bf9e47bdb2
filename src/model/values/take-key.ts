/**
 * Takes the next key off the steps of a dotted path. A key may have dots of its own, so it is the
 * shortest run of steps that `isKey` knows, and else the first step.
 */
export function takeKey(steps: string[], isKey: (key: string) => unknown): string {
  const end = steps.findIndex((_, index) => isKey(steps.slice(0, index + 1).join('.')));
  return steps.splice(0, Math.max(end, 0) + 1).join('.');
}
