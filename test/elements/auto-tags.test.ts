import { expect } from 'chai';
import { registerModel, widgets } from '../../src/auto.js';
import { loadedFeatures, withhold } from '../support/lazy-features.js';
import { click, retype } from '../support/person.js';
import { inShadow } from './in-shadow.js';

// The tests share one page, so each finds only the features that those before it have fetched.

const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

describe('the tags of formtie/auto', () => {
  it('are all defined before any of their behaviour is fetched', () => {
    for (const name of ['form', 'bind', 'field', 'output', 'exchange', 'resource'])
      expect(document.createElement(`tie-${name}`).matches(':defined'), name).to.equal(true);
    expect(loadedFeatures()).to.eql([]);
  });

  it('keep what is typed in a <tie-bind> whose part is late, and hold its submit', async () => {
    const restore = withhold('bind');
    const { find, errors } = inShadow(`<form><tie-bind><input name="n" type="number" value="1">
      <tie-output path="n"></tie-output></tie-bind></form>`);
    const posts = [];
    find('form').addEventListener('submit', (event) => {
      event.preventDefault();
      posts.push([...new FormData(find('form'))].join());
    });
    await find('tie-bind').updateComplete;
    await retype(find('input'), '25');
    find('form').requestSubmit();
    expect([errors, posts]).to.eql([['part-failed'], []]);
    restore();
    const submitted = next(find('form'), 'submit');
    find('.tie-error button').click();
    await Promise.resolve();
    find('form').requestSubmit();
    await submitted;
    await find('tie-output').updateComplete;
    expect([posts, find('tie-output').textContent]).to.eql([['n,25'], '25']);
    expect([{ ...find('tie-bind').value }, find('.tie-error')]).to.eql([{ n: 25 }, null]);
    expect(loadedFeatures()).not.to.include('exchange');
  });

  it('draw a <tie-field> by the end of its update', async () => {
    const { find } = inShadow('<tie-bind><tie-field path="tint"></tie-field></tie-bind>');
    find('tie-bind').model = { properties: { tint: { type: 'string', format: 'color' } } };
    await find('tie-field').updateComplete;
    expect(find('tie-field input').type).to.equal('color');
  });

  it('read an element that is adapted from a widget which has yet to be fetched', async () => {
    customElements.define(
      'x-slider',
      class extends HTMLElement {
        level = 3;
      },
    );
    widgets.adapt({
      range: {
        tag: 'x-slider',
        property: 'level',
        event: 'slide',
        read: undefined,
        write: undefined,
      },
    });
    expect(loadedFeatures()).not.to.include('widgets');
    const { find, errors } = inShadow('<tie-bind><x-slider name="volume"></x-slider></tie-bind>');
    const form = find('tie-bind');
    await form.updateComplete;
    expect([form.value.volume, form.dirty]).to.eql([3, false]);
    find('x-slider').level = 7;
    find('x-slider').dispatchEvent(new Event('slide'));
    expect([form.value.volume, errors]).to.eql([7, []]);
  });

  it('run the exchanges that were asked for while their part was missing, and stay on the page', async () => {
    const restore = withhold('exchange');
    registerModel('Pair', { properties: { a: { type: 'number' } } });
    const exchange = (on) => `<form><tie-exchange model="Pair" ${on}><tie-bind>
      <input name="a" value="4"></tie-bind><tie-output path="a"></tie-output><button id="go">Go</button>
      </tie-exchange></form>`;
    const pages = [inShadow(exchange('')), inShadow(exchange('on="submit"'))];
    for (const { root, find, errors } of pages) {
      await Promise.all([find('tie-exchange').updateComplete, find('tie-bind').updateComplete]);
      const submitted = next(root, 'submit');
      await click(find('#go'));
      expect([(await submitted).defaultPrevented, errors]).to.eql([true, ['part-failed']]);
    }
    restore();
    const results = Promise.all(pages.map(({ root }) => next(root, 'tie-result')));
    for (const { find } of pages) find('.tie-error button').click();
    const made = Object.assign(document.createElement('tie-exchange'), {
      model: 'Pair',
      from: '',
      to: '',
    });
    expect(await made.run()).to.eql({});
    await results;
    for (const { find } of pages)
      expect([find('tie-output').textContent, find('.tie-error')]).to.eql(['4', null]);
  });
});
