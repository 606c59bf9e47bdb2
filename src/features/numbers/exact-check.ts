import { checkRange, type Finding } from '../../model/keywords.js';
import type { Model } from '../../model/model.js';
import type { SchemaNode } from '../../model/schema-node.js';
import { align, placesOf } from '../../text/decimal.js';

const LIMITS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
] as const;

/** What a model's type and limits find in a number's literal. They are compared on the digits. */
export function checkDigits({ type, nodes, options }: Model, literal: string): Finding[] {
  if (type === 'integer' && placesOf(literal))
    return [{ code: 'type', variant: type, advisory: options.advisory }];
  return nodes.flatMap((node) => {
    const [[value, ...limits]] = align([literal, ...LIMITS.map((name) => node[name])]);
    const aligned = Object.fromEntries(LIMITS.map((name, at) => [name, limits[at]])) as SchemaNode;
    return checkRange(aligned, value).map(({ code }) => ({
      code,
      limit: node[code as keyof SchemaNode],
      advisory: node.advisory,
    }));
  });
}
