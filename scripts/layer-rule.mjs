import path from 'node:path';
import { fileURLToPath } from 'node:url';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** The core's folders, lowest row first. Each imports only from the rows before it. */
const rows = [['model', 'text'], ['validation'], ['state'], ['widgets'], ['elements']];
const core = rows.flat();

/** The folders that run in Node and in workers. */
export const foldersWithoutDom = [
  'model',
  'text',
  'validation',
  'state',
  'mapping',
  'exchange',
  'server',
  'locales',
];

const importable = new Map([
  ...rows.flatMap((row, index) => row.map((folder) => [folder, rows.slice(0, index).flat()])),
  ['model', ['text']],
  ['mapping', ['model', 'text']],
  ['exchange', ['model', 'text', 'validation']],
  ['features', [...core, 'mapping', 'exchange']],
  ['server', ['model', 'text', 'validation', 'state', 'mapping', 'features']],
  // An entry of its own, which nothing else imports.
  ['elements/lit', [...core, 'features']],
  ['adapters', ['widgets']],
  ['locales', ['validation']],
]);

/** The folder of `src/` that holds a file; `undefined` for an entry, which lies in `src/` itself. */
function folderOf(file) {
  const [first, ...rest] = path.relative(src, file).split(path.sep);
  if (importable.has(`${first}/${rest[0]}`)) return `${first}/${rest[0]}`;
  return rest.length > 0 ? first : undefined;
}

function findError(file, specifier) {
  const from = folderOf(file);
  if (/^formtie(\/|$)/.test(specifier)) return 'entry';
  if (!specifier.startsWith('.')) {
    const isLit = /^(lit|lit-html|lit-element|@lit|@lit-labs)(\/|$)/.test(specifier);
    return isLit && foldersWithoutDom.includes(from) ? 'lit' : undefined;
  }
  const to = folderOf(path.resolve(path.dirname(file), specifier));
  if (to === undefined) return 'entry';
  return to === from || importable.get(from).includes(to) ? undefined : 'row';
}

/** The ESLint rule that lets a folder import only from those that the design puts below it. */
export const layerRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      row: '{{folder}}/ may import only from: {{allowed}}.',
      entry: 'Import the file that defines this, not an entry of the package.',
      lit: '{{folder}}/ also runs in Node and in workers, so it may not import Lit.',
      unknown: '{{folder}}/ has no row. Give it one in scripts/layer-rule.mjs.',
    },
  },
  create(context) {
    const folder = folderOf(context.filename);
    if (folder === undefined) return {};
    if (!importable.has(folder)) {
      return {
        Program: (node) => context.report({ node, messageId: 'unknown', data: { folder } }),
      };
    }
    const data = { folder, allowed: [folder, ...importable.get(folder)].join(', ') };
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const messageId = findError(context.filename, source.value);
      if (messageId) context.report({ node: source, messageId, data });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
