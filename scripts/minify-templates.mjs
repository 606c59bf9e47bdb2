import { transformSync } from 'esbuild';

function walk(node, visit) {
  visit(node);
  for (const child of Object.values(node))
    if (child && typeof child === 'object') walk(child, visit);
}

/** Code with each text put in the place of its node. The nodes must not overlap. */
function edited(code, edits) {
  return edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, put]) => text.slice(0, start) + put + text.slice(end), code);
}

function minifyCss({ quasis }) {
  // A part of a sheet can't be parsed alone.
  if (quasis.length > 1) return [];
  const { code } = transformSync(quasis[0].value.cooked, { loader: 'css', minify: true });
  return [[quasis[0], code.trim().replace(/\\|`|\$\{/g, '\\$&')]];
}

/** Drops indentation only: the line break stays, so inline elements keep the space between them. */
function minifyHtml({ quasis }) {
  if (quasis.some((part) => /<(pre|textarea)\b/i.test(part.value.raw))) return [];
  return quasis.map((part) => [part, part.value.raw.replace(/\n[ \t\n]+/g, '\n')]);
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
      const edits = [];
      walk(this.parse(code), ({ type, tag, quasi }) => {
        if (type === 'TaggedTemplateExpression')
          edits.push(...(minifiers.get(tag.name)?.(quasi) ?? []));
      });
      return { code: edited(code, edits), map: null };
    },
  };
}
