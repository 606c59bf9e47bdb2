import { expect } from 'chai';
import '../../../src/auto.js';
import { features } from '../../../src/model/features.js';
import { named, pause, type } from '../../support/person.js';

const names = ['immutable', 'keeping', 'restoring', 'own-controls'];
const plugged = () => names.filter((name) => features.some((feature) => feature.name === name));

describe('formtie/auto', () => {
  const page = document.createElement('div');
  before(() => document.body.append(page));
  after(() => page.remove());

  it('fetches what restores and copies a value only when each is needed', async () => {
    page.innerHTML = `<tie-form><script type="application/schema+json">
      { "type": "object", "properties": { "a": { "type": "string" } } }</script></tie-form>`;
    await page.firstChild.updateComplete;
    expect(plugged()).to.eql(['keeping']);

    await type(named(page, 'A'), 'x');
    await pause();
    expect(plugged()).to.eql(['keeping']);

    page.replaceChildren(page.firstChild.cloneNode(true));
    const form = page.firstChild;
    await form.updateComplete;
    expect([plugged(), named(page, 'A').value]).to.eql([['keeping', 'restoring'], 'x']);

    form.value = Object.freeze({ a: 'y' });
    await form.updateComplete;
    await type(named(page, 'A'), 'z');
    expect([plugged(), form.value.a]).to.eql([['immutable', 'keeping', 'restoring'], 'yz']);
  });

  it("fetches what keeps the page's own controls once a form that has some is in use", async () => {
    page.innerHTML = `<form><input aria-label="Own"><tie-form>
      <script type="application/json">{ "a": "" }</script></tie-form></form>`;
    await page.querySelector('tie-form').updateComplete;
    expect(plugged()).not.to.include('own-controls');
    await type(named(page, 'Own'), 'x');
    while (!plugged().includes('own-controls')) await pause(5);
  });
});
