import { attempt } from '../model/errors/attempt.js';
import type { Model } from '../model/model.js';
import { isOfKind } from '../model/shape.js';
import { isContainer } from '../model/values/data.js';
import { toKeys } from '../model/values/path.js';
import { digitsIn, noteDigits, type Digits } from '../state/json/exact-json.js';
import { jsonFieldOf } from '../state/json/json-parts.js';
import { losesDigits } from '../text/decimal.js';
import { Allowance, checkKey, MAX_LEVELS, RequestError, tooMany } from './limits.js';
import type { FormEntry } from './read-input.js';
import type { Read } from './read-text.js';

/**
 * Parses JSON within the limits, putting each file where the JSON has the name of its part. The
 * digits of long numbers are noted, for `lostDigits`.
 */
export function readJson(text: string, entries: readonly FormEntry[] = []): Read {
  const json = readJsonBox(text, entries);
  if (!json) throw new RequestError('bad-request', 'The request is not valid JSON.');
  return json;
}

/** Like `readJson`, for a box that may hold other text. */
export function readJsonBox(text: string, entries: readonly FormEntry[] = []): Read | undefined {
  checkSize(text);
  const files = new Map(entries.filter(([, value]) => typeof value !== 'string'));
  const holder = attempt(() => [JSON.parse(text) as unknown]);
  if (!holder) return undefined;
  noteDigits(holder, `[${text}]`);
  const visit = (object: Record<string, unknown>): void => {
    for (const [key, member] of Object.entries(object)) {
      checkKey(key);
      if (isContainer(member)) visit(member);
      else if (files.has(member as string)) object[key] = files.get(member as string);
    }
  };
  visit(holder as never);
  return { value: holder[0], digits: lostDigits(holder).get('0') };
}

/** The literals of those members of parsed JSON that a double has rounded. */
export function lostDigits(object: object): Digits {
  return new Map([...(digitsIn(object) ?? [])].filter(([, literal]) => losesDigits(literal)));
}

/** Measures the text before anything is made of it. */
function checkSize(text: string): void {
  const allowance = new Allowance();
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (inString) at += Number(char === '\\');
    else if (char === ',') allowance.spend();
    else if (char === ']' || char === '}') depth--;
    else if (char === '[' || char === '{') {
      allowance.spend();
      if (++depth > MAX_LEVELS) throw tooMany('levels of nesting', MAX_LEVELS);
    }
  }
}

/** The text that `post="json"` sent, if the entries are of such a form. */
export function postedJson(
  model: Model,
  entries: readonly FormEntry[],
  name: string | undefined,
): string | undefined {
  const field = jsonFieldOf(name);
  const text = entries.findLast(([posted]) => posted === field)?.[1];
  if (typeof text !== 'string') return undefined;
  const isGroup = model.kind === 'object' || model.kind === 'array';
  if (isGroup && (name || model.kind === 'array' || !model.hasControl(field))) return text;

  // Bracketed names can have a field of this name too: a member, or a value with no members.
  const isMember = ([posted]: FormEntry): boolean =>
    posted !== field && model.declares(String(toKeys(posted)[0]));
  if (isGroup) return /^\s*\{[^]*\}\s*$/.test(text) && !entries.some(isMember) ? text : undefined;
  const json = attempt(() => readJson(text).value);
  const fits = json === null ? model.nullable : isOfKind(json, model.type);
  return json !== undefined && (fits || typeof json === 'string') ? text : undefined;
}
