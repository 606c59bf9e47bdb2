import { transform } from 'esbuild';

/** Compiles one file for the browser. `*.legacy.test.ts` gets `experimentalDecorators`. */
export async function compileTypeScript(source, file) {
  const { code } = await transform(source, {
    loader: 'ts',
    sourcefile: file,
    sourcemap: 'inline',
    // A later target would leave decorators in, and no browser runs them.
    target: 'es2022',
    tsconfigRaw: {
      compilerOptions: {
        experimentalDecorators: file.endsWith('.legacy.test.ts'),
        useDefineForClassFields: true,
        verbatimModuleSyntax: true,
      },
    },
  });
  return code;
}
