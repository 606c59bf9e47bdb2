import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { bundle, checkout, entryFile, originOf } from './bundle.mjs';

// Converters read and print numbers and dates.
const MAPPING = ['mapping/', 'model/', 'text/'];

/** Each import, the module that defines it, and the only folders that it may bring along. */
const IMPORTS = [
  { name: 'observe', from: 'formtie', home: 'state/observe.js', folders: ['state/', 'model/'] },
  { name: 'field', from: 'formtie', home: 'model/field.js', folders: ['model/'] },
  { name: 'describe', from: 'formtie', home: 'model/describe.js', folders: ['model/', 'text/'] },
  { name: 'merge', from: 'formtie', home: 'mapping/merge.js', folders: MAPPING },
  { name: 'merge', from: 'formtie/mapping', home: 'mapping/merge.js', folders: MAPPING },
  {
    name: 'exchange',
    from: 'formtie',
    home: 'exchange/exchange.js',
    folders: ['exchange/', 'model/', 'text/'],
  },
];

/** What an import leaves out even of the folders that it draws on. */
const LEFT_OUT = {
  observe: ['state/session.js', 'state/field.js', 'model/model.js'],
  field: ['model/json-schema/schema-reader.js'],
  describe: [],
  exchange: ['exchange/load-modifiers.js'],
  merge: ['mapping/compile.js'],
};

/** Each gives the files that have code in the bundle of a module. */
const BUNDLERS = {
  async Rollup(code) {
    const { modules } = await bundle(code, { minify: false });
    return Object.keys(modules).filter((file) => modules[file].renderedLength > 0);
  },
  async esbuild(contents) {
    const { metafile } = await build({
      stdin: { contents, resolveDir: checkout },
      absWorkingDir: checkout,
      bundle: true,
      format: 'esm',
      metafile: true,
      write: false,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
    return files.map((file) => path.resolve(checkout, file));
  },
};

const dist = (file) => path.join(checkout, 'dist', file);
const specifier = (entry) => JSON.stringify(entryFile(entry));

function outside(files, folders) {
  return files
    .filter((file) => !['entries', ...folders].includes(originOf(file)))
    .map((file) => path.relative(checkout, file));
}

for (const [bundler, filesOf] of Object.entries(BUNDLERS)) {
  describe(`tree-shaking with ${bundler}`, () => {
    for (const { name, from, home, folders } of IMPORTS) {
      it(`${name} from ${from} brings nothing beyond ${folders.join(', ')}`, async () => {
        const files = await filesOf(`export { ${name} } from ${specifier(from)};`);
        assert.ok(files.includes(dist(home)), `${home} is in the bundle`);
        assert.deepEqual(outside(files, folders), []);
        assert.deepEqual(
          LEFT_OUT[name].filter((file) => files.includes(dist(file))),
          [],
        );
      });
    }

    it('the whole of formtie/mapping needs only models and text', async () => {
      const files = await filesOf(`export * from ${specifier('formtie/mapping')};`);
      assert.deepEqual(outside(files, MAPPING), []);
      assert.ok(!files.includes(dist('mapping/compile.js')));
    });

    it('TieForm alone leaves out the mapper, the exchange and the other elements', async () => {
      const files = await filesOf(`export { TieForm } from ${specifier('formtie')};`);
      assert.ok(files.includes(dist('elements/tie-form.js')));
      const needless =
        /^(mapping|exchange|features.(bind|exchange|resource)|elements.tie-(?!form))/;
      assert.deepEqual(
        files.filter((file) => needless.test(path.relative(dist(''), file))),
        [],
      );
    });

    it('formtie/define keeps the elements, Lit and the validator, though it exports nothing', async () => {
      const files = await filesOf(`import ${specifier('formtie/define')};`);
      const origins = files.map(originOf);
      assert.ok(files.includes(dist('define.js')));
      for (const origin of ['elements/', 'lit-html', '@cfworker/json-schema']) {
        assert.ok(origins.includes(origin), `${origin} is in the bundle`);
      }
    });
  });
}

function* nodesOf(node) {
  yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* nodesOf(child);
  }
}

const nameOf = (node) => node?.name ?? node?.property?.name;

/** Whether code mentions `eval` or calls `Function`. A minifier drops the `new`. */
function evaluates(code) {
  return [...nodesOf(parseAst(code))].some(
    (node) => node.name === 'eval' || nameOf(node.callee) === 'Function',
  );
}

async function entryEvaluates(entry) {
  const options = { bundle: true, format: 'esm', write: false };
  const { outputFiles } = await build({ entryPoints: [entryFile(entry)], ...options });
  return evaluates(outputFiles[0].text);
}

describe('generated code', () => {
  for (const file of ['formtie.min.js', 'formtie.global.js']) {
    it(`${file} has no eval or Function`, () => {
      assert.equal(evaluates(readFileSync(dist(file), 'utf8')), false);
    });
  }

  for (const entry of ['formtie', 'formtie/define', 'formtie/lit', 'formtie/mapping']) {
    it(`${entry} has no eval or Function`, async () => {
      assert.equal(await entryEvaluates(entry), false);
    });
  }

  it('the same search finds the Function in formtie/mapping/compile', async () => {
    assert.equal(await entryEvaluates('formtie/mapping/compile'), true);
  });
});
