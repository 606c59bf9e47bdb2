import { attempt } from '../errors/attempt.js';
import { expand, valuesOf, type Part } from '../part.js';
import { kindOf } from '../shape.js';
import { isContainer, isObject, readKey } from '../values/data.js';

/** What any text of a format has. `""` and `"now"` are common defaults that don't. */
const SIGNS = new Map([
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['date-time', /^\d{4}-.*:/],
  ['time', /^\d\d:/],
  ['email', /@/],
  ['uri', /:/],
  ['url', /:/],
  ['uuid', /-/],
]);

/** Takes away a default that its own schema refuses. The validator lies above the model, so this judges only the plain cases. */
export function dropRefusedDefault(part: Part): void {
  const value = part.default;
  if (value !== undefined && attempt(() => refuses(part, value))) part.default = undefined;
}

function refuses(part: Part | undefined, value: unknown): boolean {
  if (!part) return false;
  const refusesIt = (inner: Part): boolean => refuses(inner, value);
  if (part.allOf?.some(refusesIt) || (part.anyOf ?? part.oneOf)?.every(refusesIt)) return true;
  const subject = part.numeral && value && typeof value === 'string' ? Number(value) : value;
  const kind = kindOf(subject);
  const fitsType = (type: string): boolean =>
    type === kind || (type === 'integer' && Number.isInteger(subject));
  if (!part.kind && part.type && !part.type.some(fitsType)) return true;
  const values = valuesOf(part);
  if (values && !isObject(value) && !values.includes(value)) return true;
  const isOutside = (size: number, least: unknown, most: unknown): boolean =>
    size < (least as number) || size > (most as number);

  if (typeof subject === 'number') {
    const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below } = part;
    return (
      isOutside(subject, minimum, maximum) ||
      subject <= (above as number) ||
      subject >= (below as number)
    );
  }
  if (typeof value === 'string') {
    const patterns = [part.pattern, SIGNS.get(part.format!)];
    return (
      isOutside([...value].length, part.minLength, part.maxLength) ||
      patterns.some(
        (one) => value.search(typeof one === 'string' ? new RegExp(one, 'u') : one!) < 0,
      )
    );
  }
  if (Array.isArray(value)) {
    return (
      isOutside(value.length, part.minItems, part.maxItems) ||
      value.some((item, at) => refuses(part.prefixItems?.[at] ?? part.items, item))
    );
  }
  if (!isContainer(value)) return false;
  // A new value takes a missing member from that member's own default.
  const lacks = (key: string): boolean =>
    readKey(value, key) === undefined &&
    expand([part.properties?.[key] ?? {}]).every((member) => member.default === undefined);
  return (
    Boolean(part.required?.some(lacks)) ||
    Object.entries(value).some(([key, member]) => refuses(part.properties?.[key], member))
  );
}
