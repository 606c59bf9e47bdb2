import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { click, named, press, retype, shownIssues, type } from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';
import { button, focused, text, visible } from '../layout/page.js';

const tie = (options) => ({ 'x-tie': options });
const address = object({ city: { ...text, minLength: 3 } }, tie({ collapsed: true }));
const line = object({ item: text, count: { type: 'integer' } }, { required: ['item'] });
const lines = (options) => object({ lines: { type: 'array', items: line, ...tie(options) } });
const rows = () => ({ lines: [{ item: 'Tea', count: 1200 }, { item: 'Jam' }] });
const legends = (form) =>
  [...form.querySelectorAll('[data-role=item] legend')].map((one) => one.textContent);

describe('A collapsed group', () => {
  const open = (city, more) =>
    mount({ model: object({ name: text, address }), value: { address: { city } }, ...more });

  it('has no controls until it is opened, by pointer or by keyboard', async () => {
    const { form, changes } = await open('Oslo');
    const toggle = button(form, 'Address');
    expect([form.querySelectorAll('input').length, toggle.ariaExpanded]).to.eql([1, 'false']);
    await click(toggle);
    expect([named(form, 'City').value, toggle.ariaExpanded]).to.eql(['Oslo', 'true']);
    await press(' ');
    expect([visible(form), focused(), changes]).to.eql([['Name'], 'Address', []]);
  });

  it('is posted while it is closed', async () => {
    const { save, posts } = await open('Oslo');
    await save();
    expect(posts[0]).to.deep.include(['address[city]', 'Oslo']);
  });

  it('is posted, and opens for its issue, in a <tie-field> too', async () => {
    const { form, save, posts } = await mount(
      { model: object({ address }), value: { address: { city: 'Oslo' } } },
      '<tie-bind><tie-field path="address"></tie-field></tie-bind>',
    );
    await save();
    expect([visible(form), posts[0]]).to.eql([[], [['address[city]', 'Oslo']]]);
    form.value.address.city = 'O';
    expect([await save(), focused()]).to.eql([false, 'City']);
  });

  it('opens for a refused submit, and says what is wrong when it is closed again', async () => {
    const { form, save } = await open('O');
    expect([await save(), focused()]).to.eql([false, 'City']);
    await click(button(form, 'Address'));
    expect(shownIssues(form)).to.eql(['City: Enter at least 3 characters.']);
    expect(named(form, 'needs attention').checkVisibility()).to.equal(true);
    await expectAccessible(form);
    form.value.address.city = 'Oslo';
    await form.updateComplete;
    expect(form.querySelector('.tie-mark, .tie-issue')).to.equal(null);
  });

  it('opens for a step that is refused, and for a link of the summary', async () => {
    const steps = ['address', 'name'].map((label) => ({ label, fields: [label] }));
    const { form, save } = await open('O', { layout: [{ summary: true }, { steps }] });
    await click(button(form, 'Next'));
    expect(focused()).to.equal('City');
    await save();
    await click(button(form, 'Address'));
    await click(form.querySelector('.tie-summary a'));
    expect(focused()).to.equal('City');
  });

  it('keeps text that could not be stored', async () => {
    const { form } = await mount({ model: lines({ collapsed: false }), value: rows() });
    await retype(named(form.querySelector('[data-role=item]'), 'Count'), 'many');
    await click(button(form, 'Lines 1'));
    await click(form.querySelector('[aria-expanded=false]'));
    expect(named(form.querySelector('[data-role=item]'), 'Count').value).to.equal('many');
  });
});

describe('Collapsed rows', () => {
  it('open when they are added, and stay as they are when they move', async () => {
    const { form } = await mount({ model: lines({ collapsed: true }), value: rows() });
    expect(visible(form)).to.eql([]);
    await click(button(form, 'Add Lines'));
    expect([visible(form), focused()]).to.eql([['Item', 'Count'], 'Item']);
    await type(document.activeElement, 'Oil');
    await click(button(form, 'Move up Lines 3'));
    const states = [...form.querySelectorAll('[aria-expanded]')].map((one) => one.ariaExpanded);
    expect(states).to.eql(['false', 'true', 'false']);
  });
});

describe('`rowTitle`', () => {
  it('names a row and its buttons as it is typed in, and a blank row by its number', async () => {
    const { form } = await mount({ model: lines({ rowTitle: '{item} {count}' }), value: rows() });
    expect(legends(form)).to.eql([`Tea ${form.querySelector('[name$="[count]"]').value}`, 'Jam']);
    await click(button(form, 'Add Lines'));
    expect(legends(form)[2]).to.equal('Lines 3');
    await type(document.activeElement, '<b>');
    await click(button(form, 'Remove <b>'));
    expect(form.value.lines).to.have.length(2);
  });

  it('may be a function, and follows code while the row is closed', async () => {
    const model = lines({ rowTitle: (row) => row.item.toUpperCase(), collapsed: true });
    const { form } = await mount({ model, value: rows() });
    button(form, 'JAM').focus();
    form.value.lines[1].item = 'Oil';
    await form.updateComplete;
    expect([legends(form), focused()]).to.eql([['TEA', 'OIL'], 'OIL']);
  });

  it('names the rows of a table', async () => {
    const layout = { table: 'lines' };
    const { form } = await mount({ model: lines({ rowTitle: '{item}' }), value: rows(), layout });
    await type(named(named(form, 'Jam'), 'Item'), 's');
    expect(button(named(form, 'Jams'), 'Remove Jams')).to.not.equal(null);
  });
});

describe('A list’s buttons', () => {
  for (const [option, left] of Object.entries({
    addable: 'Move Remove',
    movable: 'Remove Add',
    removable: 'Move Add',
  })) {
    for (const layout of [undefined, { table: 'lines' }]) {
      it(`are taken away by \`${option}: false\`${layout ? ' in a table' : ''}`, async () => {
        const { form } = await mount({ model: lines({ [option]: false }), value: rows(), layout });
        const verbs = [...form.querySelectorAll('button')].map(
          (one) => (one.ariaLabel ?? one.textContent).split(' ')[0],
        );
        expect([...new Set(verbs)].join(' ')).to.equal(left);
        expect(Boolean(form.querySelector('.tie-grip'))).to.equal(option !== 'movable');
      });
    }
  }
});
