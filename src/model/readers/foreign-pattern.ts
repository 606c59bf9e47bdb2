import { isUnicodePattern as compiles } from '../lazy-readers.js';

// Regular expressions as Python, Go, Ruby and .NET write them.

/** What JavaScript would take, without the `u` flag, for something that its author didn't mean. */
const FOREIGN =
  /\\(?:[AzZhHGKRXQpP]|x\{\w\w|U\w{8})|\[:\^?[a-z]+:\]|[^\\]\{,\d+\}|(?:-|&&)\[[^\]]+\]\]/;

const ESCAPE = /\\(?:[pPxu]\{[^}]*\}|[pP]\w|U\w{8}|u\w{4}|x\w\w|k<\w+>|[^])/u.source;
const POSIX = /\[:\^?[a-z]+:\]/.source;
const CLASS = `\\[\\^?\\]?(?:${POSIX}|(?:-|&&)\\[[^\\]]+\\](?=\\])|\\\\[^]|[^\\]\\\\])*\\]`;
const GROUP = /\(\?(?:#[^)]*\)|P=\w+\)|P?[<']\w+[>']|[a-z]*-?[a-z]*[:)])/.source;
const TOKEN = new RegExp(`${ESCAPE}|${CLASS}|${GROUP}|\\{,\\d+\\}|[^]`, 'uy');
const IN_CLASS = new RegExp(`${POSIX}|${ESCAPE}`, 'gu');

const NAMED_CLASSES: Record<string, string | undefined> = {
  alnum: 'a-zA-Z\\d',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '\\d',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: 'a-fA-F\\d',
};

const ESCAPES: Record<string, string | undefined> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': '$',
  '\\h': '\\p{AHex}',
  '\\H': '\\P{AHex}',
  '\\R': '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
  '\\a': '\\x07',
  '\\e': '\\x1b',
};

/** By flag and token, what the token means under the flag. */
const FLAGGED: Record<string, string | undefined> = {
  's.': '[^]',
  'm^': '(?<![^\\n])',
  m$: '(?![^\\n])',
};

/** Stands for what can't be said. Nothing with it compiles. */
const UNSAYABLE = '(?!*)';

export function looksForeign(pattern: string): boolean {
  return FOREIGN.test(pattern.replaceAll('\\\\', '..'));
}

/** Says the same in JavaScript and without flags, or gives something that doesn't compile. */
export function translate(pattern: string): string {
  const source = pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
    quoted === undefined ? escape : quoted.replace(/[^\w\x80-\uffff]/g, '\\$&'),
  );
  /** The flags of each open group, the innermost first. */
  const scopes = [''];
  let result = '';
  let inComment = false;
  TOKEN.lastIndex = 0;
  for (let token; (token = TOKEN.exec(source)?.[0]);) {
    const flags = scopes[0] ?? '';
    const [, on, off, end] = /^\(\?([a-z]*)-?([a-z]*)([:)])$/.exec(token) ?? [];
    if (flags.includes('x') && (inComment || /^[#\s]/.test(token))) {
      inComment = token === '#' || (inComment && token !== '\n');
    } else if (end) {
      // Ruby prints all three of its flags, and its `m` is the others' `s`.
      const added = /^[mix]{3}$/.test(on! + off!) ? on!.replace('m', 's') : on!;
      const changed = [...flags, ...added].filter((flag) => !off!.includes(flag)).join('');
      scopes.splice(0, end === ')' ? 1 : 0, changed);
      if (end === ':') result += '(?:';
    } else {
      if (/^\((?!.*\)$)/.test(token)) scopes.unshift(flags);
      if (token === ')') scopes.shift();
      const said = [...flags].map((flag) => FLAGGED[flag + token]).find(Boolean) ?? say(token);
      result += flags.includes('i') ? inAnyCase(said) : said;
    }
  }
  return result;
}

function say(token: string): string {
  if (token.startsWith('\\')) return sayEscape(token, false);
  if (/^\[./s.test(token)) return sayClass(token);
  return token
    .replace(/^\(\?#[^]*/, '')
    .replace(/^\(\?P=(\w+)\)/, '\\k<$1>')
    .replace(/^\(\?P?[<'](\w+)./, '(?<$1>')
    .replace('{,', '{0,');
}

function sayClass(token: string): string {
  // .NET takes one class from another, and Ruby keeps what two have in common.
  const [, outer, sign, inner] = /^(.*[^\\])(-|&&)(\[(?!:).+\])\]$/.exec(token) ?? [];
  if (inner) return `(?:(?${sign === '-' ? '!' : '='}${sayClass(inner)})${sayClass(`${outer}]`)})`;
  return token
    .replace(/^(\[\^?)\]/, '$1\\]')
    .replace(IN_CLASS, (item) =>
      item.startsWith('[')
        ? (NAMED_CLASSES[item.slice(2, -2)] ?? `]${UNSAYABLE}[`)
        : sayEscape(item, true),
    );
}

function sayEscape(token: string, inClass: boolean): string {
  const [, letter, negated, name] = /^\\([pP])\{?(\^?)([\w=]+)/.exec(token) ?? [];
  if (name) {
    const is = (letter === 'p') === !negated;
    const named = is && NAMED_CLASSES[name.toLowerCase()];
    const stated = [name, `sc=${name}`].find((one) => compiles(`\\p{${one}}`));
    if (stated || !named) return `\\${is ? 'p' : 'P'}{${stated ?? name}}`;
    return inClass ? named : `[${named}]`;
  }
  if (/^\\[GKXg]/.test(token)) return UNSAYABLE;
  return ESCAPES[token] ?? token.replace(/^\\(?:x\{(\w+)\}|U(\w{8}))/, '\\u{$1$2}');
}

/** Adds to one character, or to a class, the letters that the `i` flag would. */
function inAnyCase(atom: string): string {
  if (/^\\([1-9]|k<)/.test(atom)) return UNSAYABLE;
  if (/^\p{L}$/u.test(atom)) {
    const cases = new Set([atom, atom.toLowerCase(), atom.toUpperCase()]);
    return `[${[...cases].filter((one) => one.length === atom.length).join('')}]`;
  }
  if (!/^(\[.|\\[pPux]|\(\?:.)/s.test(atom)) return atom;
  const flag = compiles(atom) ? 'u' : '';
  const [exact, loose] = [flag, `${flag}i`].map((flags) => new RegExp(`^${atom}$`, flags));
  let [added, removed] = ['', ''];
  // Latin, Greek, Cyrillic and Armenian.
  for (let code = 0x41; code < 0x590; code++) {
    const letter = String.fromCharCode(code);
    if (exact!.test(letter) === loose!.test(letter)) continue;
    if (loose!.test(letter)) added += letter;
    else removed += letter;
  }
  return `(?:(?![${removed}])${atom}|[${added}])`;
}
