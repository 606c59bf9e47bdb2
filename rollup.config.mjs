import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { minifyTemplates } from './scripts/minify-templates.mjs';

const preamble =
  '/*! formtie, MIT. Includes Lit (BSD-3-Clause, Copyright Google LLC) and @cfworker/json-schema (MIT, Copyright Jeremy Danyow). */';

// No `pure_getters`: reading a property of a live view is how it gets observed.
const minify = () =>
  terser({ ecma: 2020, compress: { passes: 3 }, format: { comments: false, preamble } });

export default {
  // tsc has compiled src/bundle.ts by now.
  input: 'dist/bundle.js',
  plugins: [nodeResolve({ browser: true, exportConditions: ['production'] }), minifyTemplates()],
  output: [
    { file: 'dist/formtie.min.js', format: 'es', plugins: [minify()] },
    { file: 'dist/formtie.global.js', format: 'iife', name: 'Formtie', plugins: [minify()] },
  ],
  onwarn(warning, warn) {
    // The bundles have to load with no import map.
    if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    warn(warning);
  },
};
