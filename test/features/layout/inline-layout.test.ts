import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { pause } from '../../support/person.js';
import { text, visible } from './page.js';

const model = object({ a: text, b: text });
const script = (json) => `<script type="application/layout+json">${json}</script>`;
const open = (json, more) => mount({ model, ...more }, `<tie-form>${script(json)}</tie-form>`);

describe('A layout in a child script', () => {
  it('arranges the form, until the script goes', async () => {
    const { form } = await open('["b", "a"]');
    expect(visible(form)).to.eql(['B', 'A']);
    form.querySelector('script').remove();
    await pause();
    expect(visible(form)).to.eql(['A', 'B']);
  });

  it('gives way to the property', async () => {
    const { form } = await open('["b", "a"]', { layout: ['a', 'b'] });
    expect(visible(form)).to.eql(['A', 'B']);
  });

  it('is reported once if it is no JSON', async () => {
    const { form, errors } = await open('["b" "a"]');
    expect(errors).to.have.length(1);
    expect(form.querySelector('.tie-error').textContent).to.contain('The inline layout');
  });

  it('is mended by another script', async () => {
    const { form, errors } = await open('["c"]');
    expect(errors[0].code).to.equal('unknown-path');
    form.querySelector('script').outerHTML = script('["b"]');
    await pause();
    expect(visible(form)).to.eql(['B', 'A']);
  });
});
