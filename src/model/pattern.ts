import { FormtieError, messageOf } from './formtie-error.js';

const ESCAPE = /\\(?:[pP]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<|[^])/.source;
const TOKEN = new RegExp(`${ESCAPE}|\\[(?:\\\\[^]|[^\\]])*\\]|\\{\\d+,?\\d*\\}|[{}\\]]`, 'g');
const IN_CLASS = new RegExp(`\\\\[dDsSwW]-|-(?=\\\\[dDsSwW])|${ESCAPE}`, 'g');

/**
 * The validator compiles patterns with the `u` flag, which refuses needless escapes, lone braces
 * and `[\w-.]`. Such a pattern is respelt to mean what it does without the flag.
 */
export function toUnicodePattern(pattern: string): string {
  try {
    new RegExp(pattern, 'u');
    return pattern;
  } catch {
    const respelt = pattern.replace(TOKEN, (token) =>
      token.startsWith('[') ? token.replace(IN_CLASS, respell) : respell(token),
    );
    try {
      new RegExp(respelt, 'u');
      return respelt;
    } catch (cause) {
      const message = `The pattern ${pattern} is not a JavaScript regular expression. ${messageOf(cause)}`;
      throw new FormtieError('bad-schema', message, { cause });
    }
  }
}

function respell(token: string): string {
  if (/^(\\[dDsSwW])?[-{}\]]$/.test(token)) return `${token.slice(0, -1)}\\${token.at(-1)}`;
  const needless = /^\\[^\dbBdDfnrsStvwW]$/.test(token);
  return needless ? `\\u{${token.charCodeAt(1).toString(16)}}` : token;
}
