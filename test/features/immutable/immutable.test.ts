import { expect } from 'chai';
import { raw } from '../../../src/index.js';
import { mount, object } from '../../support/mount.js';
import { click, named, retype, shownIssues, type } from '../../support/person.js';

const text = { type: 'string' };
const rows = { type: 'array', items: object({ n: { type: 'integer' } }) };
const order = object({ title: text, rows });
const person = object(
  { name: text, mail: text, age: { type: 'integer' } },
  { required: ['name', 'mail'] },
);

function freeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

describe('an immutable form', () => {
  it('hands out new roots that share what did not change', async () => {
    const value = { title: 'a', rows: [{ n: 1 }, { n: 2 }], unseen: { at: new Date(0) } };
    const before = structuredClone(value);
    const { form, changes, submits, save } = await mount({ model: order, value, immutable: true });
    await type(named(form, 'Title'), 'b');
    form.value.rows[1].n = 3;
    await save();
    const [first, second] = changes.map(({ root }) => root);
    expect([value, first.title, first.rows[1].n, second.rows[1].n]).to.eql([before, 'ab', 2, 3]);
    expect(first.rows).to.equal(value.rows);
    expect(second.rows[0]).to.equal(value.rows[0]);
    expect(second.unseen).to.equal(value.unseen);
    expect(submits[0]).to.equal(second);
  });

  it('edits a frozen value without being asked, while the page freezes all that it gets', async () => {
    const value = freeze({ title: 'a', rows: [{ n: 1 }] });
    const { form, errors, submits, save } = await mount({ model: order, value });
    form.addEventListener('tie-change', ({ detail }) => {
      freeze([detail.value, detail.previous]);
      form.value = freeze(detail.root);
    });
    await type(named(form, 'Title'), 'b');
    await click(named(form, 'Add Rows'));
    await type(document.activeElement, '7');
    await save();
    expect([errors, submits]).to.eql([[], [{ title: 'ab', rows: [{ n: 1 }, { n: 7 }] }]]);
    form.reset();
    expect(raw(form.value)).to.eql(value);
  });

  const echoes = {
    itself: (root) => root,
    frozen: freeze,
    cloned: (root) => structuredClone(root),
  };
  for (const [name, echo] of Object.entries(echoes)) {
    for (const lag of [0, 2]) {
      it(`keeps text, issues and history when a root comes back ${name}, ${lag} keys late`, async () => {
        const { form, save } = await mount({ model: person, value: { age: 36 }, immutable: true });
        const queue = [];
        form.addEventListener('tie-change', ({ detail }) => {
          if (queue.push(echo(detail.root)) > lag) form.value = queue.shift();
        });
        await save();
        await retype(named(form, 'Age'), '37 y');
        await type(named(form, 'Name'), 'Anna');
        for (const root of queue.splice(0)) form.value = root;
        await form.updateComplete;
        expect([named(form, 'Age').value, named(form, 'Name').value]).to.eql(['37 y', 'Anna']);
        expect([shownIssues(form).length, form.dirty]).to.eql([2, true]);
        expect([form.undo(), form.value.name]).to.eql([true, undefined]);
      });
    }
  }

  it('shares with the clone that came back', async () => {
    const value = { title: 'a', rows: [{ n: 1 }] };
    const { form, changes } = await mount({ model: order, value, immutable: true });
    await type(named(form, 'Title'), 'b');
    const clone = (form.value = structuredClone(changes[0].root));
    await type(named(form, 'Title'), 'c');
    expect(changes[1].root.rows).to.equal(clone.rows);
  });

  it('opens any other value, also the first one or a root that the page has altered', async () => {
    const value = { title: 'a' };
    const { form, changes } = await mount({ model: order, value, immutable: true });
    await type(named(form, 'Title'), 'b');
    form.value = Object.assign(changes[0].root, { title: 'AB' });
    expect([form.value.title, form.dirty]).to.eql(['AB', false]);
    form.value = value;
    form.value.title += '!';
    expect([form.value.title, value.title]).to.eql(['a!', 'a']);
  });

  it('keeps classes, #private state, sets and cycles', async () => {
    class Pet {
      #name = '';
      tags = new Set();
      owner;
      get name() {
        return this.#name;
      }
      set name(name) {
        this.#name = name.trim();
      }
    }
    const value = { pet: Object.assign(new Pet(), { name: 'Rex' }) };
    value.pet.owner = value;
    const model = object({ pet: object({ name: text }) });
    const { form, changes } = await mount({ model, value, immutable: true });
    form.value.pet.tags.add('good');
    await type(named(form, 'Name'), 'y');
    const { root } = changes.at(-1);
    expect([root.pet instanceof Pet, root.pet.name, root.pet.tags.size]).to.eql([true, 'Rexy', 1]);
    expect(root.pet.owner).to.equal(root);
    expect([value.pet.name, value.pet.tags.size]).to.eql(['Rex', 0]);
  });

  it('says so when an instance cannot be copied', async () => {
    class Account {
      #id;
      constructor({ id }) {
        this.#id = id;
      }
      get id() {
        return this.#id;
      }
    }
    const { form, errors } = await mount({ value: new Account({ id: 'a' }), immutable: true });
    expect([errors.length, form.querySelector('input')]).to.eql([1, null]);
    expect(errors[0].message).to.contain('new Account()');
  });

  it('leaves the value of a <tie-bind> alone too', async () => {
    const value = freeze({ city: 'Oslo' });
    const markup = '<tie-bind><input name="city" aria-label="City"></tie-bind>';
    const { form, changes } = await mount({ value }, markup);
    await retype(named(form, 'City'), 'Rome');
    expect(changes.at(-1).root).to.eql({ city: 'Rome' });
  });
});

describe('a form that edits in place', () => {
  it('gives its own object as the root', async () => {
    const value = { title: 'a' };
    const { form, changes } = await mount({ value });
    await type(named(form, 'Title'), 'b');
    expect(changes[0].root).to.equal(value);
  });
});
