import type { Part } from '../model/part.js';
import { joined } from '../model/sources/steps.js';
import { dataKeys, isContainer, isObject, readSafely } from '../model/values/data.js';
import { align } from '../text/decimal.js';
import { EVERYDAY_FORMATS } from './formats/everyday-formats.js';
import type { Finding } from './issue.js';
import { fingerprint } from './json-copy.js';

// The keywords that hold no schema. They are all that a plain form has, so it can do without the
// validator; and they also judge bigints and dates, which that knows nothing of.

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** What is wrong with text that should have a format. */
    checkFormat?(format: string, text: string): Finding | undefined;
  }
}

const KEYWORDS = /^(m(in|ax)|exclusive|multipleOf|enum|const|pattern$|format|uniqueItems)/;

export function hasKeywords(part: Part): boolean {
  return Object.keys(part).some((key) => KEYWORDS.test(key));
}

/** What a part's plain keywords find in a value, which has this `format` by any part. */
export function checkKeywords(part: Part, value: unknown, format = ''): Finding[] {
  const findings: Finding[] = [];
  if (value instanceof Date) return checkRange(part, value);
  if (typeof value === 'bigint') return checkRange(part, value);
  if (isObject(value) && !isContainer(value)) return findings;
  const variant = value === false ? 'boolean' : undefined;
  const isValue = (other: unknown): boolean =>
    other === value || (isObject(other) && fingerprint(other) === fingerprint(value));
  if (part.const !== undefined && !isValue(part.const)) findings.push({ code: 'const', variant });
  if (part.enum && !part.enum.some(isValue)) findings.push({ code: 'enum', variant });

  const checkCount = (least: Count, most: Count, count: () => number): void => {
    const [min, max] = [part[least], part[most]];
    if (min !== undefined && count() < min) findings.push({ code: least, limit: min });
    if (max !== undefined && count() > max) findings.push({ code: most, limit: max });
  };
  if (typeof value === 'number') findings.push(...checkRange(part, value));
  else if (typeof value === 'string') {
    if (/^(date|time)/.test(format)) findings.push(...checkRange(part, value));
    checkCount('minLength', 'maxLength', () => [...value].length);
    const { pattern } = part;
    if (pattern && value.search(pattern instanceof RegExp ? pattern : new RegExp(pattern, 'u')) < 0)
      findings.push({ code: 'pattern', limit: pattern });
    const misformatted = part.format && checkFormat(part.format, value);
    if (misformatted) findings.push(misformatted);
  } else if (Array.isArray(value)) {
    checkCount('minItems', 'maxItems', () => value.length);
    if (part.uniqueItems && new Set(value.map(fingerprint)).size < value.length)
      findings.push({ code: 'uniqueItems' });
  } else if (isObject(value)) {
    const isThere = (key: string): boolean => readSafely(value, key) !== undefined;
    checkCount('minProperties', 'maxProperties', () => dataKeys(value).filter(isThere).length);
  }
  return findings;
}

function checkFormat(format: string, text: string): Finding | undefined {
  const isValid = EVERYDAY_FORMATS.get(format);
  if (!isValid) return joined('checkFormat')?.(format, text);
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
export function checkRange(part: Part, value: unknown): Finding[] {
  const isDate = typeof value !== 'number' && typeof value !== 'bigint';
  const findings: Finding[] = [];
  for (const [code, breaks] of BREAKS) {
    const limit = part[code as keyof Part];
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
