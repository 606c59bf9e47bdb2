import { element } from './element.js';

// Enough to colour JSON and the demo's own TypeScript and HTML.
const tokens = {
  comment: /(?<!\S)\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->/,
  keyword:
    /"(?:\\.|[^"\\\n])*"(?=:)|@\w+|<\/?[a-z][\w-]*|\b(?:import|export|const|class|function|return|throw|await|async|new)(?= )/,
  string: /"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'|`[^`]*`/,
  literal: /(?<![\w.-])-?\d[\d.]*\b|\b(?:true|false|null|undefined)\b/,
};
const anyToken = new RegExp(
  Object.entries(tokens)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join('|'),
  'g',
);

const LONGEST_COLOURED = 30_000;

/** Puts coloured code in a `<pre>`. */
export function showCode(pre, text) {
  const pieces = [];
  let end = 0;
  for (const match of text.length > LONGEST_COLOURED ? [] : text.matchAll(anyToken)) {
    const kind = Object.keys(tokens).find((name) => match.groups[name]);
    pieces.push(
      text.slice(end, match.index),
      element('span', { className: `token-${kind}` }, match[0]),
    );
    end = match.index + match[0].length;
  }
  pre.replaceChildren(...pieces, text.slice(end));
}

/**
 * Puts a value in a `<pre>` as coloured JSON.
 *
 * @param {Element} pre
 * @param {unknown} value
 */
export function showJson(pre, value) {
  const printable = (_key, member) =>
    typeof member === 'bigint' ? String(member) : member instanceof File ? member.name : member;
  showCode(pre, JSON.stringify(value, printable, 2) ?? 'undefined');
}
