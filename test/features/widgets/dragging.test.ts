import { expect } from 'chai';
import { resetMouse, sendMouse } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import { pause, press } from '../../support/person.js';
import { dragRow, text } from '../layout/page.js';

const model = object({ lines: { type: 'array', items: object({ item: text }) } });
const open = (items, layout) =>
  mount({ model, layout, value: { lines: [...items].map((item) => ({ item })) } });
const order = (form) => form.value.lines.map(({ item }) => item).join('');
const shown = (form) => [...form.querySelectorAll('input')].map(({ value }) => value).join('');

describe('Dragging a row', () => {
  afterEach(() => resetMouse());

  for (const layout of [undefined, { table: 'lines' }]) {
    it(`moves it down and up${layout ? ' in a table' : ''}, each in one step`, async () => {
      const { form, changes } = await open('abcd', layout);
      await dragRow(form, 0, 2);
      expect([order(form), shown(form), changes.length]).to.eql(['bcad', 'bcad', 1]);
      await dragRow(form, 3, 0);
      expect(order(form)).to.equal('dbca');
      form.undo();
      expect(order(form)).to.equal('bcad');
      expect(form.querySelector('.tie-dragged, [style*=shadow], [style*=translate]')).to.equal(
        null,
      );
    });
  }

  it('changes nothing after Escape, without a move, or in a disabled form', async () => {
    const { form, changes } = await open('abc');
    await dragRow(form, 0, 2, () => press('Escape'));
    await dragRow(form, 1, 1);
    form.disabled = true;
    await form.updateComplete;
    await dragRow(form, 0, 2);
    expect(changes).to.eql([]);
  });

  it('scrolls the box around the form at its edge', async () => {
    const { form, native } = await open('abcdefgh');
    Object.assign(native.style, { height: '250px', overflow: 'auto' });
    await dragRow(form, 0, 1, async () => {
      const bottom = Math.round(native.getBoundingClientRect().bottom);
      await sendMouse({ type: 'move', position: [200, bottom + 60] });
      while (native.scrollTop + native.clientHeight < native.scrollHeight - 1) await pause(10);
    });
    expect(order(form)).to.equal('bcdefgha');
  });
});
