import { attempt } from '../errors/attempt.js';
import { FormtieError } from '../errors/formtie-error.js';
import { warnOnce } from '../errors/warn.js';
import { isUnicodePattern } from '../lazy-readers.js';
import { looksForeign, translate } from './foreign-pattern.js';

const ESCAPE =
  /\\(?:[pP]\{[^}]*\}|u\{[\da-fA-F]{2,}\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|0[0-7]{0,2}|c[a-zA-Z]|k<|[^])/
    .source;
const CLASS = /\[(?:\\[^]|[^\]\\])*\]/.source;
const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|\\{\\d+,?\\d*\\}|\\(\\?[=!]|[(){}\\]]`, 'g');
const IN_CLASS = new RegExp(`-?\\\\[dDsSwW]-?|${ESCAPE}`, 'g');

/**
 * Writes a pattern for the validator, which uses the `u` flag. One from another language that
 * JavaScript can't say gives `''`, which anything matches.
 */
export function toUnicodePattern(pattern: string): string {
  if (isUnicodePattern(pattern)) return pattern;
  const isJavaScript = !looksForeign(pattern) && attempt(() => new RegExp(pattern));
  const respelt = tighten(isJavaScript ? pattern : (attempt(() => translate(pattern)) ?? pattern));
  if (isUnicodePattern(respelt)) return respelt;
  const brackets = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, '');
  if (brackets.includes('[') || brackets.split('(').length !== brackets.split(')').length) {
    const message = `The pattern ${pattern} is not a regular expression: its brackets don't match.`;
    throw new FormtieError('bad-schema', message);
  }
  warnOnce(`The pattern ${pattern} can't be said in JavaScript, so it is not checked.`);
  return '';
}

/**
 * The `u` flag refuses needless escapes, lone braces, `[\w-.]` and a repeated lookahead. Such a
 * pattern is respelt to mean what it does without the flag.
 */
function tighten(pattern: string): string {
  const closers: string[] = [];
  return pattern.replace(TOKEN, (token) => {
    if (token === ')') return closers.pop() ?? token;
    if (!token.startsWith('(')) {
      return token.startsWith('[') ? token.replace(IN_CLASS, respellInClass) : respell(token);
    }
    closers.push(token === '(' ? ')' : '))');
    return token === '(' ? token : `(?:${token}`;
  });
}

function respell(token: string): string {
  if (token.length === 1) return `\\${token}`;
  if (token.startsWith('\\0')) return codePoint(parseInt(token.slice(1), 8));
  return /^\\[^\dbBdDfnrsStvwW]$/.test(token) ? codePoint(token.charCodeAt(1)) : token;
}

/** A hyphen beside `\w` makes no range. */
function respellInClass(token: string): string {
  if (token === '\\B') return 'B';
  return /\\[dDsSwW]/.test(token) ? token.replaceAll('-', '\\-') : respell(token);
}

function codePoint(code: number): string {
  return `\\u{${code.toString(16)}}`;
}
