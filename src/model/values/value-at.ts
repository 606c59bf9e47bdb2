import { isContainer, readSafely } from './data.js';
import { toKeys, type Path } from './path.js';

/** The member at a path, if all on the way to it are there. */
export function valueAt(value: unknown, path: Path): unknown {
  return toKeys(path).reduce(
    (outer, key) => (isContainer(outer) ? readSafely(outer, key) : undefined),
    value,
  );
}
