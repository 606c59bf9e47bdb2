import { expect } from 'chai';
import { resize } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import { click, descriptionOf, named, shownIssues, type } from '../../support/person.js';
import { button, focused, text, visible } from './page.js';

const address = object({ street: text, city: text, zip: text });
const model = object({ first: text, last: text, address, note: text });
const ALL = ['First', 'Last', 'Street', 'City', 'Zip', 'Note'];

describe('A layout', () => {
  it('puts named fields first, and the others after them, once', async () => {
    const { form } = await mount({ model, layout: ['note', 'address.city'] });
    expect(visible(form)).to.eql(['Note', 'City', 'First', 'Last', 'Street', 'Zip']);
    expect(visible(named(form, 'Address'))).to.eql(['Street', 'Zip']);
  });

  it('puts the others at "*", and the rest of an object where the object is named', async () => {
    const { form } = await mount({ model, layout: ['address', '*', 'address.street', 'first'] });
    expect(visible(form)).to.eql(['City', 'Zip', 'Last', 'Note', 'Street', 'First']);
  });

  it('edits and posts a nested field from wherever it stands', async () => {
    const { form, save, posts } = await mount({ model, value: {}, layout: ['address.city'] });
    await type(named(form, 'City'), 'Oslo');
    expect(form.value).to.eql({ address: { city: 'Oslo' } });
    expect(focused()).to.equal('City');
    await save();
    expect(posts[0].filter(([, value]) => value)).to.eql([['address[city]', 'Oslo']]);
  });

  it('leaves no empty frame for an object that is all elsewhere, until it has an issue', async () => {
    const { form, save } = await mount({
      model: { ...model, required: ['address'] },
      value: {},
      layout: {
        tabs: [
          { label: 'Who', fields: ['*'] },
          { label: 'Where', fields: ['address.street', 'address.city', 'address.zip'] },
        ],
      },
    });
    await click(button(form, 'Where'));
    expect(form.innerText).not.to.contain('Address');
    await click(button(form, 'Who'));
    await save();
    expect(form.innerText).to.match(/Address\s+This field is required/);
    expect(focused()).to.equal('Street');
  });

  it('makes a described fieldset of a group with a label', async () => {
    const layout = [{ label: 'Name', description: '<i>In full</i>', fields: ['last', 'first'] }];
    const { form } = await mount({ model, layout });
    expect(visible(named(form, 'Name'))).to.eql(['Last', 'First']);
    expect(descriptionOf(named(form, 'Name'))).to.equal('<i>In full</i>');
  });

  it('sets columns side by side, and stacks them where it is narrow', async function () {
    const { form } = await mount({ model, layout: { columns: ['first', 'last'] } });
    const top = (name) => named(form, name).getBoundingClientRect().top;
    expect(top('First')).to.equal(top('Last'));
    if (!(await resize(320))) this.skip();
    const [first, last] = [top('First'), top('Last')];
    await resize(800);
    expect(first).to.be.below(last);
  });

  it('takes in the fields that a schema’s condition adds, named or not, at any depth', async () => {
    const extra = (properties) => ({
      if: { properties: { more: { const: true } }, required: ['more'] },
      then: { properties },
    });
    const inner = object({ more: { type: 'boolean' } }, extra({ floor: text, door: text }));
    const { form } = await mount({
      model: object({ more: { type: 'boolean' }, inner }, extra({ why: text, how: text })),
      value: { inner: {} },
      layout: [{ label: 'Extra', fields: ['how', 'inner.door'] }, 'inner.more'],
    });
    expect(form.innerText).not.to.contain('Extra');
    form.value.inner.more = true;
    await form.updateComplete;
    expect(visible(form)).to.eql(['Door', 'More', 'More', 'Floor']);
    form.value.more = true;
    form.value.inner.more = false;
    await form.updateComplete;
    expect(visible(form)).to.eql(['How', 'More', 'More', 'Why']);
  });

  it('keeps a hidden field hidden, and reaches any key by an array', async () => {
    const { form } = await mount({
      model: object({
        a: text,
        id: { ...text, 'x-tie': { hidden: true } },
        '*': { ...text, title: 'Star' },
      }),
      layout: ['id', { field: ['*'] }],
    });
    expect(visible(form)).to.eql(['Star', 'A']);
  });

  it('shows a member of an object that would otherwise wait behind Add', async () => {
    const many = object(Object.fromEntries([...'abcdefghijklmn'].map((key) => [key, text])));
    const { form } = await mount({ model: object({ many }), value: {}, layout: ['many.n'] });
    await type(named(form, 'N'), 'x');
    expect(form.value).to.eql({ many: { n: 'x' } });
    form.reset();
    await form.updateComplete;
    expect(visible(form)[0]).to.equal('N');
    expect(form.value).to.eql({});
  });

  it('shows an object of the wrong type as it is', async () => {
    const { form } = await mount({ model, value: { address: 7 }, layout: ['address.city'] });
    await form.validate();
    expect(shownIssues(form)).to.have.length(1);
    form.value.address = { city: 'Oslo' };
    await form.updateComplete;
    expect(visible(form)).to.eql(['City', 'First', 'Last', 'Street', 'Zip', 'Note']);
  });

  it('touches nothing on the page outside the field that is typed in', async () => {
    const { form } = await mount({
      model,
      value: { address: {} },
      layout: [
        { summary: true },
        { tabs: [{ label: 'A', fields: [{ columns: ['first', 'address.city'] }] }] },
        { field: 'note', when: { first: { not: 'x' } } },
      ],
    });
    const records = [];
    const observer = new MutationObserver((list) => records.push(...list));
    observer.observe(form, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    await type(named(form, 'First'), 'Ada');
    const field = named(form, 'First').parentElement;
    expect(records.filter(({ target }) => !field.contains(target))).to.have.length(0);
    observer.disconnect();
  });
});

describe('Changing the layout of a live form', () => {
  it('rearranges it, and keeps the value, the history and the focus', async () => {
    const { form } = await mount({ model, value: {} });
    await type(named(form, 'Last'), 'King');
    const tabs = [
      { label: 'A', fields: ['*'] },
      { label: 'B', fields: ['last', 'address.zip'] },
    ];
    for (const [layout, shown] of [
      [
        ['note', 'last'],
        ['Note', 'Last', 'First', 'Street', 'City', 'Zip'],
      ],
      [{ tabs }, ['Last', 'Zip']],
      [undefined, ALL],
    ]) {
      form.layout = layout;
      await form.updateComplete;
      expect(visible(form)).to.eql(shown);
      expect(focused()).to.equal('Last');
    }
    expect(form.value).to.eql({ last: 'King' });
    expect(form.undo()).to.equal(true);
  });

  it('leaves the open tab open for an equal layout', async () => {
    const layout = () => ({
      tabs: ['first', 'last'].map((key) => ({ label: key, fields: [key] })),
    });
    const { form } = await mount({ model: object({ first: text, last: text }), layout: layout() });
    await click(button(form, 'last'));
    form.layout = layout();
    await form.updateComplete;
    expect(visible(form)).to.eql(['Last']);
  });

  it('works together with a change of model', async () => {
    const { form, errors } = await mount({ model, layout: ['note'] });
    Object.assign(form, { model: object({ a: text, b: text }), layout: ['b'] });
    await form.updateComplete;
    expect(visible(form)).to.eql(['B', 'A']);
    expect(errors).to.eql([]);
  });

  it('waits for a model that is still on its way', async () => {
    const { form, errors } = await mount({ model, layout: ['note'] });
    const schema = new Blob([JSON.stringify(object({ a: text, b: text }))]);
    Object.assign(form, { model: undefined, src: URL.createObjectURL(schema), layout: ['b'] });
    await form.updateComplete;
    expect(visible(form)).to.eql(['B', 'A']);
    expect(errors).to.eql([]);
  });
});

describe('A mistake in a layout', () => {
  const lines = { type: 'array', items: object({ item: text }) };
  const withLines = object({ ...model.properties, lines });
  for (const [layout, code, words] of [
    [['frist'], 'unknown-path', 'Did you mean "first"?'],
    [['address.cty'], 'unknown-path', 'Did you mean "city"?'],
    [{ field: 'note', when: { lats: 'x' } }, 'unknown-path', 'Did you mean "last"?'],
    [{ table: 'lines', order: ['itme'] }, 'unknown-path', 'Did you mean "item"?'],
    [[{ colums: [] }], 'bad-layout', 'layout[0] can\'t have "colums". Did you mean "columns"?'],
    [[{ fields: [{ fields: [], lable: 'x' }] }], 'bad-layout', 'Did you mean "label"?'],
    [[{ label: 'x' }], 'bad-layout', 'needs one of'],
    [[{ fields: [], tabs: [] }], 'bad-layout', 'has both'],
    [[{ columns: 'first' }], 'bad-layout', 'layout[0].columns must be an array'],
    [[{ tabs: ['first'] }], 'bad-layout', 'tabs[0] needs a "label"'],
    [[{ field: 'note', when: 'first' }], 'bad-layout', 'when must be'],
    [{ field: 'note', when: { first: { minLenght: 2 } } }, 'bad-layout', 'mean "minLength"?'],
    [{ field: 'note', when: { first: () => true } }, 'bad-layout', 'is a function'],
    [[7], 'bad-layout', 'must be a path'],
    [['first', { fields: ['first'] }], 'bad-layout', '"first" twice'],
    [['*', '*'], 'bad-layout', '"*" twice'],
    [{ fields: ['*'], when: { first: 'x' } }, 'bad-layout', 'under a condition'],
    [{ field: 'address', when: { 'address.zip': {} } }, 'bad-layout', 'condition on itself'],
    [{ table: 'address' }, 'bad-layout', 'list of objects'],
  ]) {
    it(`is shown and reported for ${JSON.stringify(layout)}`, async () => {
      const { form, errors } = await mount({ model: withLines, layout });
      expect(errors.map((error) => [error.name, error.code])).to.eql([['FormtieError', code]]);
      expect(form.textContent).to.contain(words);
    });
  }

  it('blocks a submit, and is gone with the next layout', async () => {
    const value = { first: 'Ada' };
    const { form, save, errors } = await mount({ model, value, layout: ['note'] });
    form.layout = ['nope'];
    await form.updateComplete;
    expect(errors).to.have.length(1);
    expect(visible(form)).to.eql([]);
    expect(await save()).to.equal(false);
    form.layout = [];
    await form.updateComplete;
    expect(visible(form)).to.eql(ALL);
    expect(named(form, 'First').value).to.equal('Ada');
  });
});
