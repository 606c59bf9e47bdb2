// gzip finds a repeat only within 32 kB, and the features' style sheets lie much further apart.
import { edited, walk } from './source-edits.mjs';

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
  walk(parse(code), (node) => {
    if (!isSheet(node)) return;
    edits.push([node.quasi, `([${LIST}[${sheets.length}]])`]);
    sheets.push(code.slice(node.quasi.start, node.quasi.end));
  });
  return (sheets.length ? `let ${LIST}=[${sheets}];` : '') + edited(code, edits);
}

/** The Rollup output plugin. It goes after the minifiers, which would put each sheet back. */
export const packForGzip = () => ({
  name: 'pack-for-gzip',
  renderChunk(code) {
    return { code: packed(code, (text) => this.parse(text)), map: null };
  },
});
