// A minifier shortens variables and #private members. This shortens the properties that only src/ knows.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { apiReport } from './api-report.mjs';
import { checkout, filesIn, readText } from './checkout.mjs';

const inSource = (node) =>
  path
    .relative(path.join(checkout, 'src'), node.getSourceFile().fileName)
    .replaceAll(path.sep, '/');
const wordsOf = (text) => text.match(/[\w$]+/g) ?? [];

/** Elsewhere an interface may describe a schema, a reply or stored data, whose keys are not ours to choose. */
const INNER_ROOMS =
  /^(state(?!\/drafts)|widgets|layout|mapping|validation\/(branches|check|issue)|model\/(features|json-schema|part)|elements\/(?!saving|page))/;
/** These are also loaded unbundled, beside a bundle. */
const BESIDE = /^(adapters|locales|mapping\/compile)/;

function visit(node, act) {
  act(node);
  ts.forEachChild(node, (child) => visit(child, act));
}

function isInner(declaration) {
  if (!declaration || inSource(declaration).startsWith('..')) return false;
  if (ts.isClassLike(declaration.parent) || ts.isParameter(declaration)) return true;
  const owner = declaration.parent;
  const isType = ts.isInterfaceDeclaration(owner) || ts.isTypeLiteralNode(owner);
  // A cast says what an object from elsewhere has.
  const isCast = ts.findAncestor(owner, (outer) =>
    ts.isTypeNode(outer) ? false : ts.isAsExpression(outer) || 'quit',
  );
  return isType && !isCast && INNER_ROOMS.test(inSource(declaration));
}

/** The names whose every use is of an inner member, and that no string or public type spells, the commonest first. */
async function innerNames() {
  const { config } = ts.readConfigFile(path.join(checkout, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, checkout);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const uses = new Map();
  // The validator reads a part's keywords by their names.
  const keywords = readText('node_modules/@cfworker/json-schema/dist/esm/types.d.ts');
  const kept = new Set(wordsOf((await apiReport()) + keywords));
  const note = (name, symbols) => {
    const declarations = symbols.flatMap((symbol) => symbol?.declarations ?? [undefined]);
    if (declarations.length && declarations.every(isInner))
      uses.set(name, (uses.get(name) ?? 0) + 1);
    else kept.add(name);
  };
  const membersOf = (type, name) =>
    (type?.isUnion() ? type.types : type ? [type] : []).flatMap(
      (one) => checker.getApparentType(one).getProperty(name) ?? [],
    );
  for (const file of program.getSourceFiles().filter((one) => !inSource(one).startsWith('..'))) {
    const isBeside = BESIDE.test(inSource(file));
    visit(file, (node) => {
      if (isBeside && (ts.isIdentifier(node) || ts.isTemplateLiteralToken(node))) {
        for (const word of wordsOf(node.text)) kept.add(word);
      } else if (ts.isStringLiteralLike(node) && /^[\w$ ]+$/.test(node.text)) {
        for (const word of wordsOf(node.text)) kept.add(word);
      } else if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
        note(node.name.text, [checker.getSymbolAtLocation(node.name)]);
      } else if (ts.isObjectBindingPattern(node)) {
        for (const { propertyName, name, dotDotDotToken } of node.elements) {
          const { text } = propertyName ?? name;
          if (text && !dotDotDotToken) note(text, membersOf(checker.getTypeAtLocation(node), text));
        }
      } else if (ts.isObjectLiteralExpression(node)) {
        for (const { name } of node.properties) {
          if (name?.text) note(name.text, membersOf(checker.getContextualType(node), name.text));
        }
      } else if (ts.isClassElement(node) && node.name?.text && !node.modifiers?.some(isStatic)) {
        // Lit or the browser may call it, as with `hostUpdated` and `handleEvent`.
        const inherited = (node.parent.heritageClauses ?? [])
          .flatMap(({ types }) => types)
          .flatMap((type) => membersOf(checker.getTypeAtLocation(type), node.name.text));
        if (inherited.length) note(node.name.text, inherited);
      }
    });
  }
  const isCalledByName = (name) =>
    /^(handleEvent|then|toJSON|toString|host[A-Z].*|.*Callback)$/.test(name);
  return [...uses]
    .filter(
      ([name]) => name.length > 2 && name[0] !== '#' && !kept.has(name) && !isCalledByName(name),
    )
    .sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
    .map(([name]) => name);
}

const isStatic = ({ kind }) => kind === ts.SyntaxKind.StaticKeyword;

/** Names of one or two letters that neither our code nor Lit's base class has as a property. */
function freeNames() {
  const files = [
    ...filesIn('src'),
    'node_modules/@lit/reactive-element/reactive-element.js',
    'node_modules/lit-element/lit-element.js',
  ];
  const code = files.map((file) => readFileSync(path.join(checkout, file), 'utf8')).join();
  const taken = new Set(code.match(/(?<=\.)[a-z]{1,2}\b/gi));
  const letters = [...'etinsorahlcudpfmgvywbkxjqz'];
  const pairs = letters.flatMap((second) => letters.map((first) => first + second.toUpperCase()));
  return [...letters, ...letters.map((letter) => letter.toUpperCase()), ...pairs].filter(
    (name) => !taken.has(name),
  );
}

let options;

/** Shortens the inner property names in one of our own modules. All get the same ones. */
export async function shortenNames(code) {
  options ??= innerNames().then((names) => {
    const free = freeNames();
    const short = names.slice(0, free.length).map((name, index) => [name, free[index]]);
    const mangleProps = new RegExp(`^(${short.map(([name]) => name).join('|')})$`);
    return { mangleProps, mangleCache: Object.fromEntries(short), charset: 'utf8' };
  });
  return transformSync(code, await options).code;
}

/** The Rollup plugin. */
export const shortNames = () => ({
  name: 'short-names',
  transform: async (code, id) =>
    id.startsWith(path.join(checkout, 'dist'))
      ? { code: await shortenNames(code), map: null }
      : null,
});
