import { transformSync } from 'esbuild';

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

function minifyCss({ quasis }) {
  // A part of a sheet can't be parsed alone.
  if (quasis.length > 1) return [];
  const { code } = transformSync(quasis[0].value.cooked, { loader: 'css', minify: true });
  return [{ part: quasis[0], text: code.trim().replace(/\\|`|\$\{/g, '\\$&') }];
}

/** Drops indentation only: the line break stays, so inline elements keep the space between them. */
function minifyHtml({ quasis }) {
  if (quasis.some((part) => /<(pre|textarea)\b/i.test(part.value.raw))) return [];
  return quasis.map((part) => ({ part, text: part.value.raw.replace(/\n[ \t\n]+/g, '\n') }));
}

const minifiers = new Map([
  ['css', minifyCss],
  ['html', minifyHtml],
]);

/** A Rollup plugin that shrinks Lit's `css` and `html` literals, which minifiers leave alone. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code) {
      if (!/\b(css|html) ?`/.test(code)) return null;
      const edits = [...taggedTemplates(this.parse(code))]
        .flatMap(({ tag, quasi }) => minifiers.get(tag.name)?.(quasi) ?? [])
        .sort((a, b) => b.part.start - a.part.start);
      for (const { part, text } of edits) {
        code = code.slice(0, part.start) + text + code.slice(part.end);
      }
      return { code, map: null };
    },
  };
}
