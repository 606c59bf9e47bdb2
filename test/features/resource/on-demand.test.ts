import { expect } from 'chai';
import '../../../src/auto.js';
import { loadedFeatures, withhold } from '../../support/lazy-features.js';
import { click, named, shownIssues } from '../../support/person.js';
import { fakeServer, until } from './fake-server.js';

// The tests share one page, so each finds only the features that those before it have fetched.

const model = { type: 'object', properties: { name: { type: 'string' } } };

describe('saving through formtie/auto', () => {
  const server = fakeServer();
  const page = Object.assign(document.createElement('div'), { lang: 'en' });
  beforeEach(() => document.body.append(page));
  afterEach(() => page.remove());

  async function open(markup, properties = { model, value: { name: 'A' } }) {
    page.innerHTML = markup;
    const form = Object.assign(page.querySelector('tie-form'), properties);
    await form.updateComplete;
    return form;
  }

  it('fetches nothing for a plain form, or for a plain list of issues', async () => {
    const form = await open('<tie-form></tie-form>');
    form.setIssues([{ path: 'name', message: 'Taken.' }]);
    expect([shownIssues(form), loadedFeatures()]).to.eql([['Taken.'], []]);
  });

  it('fetches each part when a form first needs it', async () => {
    const form = await open('<form><tie-form post="json"></tie-form></form>');
    expect([...new FormData(page.firstChild)]).to.eql([['value', '{"name":"A"}']]);
    expect(loadedFeatures()).to.eql([]);
    form.setIssues({ Name: ['Taken.'] });
    await until(() => shownIssues(form).length);
    await open('<tie-form warn-unsaved></tie-form>');
    expect(loadedFeatures()).to.eql(['unsaved']);
  });

  it("stays on the page while a resource's part can't be had, and tries again", async () => {
    const restore = withhold('resource');
    page.addEventListener('tie-error', (event) => event.preventDefault());
    const form = await open(
      '<tie-resource url="/p"><form><tie-form></tie-form><button>Save</button></form></tie-resource>',
    );
    await until(() => page.textContent.includes('Offline.'));
    const cancelled = [];
    page.addEventListener('submit', (event) => cancelled.push(event.defaultPrevented));
    await click(named(page, 'Save'));
    expect(cancelled).to.eql([true]);
    restore();
    await click(named(page, 'Try again'));
    (await server.request(0)).answer({ name: 'Rex' });
    await until(() => form.value.name === 'Rex');
    expect(loadedFeatures()).to.include('resource');
  });

  it('fetches the mapper for a class', async () => {
    class Pet {
      born = new Date(0);
    }
    const form = await open('<tie-resource url="/p"><tie-form></tie-form></tie-resource>', {
      model: Pet,
    });
    (await server.request(0)).answer({ born: '2031-03-01' });
    await until(() => form.value.born.getUTCFullYear() === 2031);
    expect(loadedFeatures()).to.include('mapping');
  });
});
