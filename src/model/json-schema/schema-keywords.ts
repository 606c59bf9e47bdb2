import { didYouMean } from '../errors/did-you-mean.js';
import { FormtieError } from '../errors/formtie-error.js';
import { EVERYDAY_FORMATS } from '../everyday-formats.js';
import { isUnicodePattern, readers } from '../lazy-readers.js';
import { readOptions } from '../read-options.js';
import { nodesByKey, type SchemaNode } from '../schema-node.js';
import { isObject, type Data } from '../values/data.js';
import { APPLICATORS, SCHEMA_MAPS } from './subschemas.js';

export const JSON_TYPES = ['string', 'number', 'boolean', 'array', 'object', 'null', 'integer'];

export const NUMERIC_KEYWORDS =
  'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties'.split(
    ' ',
  );

/** The keywords that no generator has a quirk about, besides those that start with `$`. */
const PLAIN_KEYWORDS = new Set([
  ...APPLICATORS.filter((keyword) => keyword !== 'anyOf' && keyword !== 'oneOf'),
  ...SCHEMA_MAPS,
  ...NUMERIC_KEYWORDS,
  ...'type enum const required uniqueItems pattern format nullable'.split(' '),
  ...'dependencies dependentRequired definitions x-tie'.split(' '),
  ...'title description default examples readOnly writeOnly deprecated'.split(' '),
]);

/** Whether a schema means just what the standard says. Any other may have a generator's quirks. */
export function isPlain(schema: Data): boolean {
  const { type = [], format, pattern = '' } = schema;
  const types = [type].flat().filter((name) => name !== 'null');
  return (
    Object.keys(schema).every((key) => key.startsWith('$') || PLAIN_KEYWORDS.has(key)) &&
    types.length <= 1 &&
    types.every((name) => JSON_TYPES.includes(name as string)) &&
    (format === undefined || EVERYDAY_FORMATS.has(format as string)) &&
    // Generators spell types as patterns with a lookahead.
    !/\(\?[=!]/.test(String(pattern)) &&
    typeof schema.default !== 'function'
  );
}

/** What a schema says to people. It holds beside a `$ref` in every draft. */
function readAnnotations(schema: Data, name?: string): SchemaNode {
  const node: SchemaNode = {};
  if (typeof schema.title === 'string' && schema.title) node.label = schema.title;
  if (typeof schema.description === 'string') node.description = schema.description;
  if (schema.default !== undefined) node.default = schema.default;
  if (Array.isArray(schema.examples)) node.examples = schema.examples;
  if (schema.readOnly === true) node.readonly = true;
  if (schema.writeOnly === true) node.writeOnly = true;
  if (schema.deprecated) node.deprecated = true;
  const options = schema['x-tie'];
  return isObject(options) ? Object.assign(node, readOptions(options, name)) : node;
}

function readPattern(pattern: string): string {
  return isUnicodePattern(pattern) ? pattern : readers().translatePattern(pattern);
}

/** The keywords that judge a value without a subschema, as draft 2020-12 spells them. */
function readAssertions(schema: Data): SchemaNode {
  const node: Data = {};
  for (const keyword of NUMERIC_KEYWORDS) {
    const limit = schema[keyword] ?? false;
    if (typeof limit !== 'boolean') node[keyword] = readLimit(keyword, limit);
  }
  // Draft 4 marks a limit as exclusive with a flag.
  if (schema.exclusiveMinimum === true) node.exclusiveMinimum = node.minimum;
  if (schema.exclusiveMaximum === true) node.exclusiveMaximum = node.maximum;
  if (schema.type !== undefined && schema.type !== 'any') node.type = readTypes(schema.type);
  if (Array.isArray(schema.enum)) node.enum = schema.enum;
  if (schema.const !== undefined) node.const = schema.const;
  if (Array.isArray(schema.required)) node.required = schema.required.map(String);
  if (schema.uniqueItems === true) node.uniqueItems = true;
  if (typeof schema.pattern === 'string') node.pattern = readPattern(schema.pattern);
  if (typeof schema.format === 'string' && !(schema.format in Object.prototype)) {
    node.format = schema.format;
  }
  return node;
}

/** A number, even one in quotes. A range may also be of dates or times. */
function readLimit(keyword: string, limit: unknown): unknown {
  if (typeof limit === 'number' || typeof limit === 'bigint') return limit;
  const text = typeof limit === 'string' ? limit : '';
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (keyword.endsWith('imum') && /^\d\d(:|\d\d-)\d\d/.test(text)) return text;
  throw new FormtieError('bad-schema', `"${keyword}" must be a number, not ${String(limit)}.`);
}

function readTypes(type: unknown): readonly string[] {
  const names = [type].flat().map(String);
  const unknown = names.find((name) => !JSON_TYPES.includes(name));
  if (unknown === undefined) return names;
  const message = `"${unknown}" is not a JSON Schema type.${didYouMean(unknown, JSON_TYPES)}`;
  throw new FormtieError('bad-schema', message);
}

/** What a schema's own keywords ask of a value. */
export function readKeywords(schema: Data, link: Link): SchemaNode {
  const node = readAssertions(schema) as Data;
  for (const keyword in schema) {
    const value = schema[keyword];
    if (value === undefined) continue;
    if (APPLICATORS.includes(keyword)) readApplicator(node, keyword, value, link);
    else if (SCHEMA_MAPS.includes(keyword) && isObject(value)) readMap(node, keyword, value, link);
  }
  if (Array.isArray(node.items))
    [node.prefixItems, node.items] = [node.items, node.additionalItems];
  delete node.additionalItems;
  return node;
}

function readApplicator(node: Data, keyword: string, value: unknown, link: Link): void {
  // The opposite of a pattern that is skipped would refuse everything.
  const { pattern } = keyword === 'not' && isObject(value) ? value : ({} as Data);
  if (pattern && !readPattern(String(pattern))) return;
  const isList = /Of$|^prefix/.test(keyword) || (keyword === 'items' && Array.isArray(value));
  if (isList && !Array.isArray(value))
    throw new FormtieError('bad-schema', `"${keyword}" must be a list of schemas.`);
  node[keyword] = isList ? (value as unknown[]).map((inner) => link(inner)) : link(value);
}

function readMap(node: Data, keyword: string, schemas: Data, link: Link): void {
  const respell = keyword === 'patternProperties' ? readPattern : String;
  const keys = Object.keys(schemas);
  if (keyword === 'properties') node.listed = keys;
  // The validator stops at the first member that fails. Tags first, it skips wrong branches.
  const ordered = new Set(keys.filter((key) => isTag(schemas[key])).concat(keys));
  const nodes = (node[keyword] = nodesByKey());
  for (const key of ordered)
    nodes[respell(key)] = link(key && !respell(key) ? true : schemas[key], key);
}

function isTag(schema: unknown): boolean {
  return isObject(schema) && (schema.const ?? schema.enum) !== undefined;
}

/** Adds what holds for a schema as a whole. */
export function annotated(node: SchemaNode, schema: Data, name?: string): SchemaNode {
  const whole = schema.nullable === true ? { anyOf: [node, { type: ['null'] }] } : node;
  return Object.assign(whole, readAnnotations(schema, name));
}

/** Gives the node of another schema, which is read in its turn. */
export type Link = (schema: unknown, name?: string) => SchemaNode;
