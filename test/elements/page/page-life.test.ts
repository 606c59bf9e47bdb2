import { expect } from 'chai';
import { raw, WidgetFactory } from '../../../src/index.js';
import { fixture, object } from '../../support/mount.js';
import { allNamed, choose, click, named, retype, shownIssues, type } from '../../support/person.js';

const text = { type: 'string' };
const scripts = (schema, value) =>
  `<script type="application/schema+json">${JSON.stringify(schema)}</script>
   <script type="application/json">${JSON.stringify(value)}</script>`;
const person = object({ name: text, age: { type: 'integer' } });
const posted = (page) => Object.fromEntries(new FormData(page.querySelector('form')));

async function ready(page) {
  const form = page.querySelector('tie-form, tie-bind');
  await form.updateComplete;
  return form;
}

async function open(schema, value) {
  const page = fixture(`<form><tie-form>${scripts(schema, value)}</tie-form></form>`);
  return [page, await ready(page)];
}

const reparse = (page) => void (page.innerHTML = `${page.innerHTML}`);
const copies = { cloned: (page) => page.replaceChildren(page.firstChild.cloneNode(true)), reparse };

for (const [name, copy] of Object.entries(copies)) {
  describe(`a copy of a form (${name})`, () => {
    it('is one live form, with the text, the focus and the loaded value', async () => {
      const [page, first] = await open(person, { name: 'Ann', age: 36 });
      await retype(named(first, 'Age'), 'old');
      await retype(named(first, 'Name'), 'Bea');
      named(first, 'Name').setSelectionRange(1, 1);
      copy(page);
      const form = await ready(page);
      expect([allNamed(form, 'Name').length, named(form, 'Age').value]).to.eql([1, 'old']);
      expect(document.activeElement).to.equal(named(form, 'Name'));
      expect([document.activeElement.selectionStart, posted(page).name]).to.eql([1, 'Bea']);
      form.reset();
      expect(posted(page)).to.eql({ name: 'Ann', age: '36' });
    });

    it('keeps what was typed in a <tie-bind>, with its field and its output', async () => {
      const page = fixture(`<form><tie-bind>${scripts(person, { name: 'Ann', age: 1 })}
        <input name="name" aria-label="Name"><tie-field path="age"></tie-field>
        <tie-output path="name"></tie-output></tie-bind></form>`);
      await retype(named(await ready(page), 'Name'), 'Bea');
      await type(named(page, 'Age'), '2');
      copy(page);
      await ready(page);
      await type(named(page, 'Name'), '!');
      expect([posted(page), allNamed(page, 'Age').length]).to.eql([{ name: 'Bea!', age: '12' }, 1]);
      expect(page.querySelector('tie-output').textContent).to.equal('Bea!');
    });

    it('keeps what was typed in markup that is its own value, and shows an issue once', async () => {
      const page = fixture(`<form><tie-bind><input name="a" value="1" aria-label="A">
        <input name="b" required aria-label="B"></tie-bind></form>`);
      await type(named(await ready(page), 'A'), '2');
      await page.querySelector('tie-bind').validate();
      copy(page);
      const form = await ready(page);
      await form.validate();
      expect([form.value.a, named(form, 'A').value, form.dirty]).to.eql(['12', '12', true]);
      expect(form.textContent.match(/required/g)).to.have.length(1);
    });
  });
}

describe('what a copy gets', () => {
  async function copied(page) {
    reparse(page);
    return ready(page);
  }

  /** A member's field, as a widget gets it. */
  async function fieldAt(form, key) {
    let found;
    const note = (field) => void (field.name === key && (found = field));
    form.widgets = new WidgetFactory(form.widgets).register(note, { tag: 'input' });
    await form.updateComplete;
    return found;
  }

  it('has rows that were added, moved and removed, each with what no field shows', async () => {
    const model = object({ rows: { type: 'array', items: object({ n: text }) } });
    const rows = [1, 2, 3].map((id) => ({ id, n: `n${id}` }));
    const [page, first] = await open(model, { rows });
    const list = await fieldAt(first, 'rows');
    list.children[0].remove();
    list.add().children[0].set('new');
    list.children[1].move(0);
    list.children[0].children[0].set('third');
    expect(raw((await copied(page)).value).rows).to.eql([
      { id: 3, n: 'third' },
      { id: 2, n: 'n2' },
      { n: 'new' },
    ]);
  });

  it('has branches, conditions, entries, choices and emptied fields, but no password', async () => {
    const model = object(
      {
        pay: {
          oneOf: [
            object({ iban: text }, { title: 'Bank' }),
            object({ card: text }, { title: 'Plastic' }),
          ],
        },
        extra: { type: 'object', additionalProperties: text },
        tags: { type: 'array', uniqueItems: true, items: { enum: ['p', 'q'] } },
        note: text,
        gift: { type: 'boolean' },
        secret: { ...text, format: 'password' },
      },
      { if: { required: ['gift'] }, then: object({ to: text }) },
    );
    const [page, first] = await open(model, { pay: { iban: 'x' }, extra: { a: '1' }, note: 'n' });
    await choose(first.querySelector('select'), 'Plastic');
    await click(named(first, 'q'));
    await click(named(first, 'Gift'));
    await type(named(first, 'To'), 'Cy');
    await retype(named(first, 'Note'));
    await type(named(first, 'Secret'), 'shh');
    const extra = await fieldAt(first, 'extra');
    extra.children[0].rename('b');
    extra.add().set('2');
    const { secret, ...expected } = structuredClone(raw(first.value));
    const form = await copied(page);
    expect([raw(form.value), secret, allNamed(form, 'Card').length]).to.eql([expected, 'shh', 1]);
  });

  it('goes into a value that a script gives later, in its own types', async () => {
    class Trip {
      id = Math.random();
      start = new Date('2031-03-01');
      seats = 1n;
    }
    const page = fixture('<tie-form></tie-form>');
    const first = Object.assign(page.firstChild, { value: new Trip() });
    await first.updateComplete;
    first.value.start = new Date('2032-04-05');
    await type(named(first, 'Seats'), '2');
    const trip = new Trip();
    await Object.assign(await copied(page), { value: trip }).updateComplete;
    expect([trip.start, trip.seats]).to.eql([new Date('2032-04-05'), 12n]);
  });

  it('stays out of a value that comes after the person has gone on', async () => {
    const page = fixture('<tie-form></tie-form><button>Edit</button>');
    await Object.assign(page.firstChild, { value: { note: '' } }).updateComplete;
    await type(named(page, 'Note'), 'for Ann');
    const form = await copied(page);
    await click(named(page, 'Edit'));
    await Object.assign(form, { value: { note: '' } }).updateComplete;
    expect(form.value.note).to.equal('');
  });

  it('gives way where the markup has a new value', async () => {
    const [page, first] = await open(person, { name: 'Ann', age: 1 });
    await retype(named(first, 'Name'), 'Bea');
    await retype(named(first, 'Age'), '2');
    page.innerHTML = page.innerHTML.replace('"Ann"', '"Cy"');
    await ready(page);
    expect(posted(page)).to.eql({ name: 'Cy', age: '2' });
  });
});

describe('a form that loses its controls', () => {
  it('has them back, with the text and the focus', async () => {
    const [page, form] = await open(person, { name: 'Ann' });
    await retype(named(form, 'Name'), 'Bea');
    form.innerHTML = scripts(person, { name: 'Ann' });
    await Promise.resolve();
    await form.updateComplete;
    expect([document.activeElement, posted(page).name]).to.eql([named(form, 'Name'), 'Bea']);
    expect(shownIssues(form)).to.eql([]);
  });
});

describe('a form that is moved to another window', () => {
  it('is styled, edits and submits there, and back home', async () => {
    const [page, form] = await open(person, { name: 'Ann' });
    const frame = fixture('<iframe></iframe>').firstChild;
    await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: '<p>' }));
    const native = page.firstChild;
    native.onsubmit = () => false;
    const submits = [];
    form.addEventListener('tie-submit', ({ detail }) => submits.push(detail.value.name));
    for (const parent of [frame.contentDocument.body, page]) {
      parent.append(native);
      await form.updateComplete;
      const box = form.querySelector('input');
      box.value += '!';
      box.dispatchEvent(new Event('input', { bubbles: true }));
      box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
      expect(getComputedStyle(form).display).to.equal('block');
    }
    expect(submits).to.eql(['Ann!', 'Ann!!']);
  });
});
