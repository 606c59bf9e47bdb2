import { expect } from 'chai';
import '../../../src/auto.js';
import { loadedFeatures } from '../../support/lazy-features.js';
import { resetMouse } from '../../support/commands.js';
import { pause } from '../../support/person.js';
import { dragRow, text, visible } from './page.js';

const object = (properties) => ({ type: 'object', properties });
const lines = (more) =>
  object({ lines: { type: 'array', items: object({ a: text, b: text }), ...more } });

async function open(properties, inside = '') {
  const form = Object.assign(document.createElement('tie-form'), properties);
  form.value = { lines: [{ a: 'x' }, { a: 'y' }] };
  form.innerHTML = inside;
  await document.body.appendChild(form).updateComplete;
  return form;
}

// Each test starts with what those before it have fetched.
describe('Through formtie/auto', () => {
  afterEach(() => document.querySelector('tie-form').remove());
  after(() => resetMouse());

  it('a list fetches nothing until a row is dragged, and that first drag counts', async () => {
    const form = await open({ model: lines() });
    expect(loadedFeatures()).to.eql([]);
    await dragRow(form, 0, 1);
    while (!loadedFeatures().length) await pause(10);
    await pause();
    expect([loadedFeatures(), form.value.lines[0].a]).to.eql([['widgets'], 'y']);
  });

  it('`collapsed` and `rowTitle` work from the first view', async () => {
    const form = await open({ model: lines({ 'x-tie': { collapsed: true, rowTitle: '{a}' } }) });
    expect([visible(form), form.querySelector('.tie-toggle').textContent]).to.eql([[], 'x']);
  });

  it('a layout script is found', async () => {
    const form = await open(
      { model: lines() },
      '<script type="application/layout+json">"lines.*.b"</script>',
    );
    expect(visible(form)[0]).to.equal('B');
  });

  it('`markdownDescription` fetches the parser', async () => {
    expect(loadedFeatures()).to.not.include('markdown');
    const form = await open({ model: lines({ markdownDescription: '`a`' }) });
    expect(form.querySelector('.tie-description code').textContent).to.equal('a');
  });

  it('`explorer` can be set later', async () => {
    const form = await open({ model: lines() });

    form.explorer = true;
    await form.updateComplete;
    expect(visible(form)).to.eql(['Search', 'Required', 'Changed', 'With issues']);
  });
});
