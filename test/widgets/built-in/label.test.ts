import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { descriptionOf, named } from '../../support/person.js';
import { expectAccessible } from '../screen-reader.js';

async function open(schema, answer, options) {
  const model = object({ answer: { ...schema, 'x-tie': { widget: 'label', ...options } } });
  const { form } = await mount({ model, value: { answer } });
  return { form, text: () => named(form, 'Answer').textContent };
}

describe('a read-only label', () => {
  const dollars = { display: { style: 'currency', currency: 'USD' } };

  for (const [what, text, ...field] of [
    ['an amount, rounded', '$1,234.57', { type: 'number' }, 1234.5678, dollars],
    ['a year, ungrouped', '2031', { type: 'integer' }, 2031],
    ['a boolean', 'No', { type: 'boolean' }, false],
    ['a choice', 'One', {}, 1, { options: [{ value: 1, label: 'One' }] }],
    ['markup', '<b>a</b>', { type: 'string' }, '<b>a</b>'],
    ['a value of the wrong type', 'many', { type: 'number' }, 'many'],
    ['nothing', '', { type: 'number' }, undefined],
  ]) {
    it(`prints ${what}`, async () => expect((await open(...field)).text()).to.equal(text));
  }

  it('follows the value, and has its description and issue', async () => {
    const { form, text } = await open({ type: 'number', maximum: 5, description: 'A hint.' }, 1);
    form.value.answer = 6;
    await form.validate();
    expect(text()).to.equal('6');
    expect(descriptionOf(named(form, 'Answer'))).to.equal('A hint. Enter 5 or less.');
    await expectAccessible(form);
  });
});
