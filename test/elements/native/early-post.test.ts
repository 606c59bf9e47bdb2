import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';

describe('post="json" before the first update', () => {
  it('posts JSON', async () => {
    const { native } = await mount({ value: {} });
    native.innerHTML = '<tie-form post="json"></tie-form>';
    const model = object({ n: { type: 'integer' } });
    Object.assign(native.firstElementChild, { model, value: { n: 5 } });
    expect([...new FormData(native)]).to.eql([['value', '{"n":5}']]);
  });
});
