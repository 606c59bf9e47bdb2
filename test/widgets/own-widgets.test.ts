import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import { WidgetFactory } from '../../src/index.js';
import { sendKeys } from '../support/commands.js';
import { mount, object } from '../support/mount.js';
import { click, leave, named, pause, press, retype, type } from '../support/person.js';
import { widgetContract } from './contract.js';
import { announcedAs } from './screen-reader.js';
import { subjects } from './subjects.js';

const using = (match, widget) => (properties) =>
  mount({ ...properties, widgets: new WidgetFactory().register(match, widget) });

/** A box in a shadow tree, which knows nothing of forms or labels. */
class ShadowBox extends LitElement {
  static shadowRootOptions = { mode: 'open', delegatesFocus: true };
  static properties = { text: {}, disabled: { type: Boolean } };

  constructor() {
    super();
    this.text = '';
  }

  render() {
    const edited = ({ target }) => {
      this.text = target.value;
      this.dispatchEvent(new Event('edited'));
    };
    return html`<input .value=${live(this.text)} ?disabled=${this.disabled} @input=${edited} />`;
  }
}
customElements.define('shadow-box', ShadowBox);

/** A control with no native one inside, whose property holds a number. */
class StarRating extends HTMLElement {
  #stars;
  disabled = false;

  get stars() {
    return this.#stars;
  }

  set stars(stars) {
    this.#stars = stars;
    this.textContent = '★'.repeat(stars ?? 0) || '☆';
  }

  connectedCallback() {
    this.role = 'spinbutton';
    this.tabIndex = 0;
    this.onkeydown = ({ key }) => {
      if (this.disabled || !/^(\d|Delete)$/.test(key)) return;
      this.stars = key === 'Delete' ? null : Number(key);
      this.dispatchEvent(new Event('rated'));
    };
  }
}
customElements.define('star-rating', StarRating);

const shadowBox = { tag: 'shadow-box', property: 'text', event: 'edited' };
const stars = { tag: 'star-rating', property: 'stars', event: 'rated' };
const template = {
  render: (field) =>
    html`<input
      .value=${live(field.text)}
      @input=${({ target }) => field.setText(target.value)}
    />`,
};

async function key(control, name) {
  control.focus();
  await press(name);
}

for (const [kind, subject] of [
  ['string', subjects.text],
  ['number', subjects.currency],
]) {
  const rendered = { ...subject, selector: '.tie-body > input', mount: using(kind, template) };
  widgetContract(`a template for a ${kind}`, rendered);
  const custom = { ...subject, selector: 'shadow-box', mount: using(kind, shadowBox) };
  widgetContract(`a custom element with a box inside, for a ${kind}`, custom);
}

widgetContract('a custom element that holds a number', {
  schema: { type: 'integer' },
  samples: [3, 0].map((value) => ({ value, shows: value, posts: String(value) })),
  misfit: 'many',
  selector: 'star-rating',
  mount: using('integer', stars),
  shown: (control) => control.stars,
  enter: (control, { value }) => key(control, String(value)),
  empty: (control) => key(control, 'Delete'),
});

describe('a template widget', () => {
  const plain = {
    render: (field) =>
      html`<input
        .value=${field.text}
        @input=${({ target }) => field.setText(target.value)}
        @keydown=${({ key }) => key === 'ArrowUp' && field.set(field.value + 1)}
      />`,
  };

  for (const [binding, widget] of Object.entries({ live: template, plain })) {
    it(`with a ${binding} binding tidies text on leaving, not while typing`, async () => {
      const value = { weight: 0 };
      const { form } = await using('number', widget)({ value });
      const box = named(form, 'Weight');
      await retype(box, '01.50');
      form.refresh();
      expect([box.value, value.weight]).to.eql(['01.50', 1.5]);
      await leave();
      expect(box.value).to.equal('1.5');
    });
  }

  it('may change its box in answer to a key that is not typing', async () => {
    const { form } = await using('number', plain)({ value: { weight: 0 } });
    await retype(named(form, 'Weight'), '4');
    await press('ArrowUp');
    expect(named(form, 'Weight').value).to.equal('5');
  });

  it('shows members with their own labelled widgets, and the issues of those it leaves out', async () => {
    const point = object({ x: { type: 'number' }, y: { type: 'number', minimum: 0 } });
    const widget = { group: 'group', render: (field, show) => html`${show(field.children[0])}` };
    const value = { point: { x: 1, y: -1 } };
    const open = using(({ key }) => key === 'point', widget);
    const { form } = await open({ model: object({ point }), value });
    await type(named(named(form, 'Point'), 'X'), '2');
    await form.validate();
    expect(value.point.x).to.equal(12);
    expect(form.querySelector('.tie-issue').textContent).to.equal('Y: Enter 0 or more.');
  });
});

describe('a custom element', () => {
  it('takes the focus when its label is clicked', async () => {
    const { form } = await using(
      'integer',
      stars,
    )({ model: object({ mark: { type: 'integer' } }) });
    await click(form.querySelector('label'));
    await press('4');
    expect(form.value.mark).to.equal(4);
  });

  it('may be defined after the form has been drawn', async () => {
    const widgets = new WidgetFactory()
      .register('integer', { ...stars, tag: 'late-stars' })
      .register('number', { ...shadowBox, tag: 'late-box' });
    const model = object({ mark: { type: 'integer' }, weight: { type: 'number' } });
    const value = { mark: 2, weight: 1.5 };
    const { form } = await mount({ model, value, widgets, locale: 'de' });
    customElements.define('late-stars', class extends StarRating {});
    customElements.define('late-box', class extends ShadowBox {});
    await pause();
    const box = announcedAs(form, 'Weight');
    expect([named(form, 'Mark').textContent, box.value]).to.eql(['★★', '1,5']);
    await type(box, '5');
    named(form, 'Mark').focus();
    await sendKeys({ type: '4' });
    expect(value).to.eql({ mark: 4, weight: 1.55 });
  });
});
