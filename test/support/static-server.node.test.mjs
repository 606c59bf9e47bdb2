import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serve } from './static-server.mjs';

const server = await serve({ headers: { 'x-test': 'yes' }, routes: { '/page': '<p>Hello' } });
const get = (path) => fetch(server.origin + path, { redirect: 'manual' });

describe('the static server', () => {
  after(() => server.close());

  it('serves a route with the given headers', async () => {
    const response = await get('/page');
    assert.equal(await response.text(), '<p>Hello');
    assert.match(response.headers.get('content-type'), /^text\/html/);
    assert.equal(response.headers.get('x-test'), 'yes');
  });

  it('compiles TypeScript unless asked for the source', async () => {
    assert.match(await (await get('/src/text/decimal.js')).text(), /toDecimal\(literal, /);
    assert.match(await (await get('/src/text/decimal.ts?source')).text(), /literal: string/);
  });

  it("adds the slash to a folder's address", async () => {
    assert.equal((await get('/src?a=1')).headers.get('location'), '/src/?a=1');
  });

  it('keeps hidden files and parent folders to itself', async () => {
    for (const path of ['/.npmrc', '/src%2F..%2Fpackage.json', '/missing.js']) {
      assert.equal((await get(path)).status, 404, path);
    }
  });
});
