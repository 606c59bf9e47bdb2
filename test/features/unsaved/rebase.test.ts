import { expect } from 'chai';
import { describe as describeModel, raw } from '../../../src/index.js';
import { fixture, mount, object } from '../../support/mount.js';
import { allNamed, leave, named, press, retype, type } from '../../support/person.js';

const text = { type: 'string' };
const listOf = (more = {}) => ({ type: 'array', items: object({ who: text, pay: text }), ...more });
const model = object({ name: text, stock: { type: 'integer' }, rows: listOf() });
const json = (form) => JSON.parse(JSON.stringify(form.value));
const notice = (form) => form.querySelector('.tie-notice')?.textContent;

async function rebase(form, newer) {
  form.rebase(newer);
  await form.updateComplete;
}

describe('rebase()', () => {
  for (const immutable of [false, true]) {
    it(`keeps the edit, and undo takes back only that${immutable ? ', if immutable' : ''}`, async () => {
      const value = { name: 'Kettle', stock: 1 };
      const { form, changes } = await mount({ model, value, immutable });
      await retype(named(form, 'Name'), 'Teapot');
      const newer = Object.freeze({ name: 'Kettle', stock: 2, audit: Object.freeze({ by: 'Cy' }) });
      await rebase(form, newer);
      expect(json(form)).to.eql({ ...newer, name: 'Teapot' });
      expect(changes.at(-1).root).to.eql({ ...newer, name: 'Teapot' });
      expect(form.changes()).to.eql([{ op: 'replace', path: '/name', value: 'Teapot' }]);
      expect([value.stock, named(form, 'Stock').value]).to.eql([immutable ? 1 : 2, '2']);
      while (form.undo());
      expect([json(form), form.dirty]).to.eql([newer, false]);
    });
  }

  it('opens a record with another id as a new value', async () => {
    const { form } = await mount({ model, value: { id: 1, name: 'Ann' } });
    await type(named(form, 'Stock'), '5');
    await rebase(form, { id: 2, name: 'Bob' });
    expect([json(form), form.undo()]).to.eql([{ id: 2, name: 'Bob' }, false]);
  });

  it('reports what is no record, and changes nothing', async () => {
    const { form, errors } = await mount({ model, value: { name: 'Ann' } });
    for (const wrong of [undefined, Promise.resolve({}), []]) await rebase(form, wrong);
    expect([json(form), errors.map(({ code }) => code)]).to.eql([
      { name: 'Ann' },
      Array(3).fill('bad-source'),
    ]);
  });

  const KEYS = { id: {}, _id: {}, uuid: { 'x-tie': { rowKey: 'uuid' } } };
  for (const [key, options] of Object.entries(KEYS)) {
    it(`follows a row by its ${key}, though it was moved and changed`, async () => {
      const row = (id, who, pay) => ({ [key]: id, who, pay });
      const value = { rows: [row('a', 'Ann', '1'), row('b', 'Bob', '1')] };
      const { form } = await mount({ model: object({ rows: listOf(options) }), value });
      const [ann] = value.rows;
      await retype(allNamed(form, 'Pay')[0], '90');
      await rebase(form, {
        rows: [row('c', 'Cy', '3'), row('b', 'Bob', '2'), row('a', 'Anna', '1')],
      });
      await press('0');
      expect(value.rows).to.eql([
        row('c', 'Cy', '3'),
        row('b', 'Bob', '2'),
        row('a', 'Anna', '900'),
      ]);
      expect([value.rows[2] === ann, notice(form)]).to.eql([true, undefined]);
    });
  }

  it("keeps the person's list whole, and says so, where a row with no key can't be told", async () => {
    const rows = () => [{ who: 'Ann' }, { who: 'Bob' }];
    const { form } = await mount({ model, value: { rows: rows() } });
    await type(allNamed(form, 'Pay')[0], '900');
    await rebase(form, { name: 'x', rows: [{ who: 'Bob' }, { who: 'Anna' }] });
    expect(json(form)).to.eql({ name: 'x', rows: [{ who: 'Ann', pay: '900' }, { who: 'Bob' }] });
    expect(notice(form)).to.contain('your version is kept: Rows.');
    form.markClean();
    expect(notice(form)).to.equal(undefined);
  });

  it('joins the tags that each has added, but never two edits of one list of numbers', async () => {
    const { form } = await mount({ value: { tags: ['a'], point: [1, 2, 3] } });
    form.value.tags.push('mine');
    form.value.point[1] = 5;
    await rebase(form, { tags: ['a', 'theirs'], point: [7, 2, 3] });
    expect(json(form)).to.eql({ tags: ['a', 'theirs', 'mine'], point: [1, 5, 3] });
  });

  const bank = object({ iban: text, bic: text }, { required: ['iban'] });
  const cash = object({ till: text }, { required: ['till'] });
  const ifGift = { if: { properties: { gift: { const: true } }, required: ['gift'] } };
  const gift = { type: 'boolean' };
  const HIDDEN = {
    'a branch': [
      object({ pay: { oneOf: [bank, cash] } }),
      { pay: { iban: 'N' } },
      { pay: { till: '4' } },
      'Bic',
    ],
    'a condition': [
      object({ gift }, { ...ifGift, then: object({ message: text }) }),
      { gift: true },
      { gift: false },
      'Message',
    ],
    'a condition further out': [
      object(
        { gift, card: object({ to: text }) },
        { ...ifGift, then: object({ card: object({ message: text }) }) },
      ),
      { gift: true, card: { to: 'Cy' } },
      { gift: false, card: { to: 'Cy' } },
      'Message',
    ],
  };
  for (const [name, [model, value, newer, label]] of Object.entries(HIDDEN)) {
    it(`names an edit that went with ${name}`, async () => {
      const { form } = await mount({ model, value: structuredClone(value) });
      await type(named(form, label), 'mine');
      await rebase(form, newer);
      expect([json(form), form.dirty, form.undo()]).to.eql([newer, false, false]);
      expect(notice(form)).to.contain(`could not be kept: ${label}.`);
    });
  }

  it('takes a choice that is an object for one value', async () => {
    const towns = () => [
      { name: 'Oslo', land: 'NO' },
      { name: 'Bergen', land: 'NO' },
      { name: 'Lund', land: 'SE' },
    ];
    const choices = towns();
    const town = { enum: choices };
    const value = { from: choices[0], to: choices[0] };
    const { form } = await mount({ model: object({ from: town, to: town }), value });
    form.value.to = choices[1];
    await rebase(form, { from: towns()[2], to: towns()[2] });
    expect([json(form), choices]).to.eql([{ from: towns()[2], to: towns()[1] }, towns()]);
  });

  it("keeps a class's instances, and text that can't be read", async () => {
    class Visit {
      id = 0;
      on = new Date(0);
      fee = 0;
    }
    const visit = (id, more = {}) => Object.assign(new Visit(), { id }, more);
    const value = { visits: [visit(1), visit(2)] };
    const { form } = await mount({ model: describeModel({ visits: [new Visit()] }, {}), value });
    await retype(allNamed(form, 'Fee')[0], 'a lot');
    await rebase(form, {
      visits: [visit(2, { fee: 2 }), visit(1, { on: new Date('2031-03-01'), fee: 9 })],
    });
    expect(allNamed(form, 'Fee').map((box) => box.value)).to.eql(['2', 'a lot']);
    expect(value.visits[1])
      .to.be.instanceOf(Visit)
      .and.deep.include({ id: 1, on: new Date('2031-03-01') });
  });
});

describe('markClean(submitted)', () => {
  async function open(properties = {}) {
    const page = await mount({ model, value: { name: 'a' }, ...properties });
    const events = [];
    page.form.addEventListener('tie-submit', (event) => events.push(event));
    const submit = async (typed) => {
      await type(named(page.form, 'Name'), typed);
      await press('Enter');
    };
    const markClean = async (submitted) => (
      page.form.markClean(submitted),
      page.form.updateComplete
    );
    return { ...page, events, submit, markClean };
  }
  const loaded = (form) => (form.reset(), form.value.name);

  for (const immutable of [false, true]) {
    it(`leaves what was typed since unsaved${immutable ? ', if immutable' : ''}`, async () => {
      const { form, events, submit, markClean } = await open({ immutable });
      await submit('b');
      await submit('c');
      await type(named(form, 'Name'), 'd');
      await markClean(events[0].detail.value);
      expect([form.value.name, form.dirty, loaded(form)]).to.eql(['abcd', true, 'ab']);
      await markClean(events[1].detail.value);
      await markClean(events[0].detail.value);
      expect(loaded(form)).to.equal('abc');
    });
  }

  it('takes a copy of what was submitted too, and keeps editing the same object', async () => {
    const { form, events, submit, markClean } = await open();
    await submit('b');
    const [value, copy] = [events[0].detail.value, structuredClone(events[0].detail.value)];
    await type(named(form, 'Name'), 'c');
    await markClean(copy);
    expect([form.dirty, loaded(form), raw(form.value) === value]).to.eql([true, 'ab', true]);
  });

  it('does nothing for a submit of an earlier value', async () => {
    const { form, events, submit, markClean } = await open();
    await submit('b');
    form.value = { name: 'other' };
    await type(named(form, 'Name'), '!');
    await markClean(events[0].detail.value);
    expect([form.dirty, loaded(form)]).to.eql([true, 'other']);
  });

  it("keeps what a colleague changed meanwhile out of the person's edits", async () => {
    const { form, events, submit, markClean } = await open();
    await submit('b');
    await rebase(form, { name: 'a', stock: 2 });
    await markClean(events[0].detail.value);
    expect([json(form), form.dirty]).to.eql([{ name: 'ab', stock: 2 }, false]);
  });
});

describe('new markup', () => {
  const script = (type, data) =>
    `<script type="application/${type}">${JSON.stringify(data)}</script>`;
  const page = (value, attributes = '') =>
    fixture(
      `<form ${attributes}><tie-form>${script('schema+json', model)}${script('json', value)}</tie-form></form>`,
    );
  const ready = async (root) => (
    await root.querySelector('tie-form').updateComplete,
    root.querySelector('tie-form')
  );

  async function morph(form, value) {
    form.querySelector('[type="application/json"]').textContent = JSON.stringify(value);
    form.requestUpdate();
    await form.updateComplete;
  }

  it('keeps unsaved edits on their rows', async () => {
    const rows = [{ who: 'Ann' }, { who: 'Bob' }];
    const form = await ready(page({ id: 1, rows }));
    await type(allNamed(form, 'Pay')[0], '900');
    await morph(form, { id: 1, stock: 2, rows: rows.toReversed() });
    expect(json(form)).to.eql({
      id: 1,
      stock: 2,
      rows: [{ who: 'Bob' }, { who: 'Ann', pay: '900' }],
    });
  });

  it('keeps none for another id, or another address', async () => {
    const root = page({ id: 1, stock: 1 }, 'action="/1"');
    const form = await ready(root);
    await type(named(form, 'Name'), 'for 1');
    await morph(form, { id: 2, stock: 1 });
    expect(json(form)).to.eql({ id: 2, stock: 1 });
    await type(named(form, 'Name'), 'for 2');
    root.firstChild.setAttribute('action', '/other/2');
    await morph(form, { id: 2, stock: 3 });
    expect(json(form)).to.eql({ id: 2, stock: 3 });
  });

  it('in a copy has what was undone since a save', async () => {
    const root = page({ name: 'Ann' });
    const form = await ready(root);
    await type(named(form, 'Name'), 'a');
    form.markClean();
    form.undo();
    root.innerHTML = root.innerHTML.replace('"Ann"', '"Anna"');
    expect(json(await ready(root))).to.eql({ name: 'Ann' });
  });

  it('in a copy that has the edits already takes a run of typing for one step', async () => {
    const root = page({ name: 'Ann' });
    await type(named(await ready(root), 'Name'), 'a');
    await leave();
    root.innerHTML = root.innerHTML.replace('"Ann"', '"Anna"');
    const form = await ready(root);
    await type(named(form, 'Stock'), '12');
    form.undo();
    expect(json(form)).to.eql({ name: 'Anna' });
  });

  it('in a copy gets no edits that were for another record', async () => {
    const root = page({ id: 1 });
    await type(named(await ready(root), 'Name'), 'for 1');
    root.innerHTML = root.innerHTML.replace('{"id":1}', '{"id":2}');
    expect(json(await ready(root))).to.eql({ id: 2 });
  });

  it("names the edit that a copy's newer value has overruled", async () => {
    const root = page({ name: 'Ann' });
    await type(named(await ready(root), 'Name'), 'a');
    await leave();
    root.innerHTML = root.innerHTML.replace('"Ann"', '"Cy"');
    const form = await ready(root);
    expect([form.value.name, notice(form)]).to.eql([
      'Cy',
      'This record has changed, so these edits of yours could not be kept: Name.',
    ]);
  });
});
