import { scalarOf } from '../../model/classes/scalars.js';
import { copyData, type Replacer } from '../../model/values/copy.js';
import { isContainer, isObject } from '../../model/values/data.js';
import { digitsIn, placeDigits } from './exact-json.js';

/**
 * A copy of a value as JSON has it, but for its files, which stay. Unlike `JSON.stringify`, it takes
 * accessors, sets, maps and registered types, and gives a `bigint` as text.
 */
export function plainJson(value: unknown): unknown {
  return copyData(
    value,
    asJson(() => true),
  );
}

/** Like `plainJson`, with each object's own members whatever its `toJSON()` says, as a form shows them. */
export function membersJson(value: unknown): unknown {
  return copyData(
    value,
    asJson((object) => !isContainer(object)),
  );
}

function asJson(asksToJson: (object: object) => boolean): Replacer {
  return function replace(value, copyMembers) {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'function') return undefined;
    if (!isObject(value) || value instanceof Blob) return value;
    const scalar = scalarOf(value);
    if (scalar) return scalar.print(value);
    const own: unknown =
      typeof value.toJSON === 'function' && asksToJson(value) ? value.toJSON() : value;
    if (own !== value) return replace(own, copyMembers);
    const copy = copyMembers(value);
    const digits = digitsIn(value);
    if (digits) placeDigits(copy, digits);
    return copy;
  };
}
