import { existsSync } from 'node:fs';
import path from 'node:path';
import { compileTypeScript } from './compile-typescript.mjs';

/** Serves TypeScript to the test runner's browser, with no build step. */
export function typescriptPlugin() {
  let root;
  return {
    name: 'typescript',
    serverStart({ config }) {
      root = config.rootDir;
    },
    resolveMimeType: (context) => (context.path.endsWith('.ts') ? 'js' : undefined),
    resolveImport({ source, context }) {
      if (!context.path.endsWith('.ts') || !/^\..*\.js$/.test(source)) return undefined;
      const typescript = source.replace(/\.js$/, '.ts');
      return existsSync(path.join(root, context.path, '..', typescript)) ? typescript : undefined;
    },
    transform(context) {
      if (!context.path.endsWith('.ts')) return undefined;
      return compileTypeScript(context.body, path.join(root, context.path));
    },
  };
}
