import { expect } from 'chai';
import { registerMessages } from '../../src/index.js';
import '../../src/locales/ar.js';
import '../../src/locales/de.js';
import french from '../../src/locales/fr.js';
import { catalogue } from '../../src/validation/catalogue.js';
import { mount, object } from '../support/mount.js';
import { descriptionOf, named, pause, shownIssues, type } from '../support/person.js';

const model = object(
  {
    name: { type: 'string' },
    price: { type: 'number', minimum: 1000.5 },
    tags: { type: 'array', items: { type: 'string' } },
  },
  { required: ['name'] },
);

async function refused(properties = {}, markup) {
  const mounted = await mount({ model, value: {}, ...properties }, markup);
  await mounted.form.validate();
  return mounted;
}

afterEach(() => catalogue.byLocale.clear());

describe('The language of a form', () => {
  it('is that of the nearest lang, with or without a region', async () => {
    const { form } = await refused({}, '<div lang="de-AT"><tie-form></tie-form></div>');
    expect(shownIssues(form)).to.eql(['Dieses Feld ist erforderlich.']);
    named(form, 'Tags hinzufügen');
  });

  it('follows `locale` on a live form: issues, buttons and numbers, in the same controls', async () => {
    const { form, changes } = await refused({ value: { price: 12.5 } });
    const price = named(form, 'Price');
    form.locale = 'de';
    await form.updateComplete;
    expect(named(form, 'Price')).to.equal(price);
    expect(price.value).to.equal('12,5');
    expect(descriptionOf(price)).to.match(/^Geben Sie mindestens 1\.?000,5 ein\.$/);
    expect(form.issues[0].message).to.equal('Dieses Feld ist erforderlich.');
    named(form, 'Tags hinzufügen');
    expect(changes).to.eql([]);
  });

  it('follows a change of lang above it, and keeps the focus', async () => {
    const { form, native } = await refused();
    const price = named(form, 'Price');
    await type(price, '2000');
    native.lang = 'fr';
    await pause();
    await form.updateComplete;
    expect(shownIssues(form)).to.eql(['Ce champ est obligatoire.']);
    expect(document.activeElement === price).to.equal(true);
  });

  it('changes when its file arrives, which leaves the page’s replacements standing', async () => {
    registerMessages({ add: 'Más {label}' }, 'es');
    const { form } = await refused({ locale: 'es' });
    expect(shownIssues(form)).to.eql(['This field is required.']);
    await import('../../src/locales/es.js');
    await form.updateComplete;
    expect(shownIssues(form)).to.eql(['Este campo es obligatorio.']);
    named(form, 'Más Tags');
  });

  it('can be given as a table', async () => {
    const { form } = await refused({ messages: french });
    expect(shownIssues(form)).to.eql(['Ce champ est obligatoire.']);
  });

  it('runs from right to left in Arabic', async () => {
    const { form } = await refused(
      { value: { tags: ['a'] }, layout: [{ columns: ['name', 'price'] }] },
      '<div lang="ar" dir="rtl"><tie-form></tie-form></div>',
    );
    const left = (name) => named(form, name).getBoundingClientRect().left;
    expect(shownIssues(form)).to.eql(['هذا الحقل مطلوب.']);
    expect(left('Name')).to.be.above(left('Price'));
    expect(left(/^حذف Tags [1١]$/)).to.be.below(form.getBoundingClientRect().width / 2);
    expect(form.scrollWidth).to.be.at.most(form.clientWidth + 4);
  });
});

describe('A text', () => {
  it('is replaced for a language, the page, a form and a field, the nearest winning', async () => {
    const { form } = await refused({ locale: 'de-CH' });
    const expectText = async (text) => {
      await form.updateComplete;
      expect(shownIssues(form)).to.eql([text]);
    };
    registerMessages({ required: 'language' }, 'de');
    await expectText('language');
    registerMessages({ required: 'region' }, 'de-CH');
    registerMessages({ required: 'another language' }, 'fr');
    await expectText('region');
    registerMessages({ required: 'page' });
    await expectText('page');
    form.messages = { required: 'form' };
    await expectText('form');
    const name = { type: 'string', 'x-tie': { messages: { required: '{label} of the field' } } };
    form.model = object({ name }, { required: ['name'] });
    await form.validate();
    await expectText('Name of the field');
  });

  it('may be a function, or have plural forms', async () => {
    const { form } = await refused({
      model: object({ code: { type: 'string', minLength: 2 } }, { required: ['name'] }),
      value: { code: 'x' },
      messages: {
        required: ({ label }) => `${label.toUpperCase()}!`,
        minLength: { one: 'A letter.', other: '{limit} letters.' },
      },
    });
    expect(shownIssues(form)).to.eql(['2 letters.', 'NAME!']);
  });

  it('covers its refinements in every language', async () => {
    registerMessages({ type: 'Wrong.' }, 'de');
    const { form } = await refused({ locale: 'de', value: { name: 'Ada', price: 'x' } });
    expect(shownIssues(form)).to.eql(['Wrong.']);
  });

  it('stays text, and keeps a placeholder that nothing fills', async () => {
    const { form } = await refused({ messages: { required: '<b>{constructor}</b>' } });
    expect(shownIssues(form)).to.eql(['<b>{constructor}</b>']);
  });
});

describe('translate', () => {
  const words = {
    Size: 'Größe',
    Choose: 'Wählen',
    small: 'klein',
    Sold: 'Ausverkauft',
    Order: 'Bestellung',
  };
  const size = {
    enum: ['small', 'XL'],
    description: 'Choose',
    'x-tie': { validate: () => 'Sold' },
  };

  it('takes labels, descriptions, choices, rules’ messages and the layout’s titles', async () => {
    const { form } = await refused({
      model: object({ size }),
      value: { size: 'small' },
      messages: { translate: (text) => words[text] },
      layout: { tabs: [{ label: 'Order', fields: ['size'] }] },
    });
    const select = named(form, 'Größe');
    expect(descriptionOf(select)).to.equal('Wählen Ausverkauft');
    // What it has no word for stays as it was.
    expect([...select.options].map(({ text }) => text)).to.include.members(['klein', 'XL']);
    expect(form.querySelector('[role=tab]').textContent).to.contain('Bestellung');
    expect(form.value.size).to.equal('small');
  });

  it('can be registered for the page while a form is live', async () => {
    const { form } = await mount({ model: object({ size }) });
    registerMessages({ translate: (text) => words[text] });
    await form.updateComplete;
    named(form, 'Größe');
  });
});
