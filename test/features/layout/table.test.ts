import { expect } from 'chai';
import { resize } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import { allNamed, click, named, press, shownIssues, type } from '../../support/person.js';
import { focused, text } from './page.js';

const line = object({
  item: text,
  count: { type: 'integer', minimum: 1 },
  gift: { type: 'boolean' },
});
const listOf = (items) => ({ type: 'array', items });
const rows = () => [{ item: 'Tea' }, { item: 'Jam' }, { item: 'Oil' }];

const open = (more = {}) =>
  mount({
    model: object({ lines: listOf(line) }),
    value: { lines: rows() },
    layout: { table: 'lines' },
    ...more,
  });
const headings = (form) => [...form.querySelectorAll('th[scope=col]')].map((th) => th.textContent);
const items = (form) => allNamed(form, 'Item').map(({ value }) => value);

describe('A table', () => {
  it('has a column for each member, those in `order` first, and edits and posts its rows', async () => {
    const { form, save, posts } = await open({ layout: { table: 'lines', order: ['count'] } });
    expect(headings(form)).to.eql(['Count', 'Item', 'Gift']);
    await type(named(form.querySelector('tbody').rows[1], 'Count'), '2');
    expect(form.value.lines[1]).to.eql({ item: 'Jam', count: 2 });
    await save();
    expect(posts[0]).to.deep.include(['lines[1][count]', '2']);
  });

  it('focuses a new row, and a neighbour or Add after Remove', async () => {
    const { form } = await open({ value: {} });
    await click(named(form, /^Add/));
    expect(focused()).to.equal('Item');
    await click(named(form, /^Add/));
    await click(named(form, 'Remove Lines 2'));
    expect(focused()).to.equal('Item');
    await click(named(form, 'Remove Lines 1'));
    expect(focused()).to.match(/^Add/);
    expect(form.querySelector('table').checkVisibility()).to.equal(false);
  });

  it('moves a row with its issue, and keeps the focus on the button', async () => {
    const { form } = await open();
    await type(allNamed(form, 'Count')[0], '0');
    named(form, 'Move down Lines 1').focus();
    await press('Enter');
    await press('Enter');
    expect([items(form), focused()]).to.eql([['Jam', 'Oil', 'Tea'], 'Move down Lines 3']);
    expect(shownIssues(form.querySelector('tbody').rows[2])).to.eql(['Enter 1 or more.']);
    named(form, 'Move up Lines 3').focus();
    await press('Enter');
    expect([items(form), focused()]).to.eql([['Jam', 'Tea', 'Oil'], 'Move up Lines 2']);
  });

  it('keeps the focus in a cell while code reorders the rows', async () => {
    const { form } = await open();
    const [tea] = allNamed(form, 'Item');
    tea.focus();
    form.value.lines.reverse();
    await form.updateComplete;
    expect(items(form)).to.eql(['Oil', 'Jam', 'Tea']);
    expect(document.activeElement === tea).to.equal(true);
  });

  it('gains a column that a condition gives one row', async () => {
    const wrapped = {
      ...line,
      if: { properties: { gift: { const: true } }, required: ['gift'] },
      then: { properties: { card: text } },
    };
    const { form } = await open({ model: object({ lines: listOf(wrapped) }) });
    await click(allNamed(form, 'Gift')[1]);
    expect([headings(form).at(-1), focused()]).to.eql(['Card', 'Gift']);
    expect(named(form, 'Card').closest('tr').rowIndex).to.equal(2);
  });

  it('shows an issue of a whole row, and a row of the wrong type', async () => {
    const { form } = await open({
      model: object({ lines: listOf({ ...line, minProperties: 1 }) }),
      value: { lines: [{}, 'Tea'] },
    });
    await form.validate();
    expect(shownIssues(form)).to.eql([
      'Lines 1: Fill in at least 1 of these.',
      'This is the wrong kind of value.',
    ]);
  });

  it('can be the whole value, without a model', async () => {
    const { form } = await open({ model: undefined, value: rows(), layout: { table: '' } });
    expect([headings(form), items(form)]).to.eql([['Item'], ['Tea', 'Jam', 'Oil']]);
    await click(named(form, /^Add/));
    expect(form.querySelector('tbody').rows).to.have.length(4);
  });

  it('has no buttons when it is read-only', async () => {
    const { form } = await open({ readonly: true });
    expect(form.querySelectorAll('button')).to.have.length(0);
    expect(items(form)).to.have.length(3);
  });

  it('fits 320 px, where each control shows its label', async function () {
    const { form } = await open();
    const labelWidth = () => allNamed(form, 'Item')[0].labels[0].offsetWidth;
    expect(labelWidth()).to.be.at.most(1);
    if (!(await resize(320))) this.skip();
    const edges = [...form.querySelectorAll('input, button')].map(
      (control) => control.getBoundingClientRect().right,
    );
    const narrow = labelWidth();
    await resize(800);
    expect(Math.max(...edges)).to.be.at.most(320);
    expect(narrow).to.be.above(20);
  });
});
