import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const src = fileURLToPath(new URL('../../src', import.meta.url));
const state = path.join(src, 'state');
// Closed groups, dragging and the check of a file's limits are hooks, and no widgets.
const widgetFiles = ['widgets/built-in', 'features/widgets']
  .flatMap((folder) => ts.sys.readDirectory(path.join(src, folder)))
  .filter((file) => !/groups.|limits/.test(path.relative(src, file)));
const sample = path.join(src, 'widgets/built-in/sample.ts');
const SAMPLE = `
  import { say } from '../../state/text/field-wording.js';
  import type { Field } from '../../state/field.js';
  export const use = (field: Field, { model, label }: Field) => [field.session, field['input'], field.kind];
`;

const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
const host = ts.createCompilerHost(options);
host.readFile = (file) => (path.resolve(file) === sample ? SAMPLE : ts.sys.readFile(file));
const program = ts.createProgram([...widgetFiles, sample], options, host);
const checker = program.getTypeChecker();

const isInState = (file) => path.resolve(file).startsWith(state + path.sep);

function isInternal(owner, name) {
  const declarations = checker
    .getTypeAtLocation(owner)
    .getNonNullableType()
    .getProperty(name)?.declarations;
  return declarations?.some(
    (declaration) =>
      isInState(declaration.getSourceFile().fileName) &&
      ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal'),
  );
}

/** The object and the name, where a node takes a member. */
function memberAt(node) {
  if (ts.isPropertyAccessExpression(node)) return [node.expression, node.name.text];
  if (ts.isElementAccessExpression(node)) return [node.expression, node.argumentExpression.text];
  if (ts.isBindingElement(node)) return [node.parent, (node.propertyName ?? node.name).text];
  return [];
}

/** What a file uses that a user's widget could not. */
function privilegesOf(file) {
  const found = [];
  const visit = (node) => {
    const [owner, name] = memberAt(node);
    if (name && isInternal(owner, name)) found.push(name);
    if (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) {
      const { text } = node.moduleSpecifier;
      if (isInState(path.join(file, '..', text))) found.push(text);
    }
    ts.forEachChild(node, visit);
  };
  visit(program.getSourceFile(file));
  return found;
}

test('the check finds internal members and imports from state/', () => {
  const found = ['../../state/text/field-wording.js', 'model', 'session', 'input'];
  assert.deepEqual(privilegesOf(sample), found);
});

test('built-in widgets use only what a user’s widget can', () => {
  const found = widgetFiles.flatMap((file) =>
    privilegesOf(file).map((what) => `${path.relative(src, file)}: ${what}`),
  );
  assert.deepEqual(found, []);
});
