// Describes the public API from dist/. Prints the report, or with --write puts it in docs/api.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const reportFile = path.join(checkout, 'docs/api.md');

const INTRODUCTION = `# Public API

Every name that the package exports, with its signature. Your editor shows their doc comments. A test
fails when this page and the build differ. After a deliberate change, run \`npm run build\` and then
\`node scripts/api-report.mjs --write\`.`;

const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byName = (a, b) => byText(a.name, b.name);

/** Each entry's import name and declaration file, with the `*` of `exports` filled in. */
function entriesOf(root) {
  const { name, exports } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([key, { types }]) => {
    if (!types) return [];
    const entry = { name: name + key.slice(1), file: path.join(root, types) };
    if (!key.includes('*')) return entry;
    return readdirSync(path.dirname(entry.file))
      .filter((file) => file.endsWith('.d.ts'))
      .map((file) => file.slice(0, -'.d.ts'.length))
      .sort(byText)
      .map((stem) => ({
        name: entry.name.replace('*', stem),
        file: entry.file.replace('*', stem),
      }));
  });
}

const printer = ts.createPrinter({ removeComments: true });

function signatureOf(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(
      /^(export )?(default )?(declare (?!global))?/,
      ts.isVariableDeclaration(node) ? 'const ' : '',
    )
    .replace(/^ *#private;\n/m, '')
    .replace(/import\(["']\..*?\)\./g, '');
}

const block = (signatures) => `\`\`\`ts\n${signatures.join('\n\n')}\n\`\`\``;

const isTopLevel = (node) =>
  ts.isVariableDeclaration(node) || (node.parent && ts.isSourceFile(node.parent));

/** The declaration files of a package, and which of their names have been listed or referred to. */
class Declarations {
  #listed = new Set();
  #reached = new Set();
  #dist;
  #program;
  #checker;

  constructor(root, files) {
    this.#dist = path.join(root, 'dist');
    this.#program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
    this.#checker = this.#program.getTypeChecker();
  }

  /** An entry's signatures, and the bare names of those that an earlier entry or a library has. */
  exportsOf(file) {
    const source = this.#program.getSourceFile(file);
    if (!source) throw new Error(`The build has not written ${file}.`);
    const module = this.#checker.getSymbolAtLocation(source);
    const aliases = module ? this.#checker.getExportsOfModule(module) : [];
    const signatures = [];
    const names = [];
    for (const alias of aliases.toSorted(byName)) {
      const symbol = this.#resolve(alias);
      const typeOnly =
        symbol.flags & ts.SymbolFlags.Value &&
        alias.declarations.some(ts.isTypeOnlyExportDeclaration);
      if (this.#listed.has(symbol) || !this.#nodesOf(symbol).length) {
        names.push(`\`${alias.name}\`${typeOnly ? ' (type)' : ''}`);
        continue;
      }
      this.#listed.add(symbol);
      const notes = [
        typeOnly && '// Exported as a type only.',
        alias.name !== symbol.name && `// Exported as ${alias.name}.`,
      ];
      signatures.push([...notes.filter(Boolean), this.#print(this.#nodesOf(symbol))].join('\n'));
    }
    return { signatures, names };
  }

  globals() {
    return this.#program
      .getSourceFiles()
      .flatMap((source) => (this.#isOwn(source) ? source.statements : []))
      .filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation)
      .map((node) => this.#print([node]))
      .sort(byText);
  }

  /** What the signatures so far refer to, at any depth, that no entry exports. */
  unexported() {
    const found = [];
    // Printing one adds those that it refers to, and the loop goes on to them.
    for (const symbol of this.#reached) {
      if (this.#listed.has(symbol)) continue;
      found.push({ name: symbol.name, text: this.#print(this.#nodesOf(symbol)) });
    }
    return found.sort(byName).map(({ text }) => text);
  }

  #print(nodes) {
    const follow = (node) => {
      const named = ts.isIdentifier(node) && this.#checker.getSymbolAtLocation(node);
      const symbol = named && this.#resolve(named);
      if (symbol && this.#nodesOf(symbol).length) this.#reached.add(symbol);
      ts.forEachChild(node, follow);
    };
    nodes.forEach(follow);
    return nodes.map(signatureOf).join('\n');
  }

  #resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }

  #nodesOf({ declarations = [] }) {
    return declarations.filter((node) => isTopLevel(node) && this.#isOwn(node.getSourceFile()));
  }

  #isOwn({ fileName }) {
    return !path.relative(this.#dist, fileName).startsWith('..');
  }
}

function sectionOf(entry, { signatures, names }) {
  const parts = [];
  if (signatures.length) parts.push(block(signatures));
  if (names.length) parts.push(`Re-exports ${names.join(', ')}.`);
  return `## ${entry}\n\n${parts.join('\n\n') || 'Imported for its effect. It exports nothing.'}`;
}

/** The report on the package in a folder, as Markdown. */
export async function apiReport(root = checkout) {
  const entries = entriesOf(root);
  const declarations = new Declarations(
    root,
    entries.map(({ file }) => file),
  );
  const markdown = [
    INTRODUCTION,
    ...entries.map(({ name, file }) => sectionOf(name, declarations.exportsOf(file))),
    '## Additions to the DOM’s types',
    block(declarations.globals()),
    '## Types that these reach',
    'They can’t be imported, but the signatures above depend on them.',
    block(declarations.unexported()),
  ].join('\n\n');
  return format(markdown, { ...(await resolveConfig(reportFile)), filepath: reportFile });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const report = await apiReport();
  if (process.argv.includes('--write')) writeFileSync(reportFile, report);
  else process.stdout.write(report);
}
