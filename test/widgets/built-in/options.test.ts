import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import { mount, object } from '../../support/mount.js';
import {
  allNamed,
  choose,
  click,
  leave,
  named,
  nameOf,
  press,
  retype,
  shownIssues,
} from '../../support/person.js';

async function open(schema, options, answer) {
  const value = answer === undefined ? {} : { answer };
  const model = describeModel(object({ answer: schema }), { fields: { answer: options } });
  return { ...(await mount({ model, value })), value };
}

const levels = { enum: ['Low', 'High'] };
const texts = (form) => [...named(form, 'Answer').options].map(({ text }) => text);

describe('a select', () => {
  it('has a blank option only while it may be, or is, empty', async () => {
    expect(texts((await open(levels, { placeholder: 'Any' }, 'Low')).form)).to.eql([
      'Any',
      'Low',
      'High',
    ]);
    const { form } = await open(levels, { required: true });
    expect(texts(form)).to.eql(['', 'Low', 'High']);
    await choose(named(form, 'Answer'), 'High');
    await leave();
    expect(texts(form)).to.eql(['Low', 'High']);
  });

  it('tells apart choices that have the same text', async () => {
    const values = [1, '1', null, 'null', '', { id: 1 }];
    const options = values.map((value, index) => ({ value, label: `Choice ${index}` }));
    const { form, value } = await open({}, { options });
    for (const option of options) {
      await choose(named(form, 'Answer'), option.label);
      expect(value.answer).to.eql(option.value);
    }
  });
});

describe('a searchable choice', () => {
  const open = (options) =>
    mount({ model: object({ room: { 'x-tie': { widget: 'search', options } } }), value: {} });

  it('takes a label for its own choice, though it is the value of another', async () => {
    const { form } = await open([
      { value: 101, label: '205' },
      { value: 7, label: '101' },
    ]);
    await retype(named(form, 'Room'), '101');
    expect(form.value.room).to.equal(7);
  });

  it('tells choices with the same label apart by their values', async () => {
    const { form } = await open([1, 2].map((value) => ({ value, label: 'Hall' })));
    const box = named(form, 'Room');
    expect([...box.list.options].map(({ value }) => value)).to.eql(['Hall (1)', 'Hall (2)']);
    await retype(box, 'Hall (2)');
    await leave();
    expect([form.value.room, box.value]).to.eql([2, 'Hall (2)']);
  });
});

describe('radios', () => {
  it('are worked with the arrow keys', async () => {
    const { form, value } = await open(levels, { widget: 'radios' }, 'Low');
    named(form, 'Low').focus();
    await press('ArrowDown');
    expect([value.answer, nameOf(document.activeElement)]).to.eql(['High', 'High']);
  });

  it('are cleared by keyboard where they are optional, and keep the focus', async () => {
    const { form, value } = await open(levels, { widget: 'radios' }, 'High');
    named(form, 'High').focus();
    await press('Tab');
    await press('Enter');
    expect([value, form.querySelector(':checked')]).to.eql([{}, null]);
    expect(nameOf(document.activeElement)).to.equal('Low');
    expect(named(form, 'Clear Answer').hidden).to.equal(true);
  });

  it('have no Clear button where they are required', async () => {
    const { form } = await open(levels, { widget: 'radios', required: true }, 'High');
    expect(allNamed(form, /^Clear/)).to.have.length(0);
  });

  it('are entered at the chosen one when a submit fails', async () => {
    const { save } = await open(levels, { widget: 'radios', validate: () => 'No.' }, 'High');
    expect([await save(), nameOf(document.activeElement)]).to.eql([false, 'High']);
  });

  it('edit a boolean as Yes and No', async () => {
    const { form, value } = await open({ type: 'boolean' }, { widget: 'radios' });
    await click(named(form, 'No'));
    expect(value.answer).to.equal(false);
  });
});

describe('checkboxes', () => {
  const tags = { type: 'array', uniqueItems: true, items: { enum: ['a', 'b', 'c'] } };

  it('keep the order of what was there', async () => {
    const { form, value } = await open(tags, {}, ['c', 'a']);
    await click(named(form, 'b'));
    expect(value.answer).to.eql(['c', 'a', 'b']);
  });

  it('show an item that is no choice, until it is unticked', async () => {
    const { form, value, save } = await open(tags, {}, ['a', 'z']);
    expect([await save(), shownIssues(form).length]).to.eql([false, 1]);
    await click(named(form, 'z'));
    expect([value.answer, allNamed(form, 'z').length, form.issues]).to.eql([['a'], 0, []]);
    expect(nameOf(document.activeElement)).to.equal('a');
  });
});
