import { align } from '../text/decimal.js';
import { EVERYDAY_FORMATS } from './everyday-formats.js';
import { provider } from './features.js';
import type { SchemaNode } from './schema-node.js';
import { dataKeys, isContainer, isObject, readSafely } from './values/data.js';
import { sameData } from './values/equality.js';
import { fingerprint } from './values/json-copy.js';
import type { Key } from './values/path.js';

/** @internal */
declare module './features.js' {
  interface Feature {
    /** The formats besides the everyday ones. */
    readonly formats?: {
      check(format: string, text: string): Finding | undefined;
      /** A typed address, spelt as its format asks. */
      normalize(format: string, address: string): string;
    };
  }
}

const KEYWORDS = /^(m(in|ax)|exclusive|multipleOf|enum|const|pattern$|format|uniqueItems)/;

export function hasKeywords(node: SchemaNode): boolean {
  return Object.keys(node).some((key) => KEYWORDS.test(key));
}

/** What a node's plain keywords find in a value, which has this `format` by any node. */
export function checkKeywords(node: SchemaNode, value: unknown, format = ''): Finding[] {
  const findings: Finding[] = [];
  if (value instanceof Date) return checkRange(node, value);
  if (typeof value === 'bigint') return checkRange(node, value);
  if (isObject(value) && !isContainer(value)) return findings;
  const variant = value === false ? 'boolean' : undefined;
  const isValue = (other: unknown): boolean => sameData(other, value);
  if (node.const !== undefined && !isValue(node.const)) findings.push({ code: 'const', variant });
  if (node.enum && !node.enum.some(isValue)) findings.push({ code: 'enum', variant });

  const checkCount = (least: Count, most: Count, count: () => number): void => {
    const [min, max] = [node[least], node[most]];
    if (min !== undefined && count() < min) findings.push({ code: least, limit: min });
    if (max !== undefined && count() > max) findings.push({ code: most, limit: max });
  };
  if (typeof value === 'number') findings.push(...checkRange(node, value));
  else if (typeof value === 'string') {
    if (/^(date|time)/.test(format)) findings.push(...checkRange(node, value));
    checkCount('minLength', 'maxLength', () => [...value].length);
    const { pattern } = node;
    if (pattern && value.search(pattern instanceof RegExp ? pattern : new RegExp(pattern, 'u')) < 0)
      findings.push({ code: 'pattern', limit: pattern });
    const misformatted = node.format && checkFormat(node.format, value);
    if (misformatted) findings.push(misformatted);
  } else if (Array.isArray(value)) {
    checkCount('minItems', 'maxItems', () => value.length);
    if (node.uniqueItems && new Set(value.map(fingerprint)).size < value.length)
      findings.push({ code: 'uniqueItems' });
  } else if (isObject(value)) {
    const isThere = (key: string): boolean => readSafely(value, key) !== undefined;
    checkCount('minProperties', 'maxProperties', () => dataKeys(value).filter(isThere).length);
  }
  return findings;
}

function checkFormat(format: string, text: string): Finding | undefined {
  const isValid = EVERYDAY_FORMATS.get(format);
  if (!isValid) return provider('formats')?.check(format, text);
  return isValid(text) ? undefined : { code: 'format', variant: format, limit: format };
}

type Count = `${'min' | 'max'}${'Length' | 'Items' | 'Properties'}`;
type Rank = number | bigint;

const BREAKS = Object.entries<(value: Rank, limit: Rank) => boolean>({
  minimum: (value, limit) => value < limit,
  maximum: (value, limit) => value > limit,
  exclusiveMinimum: (value, limit) => value <= limit,
  exclusiveMaximum: (value, limit) => value >= limit,
  multipleOf: (value, limit) => !isMultiple(value, limit),
});

/** Limits on numbers, bigints, dates and ISO strings. */
export function checkRange(node: SchemaNode, value: unknown): Finding[] {
  const isDate = typeof value !== 'number' && typeof value !== 'bigint';
  const findings: Finding[] = [];
  for (const [code, breaks] of BREAKS) {
    const limit = node[code as keyof SchemaNode];
    if (limit === undefined || (isDate && typeof limit === 'number')) continue;
    if (isDate ? breaks(timeOf(value), timeOf(limit)) : breaks(value, limit as Rank))
      findings.push({ code, limit, variant: isDate ? 'date' : undefined });
  }
  return findings;
}

function timeOf(date: unknown): number {
  const isTime = /^\d\d:/.test(String(date));
  return new Date(isTime ? `2000-01-01T${String(date)}` : (date as string)).getTime();
}

/** On the digits, since in floating point 0.3 is no multiple of 0.1. */
function isMultiple(value: Rank, step: Rank): boolean {
  const [[whole, unit]] = align([value, step]);
  return unit! > 0n && whole! % unit! === 0n;
}

/** An issue before it is worded, so that a change of locale needs no new check. */
export interface Finding {
  code: string;
  /** From the value that was checked. */
  path?: readonly Key[];
  /** Picks a more exact message: `format.email` before `format`. */
  variant?: string;
  limit?: unknown;
  /** The wording of a rule, a setter or a server. */
  message?: string;
  /** From the JSON Schema of a Standard Schema, which has the last word itself. */
  advisory?: boolean;
}
