import { attempt } from '../errors/attempt.js';
import { checkKeywords, checkRange } from '../keywords.js';
import { expand, type SchemaNode } from '../schema-node.js';
import { kindOf } from '../shape.js';
import { isContainer, readKey } from '../values/data.js';

/** What any text of a format has. `""` and `"now"` are common defaults that don't. The full checks may not be loaded. */
const SIGNS = new Map([
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['date-time', /^\d{4}-.*:/],
  ['time', /^\d\d:/],
  ['email', /@/],
  ['uri', /:/],
  ['url', /:/],
  ['uuid', /-/],
]);

/** Takes away a default that its own schema refuses. */
export function dropRefusedDefault(node: SchemaNode): void {
  const value = node.default;
  if (value !== undefined && attempt(() => refuses(node, value))) node.default = undefined;
}

function refuses(node: SchemaNode | undefined, value: unknown): boolean {
  if (!node) return false;
  const refusesIt = (inner: SchemaNode): boolean => refuses(inner, value);
  if (node.allOf?.some(refusesIt) || (node.anyOf ?? node.oneOf)?.every(refusesIt)) return true;
  const subject = node.numeral && value && typeof value === 'string' ? Number(value) : value;
  const kind = kindOf(subject);
  const fitsType = (type: string): boolean =>
    type === kind || (type === 'integer' && Number.isInteger(subject));
  if (!node.kind && node.type && !node.type.some(fitsType)) return true;
  // A numeral's choices and its pattern are about the text, and its limits about the number.
  if (checkKeywords({ ...node, format: undefined }, value).length) return true;
  if (subject !== value && checkRange(node, subject).length) return true;
  if (typeof value === 'string') return SIGNS.get(node.format!)?.test(value) === false;
  if (Array.isArray(value))
    return value.some((item, at) => refuses(node.prefixItems?.[at] ?? node.items, item));
  if (!isContainer(value)) return false;
  // A new value takes a missing member from that member's own default.
  const lacks = (key: string): boolean =>
    readKey(value, key) === undefined &&
    expand([node.properties?.[key] ?? {}]).every((member) => member.default === undefined);
  return (
    Boolean(node.required?.some(lacks)) ||
    Object.entries(value).some(([key, member]) => refuses(node.properties?.[key], member))
  );
}
