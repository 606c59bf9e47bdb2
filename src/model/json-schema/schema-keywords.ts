import { attempt } from '../errors/attempt.js';
import { FormtieError } from '../errors/formtie-error.js';
import { didYouMean } from '../errors/nearest.js';
import type { FieldOptions } from '../options.js';
import type { Part } from '../part.js';
import { joined } from '../sources/steps.js';
import { isObject, type Data } from '../values/data.js';

/** @internal */
declare module '../features.js' {
  interface Feature {
    /** Reads what stands under `x-tie`. */
    readOptions?(options: FieldOptions, owner?: string): Part;
    /** Writes a pattern for the `u` flag. It is empty if it has to be skipped. */
    respell?(pattern: string): string;
  }
}

export const JSON_TYPES = ['string', 'number', 'boolean', 'array', 'object', 'null', 'integer'];

export const NUMERIC_KEYWORDS =
  'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties'.split(
    ' ',
  );

const COMPOSING = /^(\$\w*[rR]ef|...Of|not|if|dependen.*)$/;

/** Whether other schemas apply to the same value as this one. */
export function isComposed(schema: Data): boolean {
  return Object.keys(schema).some((keyword) => COMPOSING.test(keyword));
}

/** What a schema says to people. It holds beside a `$ref` in every draft. */
export function readAnnotations(schema: Data, name?: string): Part {
  const part: Part = {};
  if (typeof schema.title === 'string' && schema.title) part.label = schema.title;
  if (typeof schema.description === 'string') part.description = schema.description;
  if (schema.default !== undefined) part.default = schema.default;
  if (Array.isArray(schema.examples)) part.examples = schema.examples;
  if (schema.readOnly === true) part.readonly = true;
  if (schema.writeOnly === true) part.writeOnly = true;
  if (schema.deprecated) part.deprecated = true;
  const options = schema['x-tie'];
  return isObject(options) ? Object.assign(part, joined('readOptions')?.(options, name)) : part;
}

/** Whether the validator, which uses the `u` flag, can take a pattern as it is. */
export function isUnicodePattern(pattern: string): boolean {
  return !pattern || Boolean(attempt(() => new RegExp(pattern, 'u')));
}

export function readPattern(pattern: string): string {
  return joined('respell')?.(pattern) ?? pattern;
}

/** The keywords that judge a value without a subschema, as draft 2020-12 spells them. */
export function readAssertions(schema: Data): Part {
  const part: Data = {};
  for (const keyword of NUMERIC_KEYWORDS) {
    const limit = schema[keyword] ?? false;
    if (typeof limit !== 'boolean') part[keyword] = readLimit(keyword, limit);
  }
  // Draft 4 marks a limit as exclusive with a flag.
  if (schema.exclusiveMinimum === true) part.exclusiveMinimum = part.minimum;
  if (schema.exclusiveMaximum === true) part.exclusiveMaximum = part.maximum;
  if (schema.type !== undefined && schema.type !== 'any') part.type = readTypes(schema.type);
  if (Array.isArray(schema.enum)) part.enum = schema.enum;
  if (schema.const !== undefined) part.const = schema.const;
  if (Array.isArray(schema.required)) part.required = schema.required.map(String);
  if (schema.uniqueItems === true) part.uniqueItems = true;
  if (typeof schema.pattern === 'string') part.pattern = readPattern(schema.pattern);
  if (typeof schema.format === 'string' && !(schema.format in Object.prototype)) {
    part.format = schema.format;
  }
  return part;
}

/** A number, even one in quotes. A range may also be of dates or times. */
function readLimit(keyword: string, limit: unknown): unknown {
  if (typeof limit === 'number' || typeof limit === 'bigint') return limit;
  const text = typeof limit === 'string' ? limit : '';
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (keyword.endsWith('imum') && /^\d\d(:|\d\d-)\d\d/.test(text)) return text;
  throw new FormtieError('bad-schema', `"${keyword}" must be a number, not ${String(limit)}.`);
}

/** Nearly every schema names one type, so they share these. */
const LONE_TYPES = new Map<unknown, readonly string[]>(JSON_TYPES.map((name) => [name, [name]]));

export function readTypes(type: unknown): readonly string[] {
  const lone = LONE_TYPES.get(type);
  if (lone) return lone;
  const names = [type].flat().map(String);
  const unknown = names.find((name) => !JSON_TYPES.includes(name));
  if (unknown === undefined) return names;
  const message = `"${unknown}" is not a JSON Schema type.${didYouMean(unknown, JSON_TYPES)}`;
  throw new FormtieError('bad-schema', message);
}
