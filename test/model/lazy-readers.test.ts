import { expect } from 'chai';
import { z } from 'zod';
import { ModelLoader } from '../../src/elements/opening/model-loader.js';
import { lazyFeatures } from '../../src/features/table.js';
import { features, registerLazily } from '../../src/model/features.js';
import { loadedFeatures, withhold } from '../support/lazy-features.js';
import { generated, said } from './generated-schemas.js';

const object = (properties) => ({ type: 'object', properties });
const fileOf = (content) => URL.createObjectURL(new Blob([content]));

async function load(request) {
  const loader = new ModelLoader(() => {});
  loader.request(request);
  await loader.pending;
  return loader;
}

describe('a model that is read with no feature at hand', () => {
  beforeEach(() => {
    features.length = 0;
    // The others would only be prefetched, and come at any time.
    const { models, yaml } = lazyFeatures;
    registerLazily({ models: { ...models, when: ['reader'] }, yaml });
  });

  it('needs none, and no wait, if it is a plain schema', () => {
    const loader = new ModelLoader(() => {});
    const name = { type: 'string', pattern: '^a', format: 'email', default: 'a@b.c' };
    loader.request({ inline: JSON.stringify(object({ name, size: { enum: [1, 2] } })) });
    expect([loader.model.keys, loader.pending, loadedFeatures()]).to.eql([
      ['name', 'size'],
      undefined,
      [],
    ]);
  });

  for (const [what, [schema, expected]] of Object.entries(generated)) {
    it(`reads the same with ${what}, even where only a reference leads`, async () => {
      const { model } = await load({
        model: { ...object({ it: { $ref: '#/far/away' } }), far: { away: schema } },
      });
      expect(said(model.child('it'), expected)).to.eql(expected);
    });
  }

  const api =
    'openapi: 3.0.0\npaths: {/a: {put: {operationId: put, requestBody: {content: {"*/*": {schema: {properties: {a: {}}}}}}}}}';
  const sources = {
    'a sample': [{ model: { a: 1 } }, ['models']],
    'a Zod schema': [{ model: z.object({ a: z.string() }) }, ['models']],
    'JSON with comments': [{ inline: '{"properties": {"a": {},} /* a */}' }, []],
    'another document': [{ model: { $ref: 'urn:a' }, resolveRef: () => object({ a: {} }) }, []],
    'an operation in YAML': [{ src: `${fileOf(api)}#put` }, ['models', 'yaml']],
  };
  for (const [what, [request, needed]] of Object.entries(sources)) {
    it(`fetches what ${what} needs`, async () => {
      const { model, error } = await load(request);
      expect([error, model?.keys, loadedFeatures()]).to.eql([undefined, ['a'], needed]);
    });
  }

  it('reports a feature that fails to load, and tries again when asked', async () => {
    const restore = withhold('models');
    const request = { model: { a: 1 } };
    const loader = await load(request);
    expect(loader.error.code).to.equal('part-failed');
    restore();
    loader.forget();
    loader.request(request);
    await loader.pending;
    expect(loader.model.keys).to.eql(['a']);
  });
});
