import { isContainer, readSafely } from './data.js';

/** One step of a path: a property name or a list index. */
export type Key = string | number;

/** A dotted string (`'phones.0.number'`) or an array of keys, which reaches any key. */
export type Path = string | readonly Key[];

type Leaf = Date | Blob | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
type Method = (...args: never[]) => unknown;

/** The dotted paths of `T`, six levels deep. Any string where `T` is not known. */
export type PathOf<T, Index extends Key = number, Depth extends 0[] = []> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : T extends object
      ? Depth['length'] extends 6
        ? string
        : T extends readonly (infer Item)[]
          ? `${Index}` | `${Index}.${PathOf<Item, Index, [...Depth, 0]>}`
          : {
              [K in keyof T & string]-?: T[K] extends Method
                ? never
                : K | `${K}.${PathOf<T[K], Index, [...Depth, 0]>}`;
            }[keyof T & string]
      : never;

/** Splits a dotted or bracketed path: `phones[0][number]` and `phones.0.number` are the same. */
export function toKeys(path: Path): readonly Key[] {
  return typeof path === 'string' ? (path.match(/(?<=\[)[^\]]+|[^.[\]]+/g) ?? []) : path;
}

/** The keys of a JSON Pointer, such as `/phones/0`. */
export function pointerSteps(pointer: string): string[] {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The JSON Pointer with these keys. */
export function pointerTo(steps: readonly string[]): string {
  return steps.map((step) => `/${step.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** Whether a path leads to a place, or into it. */
export function startsWith(path: readonly Key[], start: readonly Key[]): boolean {
  return start.every((key, at) => key === path[at]);
}

/** The member at a path, if all on the way to it are there. */
export function valueAt(value: unknown, path: Path): unknown {
  return toKeys(path).reduce(
    (outer, key) => (isContainer(outer) ? readSafely(outer, key) : undefined),
    value,
  );
}
