import { expect } from 'chai';
import { html, WidgetFactory, widgets } from '../../src/auto.js';
import { loadedFeatures } from '../support/lazy-features.js';

// In this order, since a feature that has come stays.

let form;
afterEach(() => form.remove());

async function open(answer, properties = {}) {
  const model = { type: 'object', properties: { answer } };
  form = Object.assign(document.createElement('tie-form'), { model, value: {}, ...properties });
  document.body.append(form);
  await form.updateComplete;
}

const asking = (widget, schema) => ({ ...schema, 'x-tie': { widget } });
const many = { enum: Array.from({ length: 31 }, (_, index) => index) };

describe('widgets through formtie/auto', () => {
  it('take a registration, for which nothing is fetched', async () => {
    widgets.register('stars', { render: (field) => html`<output>${field.value} stars</output>` });
    await open(asking('stars', { type: 'integer' }), { value: { answer: 3 } });
    expect(form.querySelector('output').textContent).to.equal('3 stars');
    expect(loadedFeatures()).to.eql([]);
  });

  it('are adapted before they have come', async () => {
    const factory = new WidgetFactory(widgets).adapt({ range: { attributes: { class: 'mine' } } });
    expect(loadedFeatures()).to.eql([]);
    await open(asking('range', { type: 'integer' }), { widgets: factory, value: { answer: 7 } });
    expect(form.querySelector('.mine')).to.include({ type: 'range', value: '7' });
  });

  for (const [name, schema, selector] of [
    ['color', { type: 'string', format: 'color' }, '[type=color]'],
    ['radios', asking('radios', many), '[type=radio]'],
    ['search', asking('search', many), '[list]'],
    ['tags', { type: 'array', uniqueItems: true, items: many }, '.tie-tags'],
    ['json', asking('json', { type: 'object' }), '[data-json]'],
  ]) {
    it(`fetch ${name} when a field needs it`, async () => {
      await open(schema);
      expect(form.querySelector(selector)).not.to.equal(null);
    });
  }

  it('fetch the file picker together with the check of its limits', async () => {
    const schema = { type: 'string', format: 'data-url', 'x-tie': { maxSize: 1 } };
    await open(schema, { value: { answer: 'data:text/plain;base64,eHg=' } });
    expect(form.querySelector('.tie-files')).not.to.equal(null);
    expect((await form.validate())[0].message).to.equal('Choose a file of at most 1 byte.');
  });
});
