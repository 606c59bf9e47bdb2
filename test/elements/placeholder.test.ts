import { expect } from 'chai';
import { fakeServer, until } from '../features/resource/fake-server.js';
import { fixture, mount, object } from '../support/mount.js';
import { named } from '../support/person.js';

const model = object({ name: { type: 'string' } });
const WAIT = '<p data-tie-placeholder>One moment. <input name="stray" value="x"></p>';
const isShown = (element) => element.querySelector('[data-tie-placeholder]') !== null;

describe('a placeholder', () => {
  const server = fakeServer();

  it('stays until there is a form to draw, and is not posted after that', async () => {
    const { form, native } = await mount({}, `<tie-form>${WAIT}</tie-form>`);
    expect(isShown(form)).to.equal(true);
    form.model = model;
    await form.updateComplete;
    expect([isShown(form), [...new FormData(native).keys()]]).to.eql([false, ['name']]);
  });

  it('gives way to an error', async () => {
    const { form, errors } = await mount(
      { model: { type: 'object', $ref: '#/gone' } },
      `<tie-form>${WAIT}</tie-form>`,
    );
    expect([isShown(form), errors.length]).to.eql([false, 1]);
  });

  it('goes again when a morph has put it back', async () => {
    const { form } = await mount({ model });
    form.insertAdjacentHTML('beforeend', WAIT);
    await until(() => !isShown(form));
    expect(named(form, 'Name').isConnected).to.equal(true);
  });

  it('stands in for a <tie-field>, and is no part of the value', async () => {
    const { form, errors } = await mount(
      { model },
      `<tie-bind>${WAIT}<tie-field path="name">${WAIT}</tie-field></tie-bind>`,
    );
    expect([isShown(form), errors, { ...form.value }]).to.eql([false, [], {}]);
  });

  it('in a <tie-resource> stays until the record has come', async () => {
    const resource = fixture(
      `<tie-resource url="/p">${WAIT}<tie-form></tie-form></tie-resource>`,
    ).firstChild;
    resource.querySelector('tie-form').model = model;
    const load = await server.request(0);
    await resource.querySelector('tie-form').updateComplete;
    expect(isShown(resource)).to.equal(true);
    load.answer({ name: 'Rex' });
    await until(() => resource.dataset.tieState === 'ready');
    expect(isShown(resource)).to.equal(false);
  });
});
