import path from 'node:path';
import ts from 'typescript';
import { checkout } from './markdown.mjs';

/** What a strict project of a user's would have. `formtie` resolves to dist/, by its `exports`. */
const options = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/**
 * Type-checks files against the built package.
 *
 * @param {Map<string, string | undefined>} sources By path from the checkout: the text, or nothing for a file on disk.
 * @returns {(file: string) => { line: number, message: string }[]}
 */
export function typeErrors(sources) {
  const absolute = (file) => path.resolve(checkout, file);
  const texts = new Map([...sources].map(([file, text]) => [absolute(file), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(absolute(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys()], options, host);
  return (file) => {
    const source = program.getSourceFile(absolute(file));
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => ({
      line: source.getLineAndCharacterOfPosition(start).line + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  };
}
