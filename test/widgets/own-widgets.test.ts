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

describe('a box with its own way of reading and writing', () => {
  class Money {
    cents = 0;
  }
  const moneyOf = (text) => Object.assign(new Money(), { cents: Math.round(text * 100) });
  const print = ({ cents }) => (cents / 100).toFixed(2);
  const moneyBox = {
    tag: 'input',
    read: ({ value }) => moneyOf(value),
    write: (input, { value }) => (input.value = print(value)),
  };
  class MoneyInput extends HTMLElement {
    box = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));

    get amount() {
      return moneyOf(this.box.value);
    }

    set amount(amount) {
      this.box.value = print(amount);
    }
  }
  customElements.define('money-input', MoneyInput);
  const ways = { functions: moneyBox, 'a property': { tag: 'money-input', property: 'amount' } };

  for (const [way, widget] of Object.entries(ways)) {
    it(`by ${way} is tidied on leaving, not while typing`, async () => {
      const value = { price: new Money() };
      const { form } = await using(Money, widget)({ value });
      const box = form.querySelector('input') ?? form.querySelector('money-input').box;
      await retype(box, '12.5');
      expect([box.value, value.price.cents]).to.eql(['12.5', 1250]);
      await leave();
      expect(box.value).to.equal('12.50');
    });
  }

  it('shows what code or an undo writes while it has the focus', async () => {
    const { form } = await using(Money, moneyBox)({ value: { price: new Money() } });
    const box = named(form, 'Price');
    await retype(box, '3');
    form.value.price = moneyOf('4');
    await form.updateComplete;
    expect(box.value).to.equal('4.00');
    form.undo();
    expect(box.value).to.equal('3.00');
  });

  it('keeps text that it has not yet reported through an update', async () => {
    const value = { name: 'A' };
    const { form } = await using('string', { tag: 'input', event: 'change' })({ value });
    await type(named(form, 'Name'), 'da');
    form.setIssues([{ path: 'name', message: 'Taken.' }]);
    await leave();
    expect(value.name).to.equal('Ada');
  });

  it('is empty when its property is NaN', async () => {
    const widget = { tag: 'input', attributes: { type: 'number' }, property: 'valueAsNumber' };
    const model = object({ age: { type: 'number' } });
    const { form } = await using('number', widget)({ model, value: { age: 3 } });
    await retype(named(form, 'Age'));
    expect([{ ...form.value }, form.issues]).to.eql([{}, []]);
  });

  it('posts the members of an object, and not its own text', async () => {
    for (const widget of [moneyBox, { render: () => html`<input value="2.00" />` }]) {
      const { native } = await using(Money, widget)({ value: { price: moneyOf('2') } });
      expect([...new FormData(native)]).to.eql([['price[cents]', '200']]);
    }
  });
});

describe('a custom element', () => {
  it('gets its other properties, and a label its text, though defined late', async () => {
    const properties = ({ label }) => ({ text: label });
    const widgets = new WidgetFactory()
      .register('integer', { tag: 'late-hint', properties })
      .registerLabel({ tag: 'late-caption', property: 'text' });
    const { form } = await mount({ model: object({ mark: { type: 'integer' } }), widgets });
    class Printer extends HTMLElement {
      set text(text) {
        this.textContent = text;
      }
    }
    for (const tag of ['late-hint', 'late-caption']) {
      customElements.define(tag, class extends Printer {});
      await customElements.whenDefined(tag);
      expect(form.querySelector(`.tie-stack ${tag}`).textContent).to.equal('Mark');
    }
  });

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
