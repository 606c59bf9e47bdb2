import { messageOf } from '../../model/errors/formtie-error.js';
import { parseJson } from '../../model/json-document.js';
import { losesDigits } from '../../text/loses-digits.js';

/** A string, else a comment, a byte order mark or a comma with nothing after it, else a number. */
const TOKEN =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|([/\ufeff]|,(?=\s*[\]}]))|(\d+(?:\.\d+)?(?:e[+-]?\d+)?)/gi;

/** The first thing that keeps a text from being read as JSON without loss. */
export function faultIn(text: string): { code: string; line: number } | undefined {
  let broken = Infinity;
  try {
    parseJson(text, '');
  } catch (error) {
    broken = Number(/^, line (\d+)/.exec(messageOf(error))?.[1] ?? 1);
  }
  // A file may have these, but the value would not keep them.
  for (const { 1: stray, 2: number = '0', index } of text.matchAll(TOKEN)) {
    if (!stray && !losesDigits(number)) continue;
    const line = text.slice(0, index).split('\n').length;
    if (line < broken) return { code: stray ? 'json' : 'jsonPrecision', line };
    break;
  }
  return broken < Infinity ? { code: 'json', line: broken } : undefined;
}
