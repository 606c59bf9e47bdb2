import type { Data } from '../../values/data.js';
import { typesIn, unionIn, type Quirk } from './quirk.js';

const NUMBER_FORMAT = /^(u?int\d+|decimal\d*|double|float)$/;
const PYDANTIC_DECIMAL = '^(?!^[-+.]*$)';

const isNumberType = (type: unknown): boolean => type === 'integer' || type === 'number';

/** Whether a pattern is made of nothing but digits, signs, a point and an exponent. */
function spellsNumber(pattern: unknown): boolean {
  const rest = String(pattern).replace(/\\[d.+-]|\[(\\[d.+-]|[\d.eE+-])+\]|\{[\d,]+\}/g, '');
  return /^\^[\d^$()?:=!*+|eE-]*$/.test(rest);
}

function holdsDigits({ pattern, format }: Data): boolean {
  return NUMBER_FORMAT.test(String(format)) || spellsNumber(pattern);
}

/** Pydantic's `Decimal` is a union of a number and its digits. */
export const numberOrDigits: Quirk = (schema) => {
  const [keyword, branches] = unionIn(schema);
  const number = branches.find(({ type }) => isNumberType(type));
  const digits = branches.find((one) => one.type === 'string' && holdsDigits(one));
  const others = branches.filter((one) => one !== number && one !== digits);
  if (!number || !digits || others.some(({ type }) => type !== 'null')) return undefined;
  const type = [number.type, 'string', ...others.map(() => 'null')];
  return { ...digits, ...number, ...schema, type, [keyword]: undefined };
};

/** ASP.NET lists both types. Go and protobuf send 64 bits as a string alone. */
export const numeral: Quirk = (schema) => {
  const types = typesIn(schema);
  const others = types.filter((type) => type !== 'string');
  if (others.length === types.length || (schema.enum ?? schema.const) !== undefined) return false;
  if (others.some((type) => type !== 'null' && !isNumberType(type))) return false;
  if (others.some(isNumberType)) {
    return holdsDigits(schema) && { type: others, node: { numeral: 'number' } };
  }
  // A pattern of digits alone may be a postcode.
  const format = String(schema.format);
  if (!NUMBER_FORMAT.test(format) && !String(schema.pattern).startsWith(PYDANTIC_DECIMAL))
    return false;
  const type = [format.includes('int') ? 'integer' : 'number', ...others];
  return { type, node: { numeral: 'text' } };
};

/** `int32` and its like are ranges. */
export const integerRange: Quirk = (schema) => {
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(String(schema.format)) ?? [];
  if (!bits || !typesIn(schema).some(isNumberType)) return false;
  const size = 1n << BigInt(unsigned ? bits : Number(bits) - 1);
  // A number can't hold the ends of 64 bits.
  const exact = (end: bigint): number | bigint => (bits === '64' && end ? end : Number(end));
  const [least, most] = [exact(unsigned ? 0n : -size), exact(size - 1n)];
  const isWithin = (limit: unknown): boolean =>
    typeof limit !== 'boolean' && Number(limit ?? NaN) >= least && Number(limit) <= most;
  return {
    ...(![schema.minimum, schema.exclusiveMinimum].some(isWithin) && { minimum: least }),
    ...(![schema.maximum, schema.exclusiveMaximum].some(isWithin) && { maximum: most }),
  };
};
