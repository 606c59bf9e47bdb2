// gzip finds a repeat only within 32 kB, and the features' style sheets lie much further apart.

const LIST = '$sheets';

// The tag's name is gone by now, but markup doesn't end in a brace.
const isSheet = ({ type, quasi }) =>
  type === 'TaggedTemplateExpression' &&
  quasi.quasis.length === 1 &&
  quasi.quasis[0].value.raw.endsWith('}');

/** Minified code with the texts of its `css` literals in one list. */
export function packed(code, parse) {
  const sheets = [];
  const edits = [];
  const visit = (node) => {
    if (isSheet(node)) {
      const { start, end } = node.quasi;
      edits.push([start, end, `([${LIST}[${sheets.length}]])`]);
      sheets.push(code.slice(start, end));
    }
    for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
  };
  visit(parse(code));
  if (sheets.length) edits.push([0, 0, `let ${LIST}=[${sheets}];`]);
  return edits
    .sort((a, b) => b[0] - a[0] || b[1] - a[1])
    .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), code);
}

/** The Rollup output plugin. It goes after the minifiers, which would put each sheet back. */
export const packForGzip = () => ({
  name: 'pack-for-gzip',
  renderChunk(code) {
    return { code: packed(code, (text) => this.parse(text)), map: null };
  },
});
