import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { packed } from '../../scripts/pack-for-gzip.mjs';

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

describe('packed', () => {
  const code =
    '/*! é😀 */const t=s=>s.join("|");export const all=[t`.a\\\\:b{top:0}`,"const x",t`<p>{a:b}</p>`,' +
    't`${1}a{top:0}`,t`b{left:0}`];for(const one of all);';

  it('leaves what the code does as it is', async () => {
    assert.deepEqual((await load(packed(code, parseAst))).all, (await load(code)).all);
  });

  it('puts whole sheets side by side at the start', () => {
    const start = 'let $sheets=[`.a\\\\:b{top:0}`,`b{left:0}`];/*! é😀 */const t=';
    assert.equal(packed(code, parseAst).slice(0, start.length), start);
  });
});
