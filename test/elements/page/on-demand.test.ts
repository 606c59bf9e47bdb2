import { expect } from 'chai';
import '../../../src/auto.js';
import { loadedFeatures } from '../../support/lazy-features.js';
import { named, pause, type } from '../../support/person.js';

describe('formtie/auto', () => {
  const page = document.createElement('div');
  before(() => document.body.append(page));
  after(() => page.remove());

  it('fetches what restores and copies a value only when each is needed', async () => {
    page.innerHTML = `<tie-form><script type="application/schema+json">
      { "type": "object", "properties": { "a": { "type": "string" } } }</script></tie-form>`;
    await page.firstChild.updateComplete;
    expect(loadedFeatures()).to.eql([]);

    await type(named(page, 'A'), 'x');
    await pause();
    expect(loadedFeatures()).to.eql([]);

    page.replaceChildren(page.firstChild.cloneNode(true));
    const form = page.firstChild;
    await form.updateComplete;
    expect([loadedFeatures(), named(page, 'A').value]).to.eql([['unsaved'], 'x']);

    form.value = Object.freeze({ a: 'y' });
    await form.updateComplete;
    await type(named(page, 'A'), 'z');
    expect([loadedFeatures(), form.value.a]).to.eql([['immutable', 'unsaved'], 'yz']);
  });
});
