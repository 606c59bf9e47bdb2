import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { allNamed, click, named, type } from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';
import { button, focused, text, visible } from './page.js';

const listOf = (items) => ({ type: 'array', items });
const line = object(
  {
    item: text,
    price: text,
    gift: { type: 'boolean' },
    note: text,
    parts: listOf(object({ a: text, b: text })),
  },
  { required: ['price'] },
);
const model = object({ name: text, lines: listOf(line), vip: { type: 'boolean' } });
const open = (layout, lines = [{ price: '1' }, { price: '2' }]) =>
  mount({ model, layout, value: { lines } });
const rowsOf = (form) => [1, 2].map((number) => named(form, `Lines ${number}`));
const boxOf = (control) => control.closest('.tie-field').getBoundingClientRect();

describe('A layout with `*` in its paths', () => {
  it('arranges each row, also a new one, and puts the list where it is first spoken of', async () => {
    const { form } = await open([{ columns: ['lines.*.price', 'lines.*.item'] }, 'name']);
    const row = ['Price', 'Item', 'Gift', 'Note'];
    expect(visible(form)).to.eql([...row, ...row, 'Name', 'Vip']);
    await click(button(form, 'Add Lines'));
    expect(focused()).to.equal('Price');
    const [price, item] = ['Price', 'Item'].map((name) => boxOf(allNamed(form, name)[2]));
    expect([price.top, price.right < item.left]).to.eql([item.top, true]);
    await expectAccessible(form);
  });

  it('leaves the list at its own node, and the rest of a row at `lines.*.*`', async () => {
    const { form } = await open(['lines.*.*', 'lines.*.item', 'vip', 'lines'], [{}]);
    expect(visible(form)).to.eql(['Vip', 'Price', 'Gift', 'Note', 'Item', 'Name']);
  });

  it('tests each row by itself, and the whole value too', async () => {
    const { form } = await open({
      field: 'lines.*.note',
      when: [{ 'lines.*.gift': true }, { vip: true }],
    });
    const noted = () => rowsOf(form).map((row) => visible(row).includes('Note'));
    await click(allNamed(form, 'Gift')[1]);
    expect(noted()).to.eql([false, true]);
    await type(named(form, 'Note'), 'Hi');
    await click(button(form, 'Move up Lines 2'));
    await click(allNamed(form, 'Gift')[0]);
    expect([noted(), form.value.lines[0].note]).to.eql([[false, false], undefined]);
    await click(named(form, 'Vip'));
    expect([noted(), form.value.lines[0].note]).to.eql([[true, true], 'Hi']);
  });

  it('gives each row its own tabs, of which a refused submit opens the one at fault', async () => {
    const tabs = ['item', 'price'].map((key) => ({
      label: `The ${key}`,
      fields: [`lines.*.${key}`],
    }));
    const { form, save } = await open({ tabs }, [{ price: '1' }, {}]);
    await save();
    expect(rowsOf(form).map((row) => visible(row)[0])).to.eql(['Item', 'Price']);
  });

  it('reaches lists in rows, and a value that is itself a list', async () => {
    const lines = [{ parts: [{}] }];
    const nested = await open('lines.*.parts.*.b', lines);
    expect(visible(nested.form).slice(0, 3)).to.eql(['B', 'A', 'Item']);
    const table = await open({ table: 'lines.*.parts' }, lines);
    expect(table.form.querySelectorAll('[data-role=item] th')).to.have.length(2);
    const whole = await mount({ model: listOf(line), layout: '*.note', value: [{}] });
    expect(visible(whole.form)[0]).to.equal('Note');
  });

  it('gives the rows back when it goes', async () => {
    const { form } = await open({ field: 'lines.*.item', when: { vip: true } }, [{}]);
    form.layout = undefined;
    await form.updateComplete;
    expect(visible(form)).to.eql(['Name', 'Item', 'Price', 'Gift', 'Note', 'Vip']);
  });

  for (const [layout, message] of [
    ['lines.*.prize', /no "prize".*"price"/],
    ['name.*.a', /needs a list of objects/],
    [[{ table: 'lines' }, 'lines.*.item'], /as a table/],
    [{ field: 'name', when: { 'lines.*.gift': true } }, /not about those rows/],
    [{ columns: ['name', 'vip'], widths: [1] }, /each of the 2 columns/],
    [{ columns: ['name'], widths: ['1fr'] }, /numbers above 0/],
  ]) {
    it(`refuses ${JSON.stringify(layout)}, even with no rows`, async () => {
      const { errors } = await open(layout, []);
      expect(errors[0].message).to.match(message);
    });
  }
});

describe('`widths`', () => {
  it('shares out the width of columns, which wrap where it is narrow', async () => {
    const { form } = await open({ columns: ['name', 'vip'], widths: [3, 1] });
    const [name, vip] = [named(form, 'Name'), named(form, 'Vip')];
    expect(boxOf(name).width / boxOf(vip).width).to.be.closeTo(3, 0.02);
    form.style.width = '300px';
    expect([boxOf(name).width, boxOf(vip).width]).to.eql([300, 300]);
  });

  it('shares out the width of a table', async () => {
    const { form } = await open({ table: 'lines.*.parts', widths: [3, 1] }, [{ parts: [{}] }]);
    expect(boxOf(named(form, 'A')).width).to.be.above(2 * boxOf(named(form, 'B')).width);
  });
});
