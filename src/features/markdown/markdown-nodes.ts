import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { attempt } from '../../model/errors/attempt.js';
import { createElement } from '../../widgets/attributes.js';

/** The lexer is slow on some long texts, and no help is this long. */
const LONGEST = 20_000;

const WRAPPERS = {
  paragraph: 'p',
  blockquote: 'blockquote',
  strong: 'strong',
  em: 'em',
  del: 'del',
} as const;

/** Reading others would take an HTML parser, so they stay as they are written. */
const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: '\u00a0',
    copy: '©',
    ndash: '–',
    mdash: '—',
    hellip: '…',
  }),
);

type Content = Node | string;

/** Markdown as nodes, or nothing where it is too long or too deeply nested to read. */
export function markdownNodes(text: string): Content[] | undefined {
  return text.length > LONGEST ? undefined : attempt(() => nodesOf(Lexer.lex(text)));
}

function nodesOf(tokens: readonly Token[]): Content[] {
  return (tokens as MarkedToken[]).flatMap(nodeOf);
}

function nodeOf(token: MarkedToken): Content | Content[] {
  switch (token.type) {
    case 'space':
    case 'def':
      return [];
    case 'text':
      return token.tokens ? nodesOf(token.tokens) : decode(token.text);
    case 'escape':
      return token.text;
    case 'paragraph':
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return element(WRAPPERS[token.type], nodesOf(token.tokens));
    // Help has no place among the page's own headings.
    case 'heading':
      return element('p', [element('strong', nodesOf(token.tokens))]);
    case 'br':
    case 'hr':
      return element(token.type, []);
    case 'codespan':
      return element('code', [token.text]);
    case 'code':
      return element('pre', [element('code', [token.text])]);
    case 'link':
      return link(token, nodesOf(token.tokens));
    case 'image':
      return decode(token.text);
    case 'list':
      return list(token);
    case 'table':
      return table(token);
    case 'html':
      return token.block ? element('p', [token.raw]) : token.raw;
    default:
      return token.raw;
  }
}

function element(
  tag: string,
  content: readonly Content[],
  attributes?: Record<string, string>,
): HTMLElement {
  const made = createElement(tag, attributes);
  made.append(...content);
  return made;
}

function link({ href: written, title }: Tokens.Link, content: Content[]): Content | Content[] {
  const href = decode(written);
  // The browser's own parser says what the address means. A relative one takes the base's scheme.
  const protocol = attempt(() => new URL(href, 'https://base.invalid').protocol);
  if (!/^(https?|mailto):$/.test(protocol ?? '')) return content;
  // Leaving the page would lose what has been filled in.
  const target = href.startsWith('#') ? {} : { target: '_blank', rel: 'noopener noreferrer' };
  const anchor = element('a', content, { href, ...target } as Record<string, string>);
  if (title) anchor.title = decode(title);
  return anchor;
}

function list({ ordered, start, items }: Tokens.List): HTMLElement {
  const rows = items.map(({ tokens }) => element('li', nodesOf(tokens)));
  return ordered ? element('ol', rows, { start: String(start) }) : element('ul', rows);
}

function table({ header, rows }: Tokens.Table): HTMLElement {
  const row = (cells: readonly Tokens.TableCell[]): HTMLElement =>
    element(
      'tr',
      cells.map(({ header: isHeading, tokens, align }) => {
        const cell = element(isHeading ? 'th' : 'td', nodesOf(tokens));
        if (align) cell.style.textAlign = align;
        return cell;
      }),
    );
  const parts = [element('thead', [row(header)]), element('tbody', rows.map(row))];
  // A wide one scrolls, also by keyboard.
  return element('div', [element('table', parts)], { class: 'tie-scroller', tabindex: '0' });
}

function decode(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi,
    (whole, code?: string, name = '') =>
      code
        ? (attempt(() => String.fromCodePoint(Number(`0${code}`))) ?? whole)
        : (ENTITIES.get(name as string) ?? whole),
  );
}
