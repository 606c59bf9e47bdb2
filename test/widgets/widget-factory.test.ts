import { expect } from 'chai';
import { html } from 'lit';
import {
  describe as describeModel,
  field,
  FormtieError,
  raw,
  WidgetFactory,
  widgets,
} from '../../src/index.js';
import { mount, object } from '../support/mount.js';
import { click, named, retype } from '../support/person.js';
import { announcedAs } from './screen-reader.js';

class Money {
  @field() cents = 0;
  @field() currency = 'EUR';
}

class Fee extends Money {}

class Order {
  @field({ type: Money }) price = new Money();
  @field({ type: Fee }) postage = new Fee();
}

class MoneyInput extends HTMLElement {
  #amount;
  #box = document.createElement('input');

  constructor() {
    super();
    this.attachShadow({ mode: 'open', delegatesFocus: true }).append(this.#box);
    this.#box.oninput = () => {
      this.#amount = Object.assign(new Money(), { cents: this.#box.value * 100 });
    };
  }

  get amount() {
    return this.#amount;
  }

  set amount(amount) {
    this.#amount = amount;
    this.#box.value = amount.cents / 100;
  }
}
customElements.define('money-input', MoneyInput);

/** A widget that tells which registration it came from. */
const marked = (mark, rest) => ({ tag: 'input', attributes: { 'data-mark': mark }, ...rest });
const marks = (form) => [...form.querySelectorAll('input')].map(({ dataset }) => dataset.mark);
const email = { type: 'string', format: 'email' };

describe('choosing a widget', () => {
  it('prefers the field’s own, then a predicate, a class, a format and a kind', async () => {
    const factory = new WidgetFactory();
    const ranked = ['asked', ({ key }) => key === 'mail', String, 'slug', 'string'];
    const model = object({
      mail: { type: 'string', format: 'slug', 'x-tie': { widget: 'asked' } },
    });
    // The weakest is registered last, so that only its rank can make it lose.
    const active = new Set(ranked.keys());
    ranked.forEach((match, rank) =>
      factory.register(match, marked(String(rank), { accepts: () => active.has(rank) })),
    );
    for (const rank of ranked.keys()) {
      expect(marks((await mount({ model, widgets: factory })).form)).to.eql([String(rank)]);
      active.delete(rank);
    }
  });

  it('takes the latest among equals', async () => {
    for (const match of ['string', 'email', String, () => true]) {
      const accepts = ({ kind }) => kind === 'string';
      const factory = new WidgetFactory()
        .register(match, marked('earlier', { accepts }))
        .register(match, marked('later', { accepts }));
      const { form } = await mount({ model: object({ mail: email }), widgets: factory });
      expect(marks(form)).to.eql([match === 'string' ? undefined : 'later']);
    }
  });

  it('overrides for one form, and follows the parent in the rest', async () => {
    const parent = new WidgetFactory().register('string', marked('parent'));
    const child = new WidgetFactory(parent).register('string', marked('child'));
    const value = { name: '', age: 1 };
    const one = await mount({ value, widgets: parent });
    const other = await mount({ value, widgets: child });
    parent.register('number', marked('number'));
    await Promise.all([one.form.updateComplete, other.form.updateComplete]);
    expect(marks(one.form)).to.eql(['parent', 'number']);
    expect(marks(other.form)).to.eql(['child', 'number']);
  });

  it('follows a late registration with the page’s factory, and keeps the other controls', async () => {
    const { form } = await mount({ value: { lateComer: 'a', name: 'b' } });
    const name = named(form, 'Name');
    widgets.register(({ key }) => key === 'lateComer', marked('late'));
    await form.updateComplete;
    expect([marks(form), named(form, 'Late comer').value]).to.eql([['late', undefined], 'a']);
    expect(name.isConnected).to.equal(true);
  });

  it('gives a class’s widget the instance, for a subclass too', async () => {
    const factory = new WidgetFactory(widgets);
    factory.register(Money, { create: () => new MoneyInput(), property: 'amount', event: 'input' });
    const order = new Order();
    const { form, native } = await mount({ value: order, widgets: factory });
    expect(named(form, 'Postage').amount === order.postage).to.equal(true);
    const box = named(form, 'Price').shadowRoot.firstChild;
    await retype(box, '12.5');
    expect(order.price).to.be.instanceOf(Money).and.to.include({ cents: 1250 });
    expect([box.value, new FormData(native).get('price[cents]')]).to.eql(['12.5', '1250']);
    form.value.price.cents = 300;
    await form.updateComplete;
    expect(box.value).to.equal('3');
  });

  it('takes an object that the control has changed in place', async () => {
    const create = () => {
      const button = Object.assign(document.createElement('button'), { type: 'button' });
      button.onclick = () => button.money.cents++;
      return button;
    };
    const factory = new WidgetFactory().register(Money, {
      create,
      property: 'money',
      event: 'click',
    });
    const { form, changes } = await mount({ value: new Order(), widgets: factory });
    await click(announcedAs(form, 'Price'));
    expect([raw(form.value).price.cents, form.dirty, changes.length]).to.eql([1, true, 1]);
  });

  it('shows a getter as a label that keeps itself current, whatever edits its kind', async () => {
    const value = {
      side: 2,
      get area() {
        return this.side ** 2;
      },
    };
    const factory = new WidgetFactory().register(Number, marked('number'));
    const { form } = await mount({ value, widgets: factory });
    await retype(named(form, 'Side'), '5');
    expect(named(form, 'Area')).to.include({ localName: 'output', textContent: '25' });
  });
});

describe('adapt()', () => {
  it('changes a built-in widget under all its names, and keeps its way with values', async () => {
    const factory = new WidgetFactory().adapt({ number: { attributes: { 'data-mark': 'mine' } } });
    const value = { weight: 1.5, count: 2n, name: '' };
    const { form } = await mount({ value, widgets: factory, locale: 'de' });
    expect([marks(form), named(form, 'Weight').value]).to.eql([['mine', 'mine', undefined], '1,5']);
  });
});

describe('registerLabel()', () => {
  const value = () => ({ subscribed: false, address: { city: '' } });

  it('makes every label the given element, which still names and works its control', async () => {
    const factory = new WidgetFactory();
    const { form } = await mount({ value: value(), widgets: factory });
    customElements.define(
      'my-caption',
      class extends HTMLElement {
        set text(text) {
          this.textContent = text;
        }
      },
    );
    factory.registerLabel({ tag: 'my-caption', property: 'text' });
    await form.updateComplete;
    const captions = [...form.querySelectorAll('my-caption')].filter((one) => one.textContent);
    expect(captions.map((one) => one.textContent)).to.eql(['Subscribed', 'Address', 'City']);
    expect(form.querySelector('label')).to.equal(null);
    await click(captions[0]);
    expect(form.value.subscribed).to.equal(true);
    await click(captions[2]);
    expect(document.activeElement === named(named(form, 'Address'), 'City')).to.equal(true);
  });

  it('adds attributes to native labels and legends', async () => {
    const factory = new WidgetFactory().registerLabel({ attributes: { class: 'mine' } });
    const { form } = await mount({ value: value(), widgets: new WidgetFactory(factory) });
    const labels = [...form.querySelectorAll('.mine:not([hidden])')];
    expect(labels.map(({ localName }) => localName)).to.eql(['label', 'legend', 'label']);
  });
});

describe('a mistake with widgets', () => {
  it('is refused at registration, with the remedy', () => {
    const factory = new WidgetFactory();
    for (const [attempt, message] of [
      [() => factory.register('string', {}), /"string" needs a tag, a create\(\) or a render\(\)/],
      [() => factory.register(Money, undefined), /"Money" needs a tag/],
      [() => factory.register('string', 'my-input'), /needs a tag/],
      [() => factory.register('string', { render: html`` }), /needs a tag/],
      [() => factory.register(undefined, marked('x')), /a name, a class or a predicate/],
      [() => factory.registerLabel('my-caption'), /\{ tag, property \}/],
      [() => factory.adapt({ selcet: {} }), /"selcet".*"select"/],
    ]) {
      expect(attempt).to.throw(FormtieError, message);
    }
  });

  it('shows an unknown name in place, until it is registered', async () => {
    const factory = new WidgetFactory();
    const model = describeModel(object({ bio: email }), {
      fields: { bio: { widget: 'textaera' } },
    });
    const { form, errors } = await mount({ model, widgets: factory });
    expect(errors.map(({ code, path }) => [code, path])).to.eql([['unknown-widget', ['bio']]]);
    expect(form.textContent).to.match(/No widget is named "textaera".*"textarea"/);
    factory.register('textaera', marked('found'));
    await form.updateComplete;
    expect([marks(form), form.querySelector('.tie-error')]).to.eql([['found'], null]);
  });

  const broken = () => {
    throw new Error('Broken.');
  };
  for (const [fault, widget, message] of [
    ['a render() that throws', { render: broken }, 'Broken.'],
    ['a create() that gives no element', { create: () => 'input' }, 'must return an element'],
    ['a tag that is none', { tag: '<input>' }, ''],
  ]) {
    it(`shows ${fault} in place, with the field’s path`, async () => {
      const factory = new WidgetFactory().register('string', widget);
      const { form, errors } = await mount({ value: { home: { city: '' } }, widgets: factory });
      expect(errors.map(({ code, path }) => [code, path])).to.eql([
        ['bad-widget', ['home', 'city']],
      ]);
      expect(form.querySelector('.tie-error').textContent).to.include(message).and.include('city');
      form.widgets = new WidgetFactory().register('string', marked('mended'));
      await form.updateComplete;
      expect([marks(form), form.querySelector('.tie-error')]).to.eql([['mended'], null]);
    });
  }
});
