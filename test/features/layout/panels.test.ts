import { expect } from 'chai';
import { fixture, mount, object } from '../../support/mount.js';
import { click, named, nameOf, pause, press, shownIssues, type } from '../../support/person.js';
import { button, focused, marked, text, visible } from './page.js';

const model = object({ a: text, b: text, c: text }, { required: ['b', 'c'] });
const panels = [
  { label: 'One', fields: ['a'] },
  { label: 'Two', fields: ['c'] },
  { label: 'Three', fields: ['b'] },
];

for (const unstyled of [false, true]) {
  describe(`Tabs${unstyled ? ' without styles' : ''}`, () => {
    const open = (more = {}, markup) =>
      mount({ model, value: {}, layout: { tabs: panels }, unstyled, ...more }, markup);

    it('show one panel, which its tab names and controls, and post them all', async () => {
      const { form, save, posts } = await open({ value: { a: '1', b: '2', c: '3' } });
      await click(button(form, 'Two'));
      const tab = form.querySelector('[role=tablist] > [role=tab][aria-selected=true]');
      const panel = document.getElementById(tab.getAttribute('aria-controls'));
      expect([panel.role, nameOf(panel), visible(form)]).to.eql(['tabpanel', 'Two', ['C']]);
      await save();
      expect(Object.fromEntries(posts[0])).to.eql({ a: '1', b: '2', c: '3' });
    });

    for (const [dir, on, back] of [
      ['ltr', 'ArrowRight', 'ArrowLeft'],
      ['rtl', 'ArrowLeft', 'ArrowRight'],
    ]) {
      it(`follow the arrow keys, Home and End (${dir}), and are one stop for Tab`, async () => {
        const { form } = await open({}, `<tie-form dir="${dir}"></tie-form>`);
        button(form, 'One').focus();
        const seen = [];
        for (const key of [on, on, on, back, 'Home', 'End', 'Home', 'Tab']) {
          await press(key);
          seen.push(`${focused()} ${visible(form)}`);
        }
        expect(seen.join()).to.equal('Two C,Three B,One A,Three B,One A,Three B,One A,A A');
      });
    }

    it('mark the issues after a failed submit, and open at the first on the page', async () => {
      const { form, save } = await open();
      expect(marked(form)).to.eql([]);
      expect(await save()).to.equal(false);
      expect([marked(form), visible(form), focused()]).to.eql([['Two', 'Three'], ['C'], 'C']);
      await type(named(form, 'C'), 'x');
      expect(marked(form)).to.eql(['Three']);
    });

    it('open one inside another', async () => {
      const inner = { label: 'Inner', fields: [{ tabs: panels.slice(1) }] };
      const { form, save } = await open({
        value: { c: 'x' },
        layout: { tabs: [panels[0], inner] },
      });
      await save();
      expect([marked(form), visible(form), focused()]).to.eql([['Inner', 'Three'], ['B'], 'B']);
    });

    it('drop a tab that a condition hides, and open the one before it', async () => {
      const tabs = [panels[0], panels[1], { ...panels[2], when: { a: null } }];
      const { form } = await open({ layout: { tabs } });
      await click(button(form, 'Three'));
      form.value.a = 'x';
      await form.updateComplete;
      expect([...form.querySelectorAll('[role=tab]')].map(nameOf)).to.eql(['One', 'Two']);
      expect(visible(form)).to.eql(['C']);
    });
  });

  describe(`Steps${unstyled ? ' without styles' : ''}`, () => {
    const open = (more = {}, markup) =>
      mount({ model, value: {}, layout: { steps: panels }, unstyled, ...more }, markup);
    const current = (form) => nameOf(form.querySelector('[aria-current=step]'));

    it('go on and back, saying where they are and moving the focus', async () => {
      const { form } = await open();
      await click(named(form, 'Next'));
      expect([current(form), visible(form), focused()]).to.eql(['Two', ['C'], 'C']);
      named(form, 'Step 2 of 3 Two');
      expect(shownIssues(form)).to.eql([]);
      await click(named(form, 'Back'));
      expect([current(form), focused()]).to.eql(['One', 'A']);
    });

    it('stop at a step’s own issues, and show no others', async () => {
      const { form } = await open();
      await click(button(form, 'Three'));
      expect([visible(form), focused(), marked(form)]).to.eql([['C'], 'C', ['Two']]);
      await click(named(form, 'Next'));
      expect([visible(form), shownIssues(form)]).to.eql([['C'], ['This field is required.']]);
    });

    it('take Enter for Next, and submit only from the last', async () => {
      const { form, submits } = await open({ value: { b: '2', c: '3' } });
      named(form, 'A').focus();
      await press('Enter');
      await press('Enter');
      expect([focused(), submits]).to.eql(['B', []]);
      await press('Enter');
      expect(submits).to.have.length(1);
    });

    it('open at the issue after a failed submit, and at the start after a reset', async () => {
      const { form, native, save } = await open({ value: { c: '3' } });
      await save();
      expect([visible(form), focused()]).to.eql([['B'], 'B']);
      native.reset();
      await form.updateComplete;
      expect([visible(form), marked(form)]).to.eql([['A'], []]);
    });

    it('skip a step that a condition hides, and end with the fields that are not named', async () => {
      const steps = [panels[0], { ...panels[1], when: { a: 'c' } }, { label: 'End', fields: [] }];
      const { form } = await open({ layout: [{ steps }] });
      await click(named(form, 'Next'));
      expect(visible(form)).to.eql(['B']);
      named(form, 'Step 2 of 2 End');
    });
  });
}

describe('A step with a slow rule', () => {
  async function open() {
    const answers = [];
    const validate = () => new Promise((resolve) => answers.push(resolve));
    const never = { ...text, 'x-tie': { validate: () => new Promise(() => {}) } };
    const { form } = await mount({
      model: object({ a: { ...text, 'x-tie': { validate } }, b: never, c: text }),
      value: { b: 'never answered' },
      layout: { steps: panels },
    });
    await type(named(form, 'A'), 'x');
    const answer = async (result) => {
      answers.at(-1)(result);
      await pause();
    };
    return { form, answer };
  }

  it('waits for it but not for a later step’s, and goes on once however often asked', async () => {
    const { form, answer } = await open();
    await press('Enter');
    await click(named(form, 'Next'));
    expect(visible(form)).to.eql(['A']);
    await answer(undefined);
    expect(visible(form)).to.eql(['C']);
  });

  it('stays if it finds an issue', async () => {
    const { form, answer } = await open();
    await press('Enter');
    await answer('Taken.');
    expect([visible(form), shownIssues(form)]).to.eql([['A'], ['Taken.']]);
  });
});

describe('The summary', () => {
  const lines = { type: 'array', items: object({ item: text }, { required: ['item'] }) };
  const open = () =>
    mount({
      model: { ...model, properties: { ...model.properties, lines } },
      value: { lines: [{}] },
      layout: [{ summary: true }, { tabs: panels }, { table: 'lines' }],
    });
  const links = (form) => [...form.querySelectorAll('a')];

  it('lists the issues in the order of the page after a failed submit, and links to them', async () => {
    const { form, save } = await open();
    await save();
    named(form, 'There are 3 problems.');
    expect(links(form).map((link) => link.textContent)).to.eql(
      ['C', 'B', 'Lines 1 › Item'].map((label) => `${label}: This field is required.`),
    );
    await click(links(form)[1]);
    expect([focused(), location.hash]).to.eql(['B', '']);
    await type(named(form, 'B'), 'x');
    named(form, 'There are 2 problems.');
  });

  it('stays away while fields are only left, and goes with the last issue', async () => {
    const { form } = await open();
    named(form, 'Item').focus();
    await press('Tab');
    expect([shownIssues(form).length, links(form).length]).to.eql([1, 0]);
    await form.validate();
    expect(links(form)).to.have.length(3);
    Object.assign(form.value, { b: '2', c: '3', lines: [] });
    await form.updateComplete;
    expect(form.innerText).not.to.contain('problem');
  });

  it('appears when the focus goes to another invalid control, and without a native form', async () => {
    const properties = { model, value: {}, layout: { summary: true } };
    const { form, save } = await mount(properties, '<input required><tie-form></tie-form>');
    await save();
    expect(links(form)).to.have.length(2);

    const alone = Object.assign(fixture('<tie-form></tie-form>').firstChild, properties);
    await alone.updateComplete;
    named(alone, 'A').focus();
    await press('Enter');
    expect([links(alone).length, focused()]).to.eql([2, 'B']);
  });

  it('lists a server’s issues, which mark their tab', async () => {
    const { form } = await open();
    form.setIssues([{ path: 'a', message: 'Taken.' }, { message: 'Try later.' }]);
    expect(links(form).map((link) => link.textContent)).to.eql(['Try later.', 'A: Taken.']);
    expect(marked(form)).to.eql(['One']);
  });
});
