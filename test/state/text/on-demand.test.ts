import { expect } from 'chai';
import '../../../src/auto.js';
import { loadedFeatures } from '../../support/lazy-features.js';
import { parseExact } from '../../../src/state/json/exact-json.js';

afterEach(() => document.querySelector('tie-form')?.remove());

async function open(properties, value) {
  const model = { type: 'object', properties };
  const form = Object.assign(document.createElement('tie-form'), { model, value, locale: 'en' });
  await document.body.appendChild(form).updateComplete;
  return form;
}

// In this order, since a feature that has come stays.
describe('formtie/auto', () => {
  it('edits plain numbers, dates and choices with no feature for text', async () => {
    const value = { price: 1.5, day: '2031-03-01', size: 2 };
    const day = { type: 'string', format: 'date' };
    const form = await open(
      { price: { type: 'number', maximum: 10.5 }, day, size: { enum: [1, 2] } },
      value,
    );
    const [price, date] = form.querySelectorAll('input');
    expect([price.value, date.type, date.value]).to.eql(['1.5', 'date', '2031-03-01']);
    Object.assign(price, { value: '$1,234.5' }).dispatchEvent(new Event('input'));
    Object.assign(date, { value: '2031-04-02' }).dispatchEvent(new Event('input'));
    expect(value).to.eql({ price: 1234.5, day: '2031-04-02', size: 2 });
    expect((await form.validate())[0].message).to.equal('Enter 10.5 or less.');
    expect(loadedFeatures()).to.eql([]);
  });

  it('fetches "numbers" for digits that a double can’t hold', async () => {
    const form = await open({ id: { type: 'integer' } }, parseExact('{"id":1234567890123456789}'));
    expect([form.querySelector('input').value, loadedFeatures()]).to.eql([
      '1234567890123456789',
      ['numbers'],
    ]);
  });

  const text = (keywords) => ({ type: 'string', ...keywords });
  for (const [name, schema, answer, shows] of [
    ['dates', text({ format: 'time' }), '09:30:00Z', '09:30'],
    ['printing', text({ format: 'date', minimum: '2031-03-01' }), '2030-01-01', 'Mar 1, 2031'],
    ['the password button', text({ format: 'password' }), '', 'Show'],
    ['the counter', text({ format: 'textarea', maxLength: 9 }), 'a', '1 of 9 characters'],
  ]) {
    it(`has ${name} for the model that needs it`, async () => {
      const form = await open({ answer: schema }, { answer });
      await form.validate();
      expect(form.querySelector('input, textarea').value + form.textContent).to.include(shows);
    });
  }
});
