import { expect } from 'chai';
import { field, observe, raw } from '../../src/index.js';
import { mount } from '../support/mount.js';
import { allNamed, named } from '../support/person.js';

class Counter {
  #count = 0;
  @field() inner = { note: '' };
  @field() get count() {
    return this.#count;
  }
  add(step) {
    this.#count += step;
    this.inner.note = `added ${step}`;
    return this;
  }
  async addLater(step) {
    await Promise.resolve();
    this.add(step);
  }
}

describe('observe', () => {
  it('gives one view per object, and raw gives the object back', () => {
    const object = { list: [{}] };
    const view = observe(object);
    expect(observe(object)).to.equal(view);
    expect(observe(view)).to.equal(view);
    expect(raw(view)).to.equal(object);
    expect(raw(view.list[0])).to.equal(object.list[0]);
    expect([raw(5), observe('a'), observe(null)]).to.eql([5, 'a', null]);
  });

  it('adds nothing to the object', async () => {
    const object = { name: '' };
    await mount({ value: object });
    expect(Reflect.ownKeys(object)).to.eql(['name']);
  });

  it('never lets the object come to hold a view', () => {
    const object = { list: [{ n: 1 }, { n: 2 }], set: new Set(), map: new Map() };
    const view = observe(object);
    view.first = view.list[0];
    view.list = view.list.filter(Boolean).reverse();
    view.list.push(view.list[0]);
    view.list.sort((a, b) => a.n - b.n);
    view.wrapped = {
      deep: [{ item: view.list[0] }],
      set: new Set(view.list),
      map: new Map([[1, view.first]]),
    };
    view.set.add(view.first);
    view.map.set('a', view.first);
    Object.defineProperty(view, 'defined', { value: view.first, writable: true, enumerable: true });
    // A proxy can't be cloned.
    expect(structuredClone(object).defined).to.eql({ n: 1 });
  });

  it('finds an item in a list by its view or by itself', () => {
    const item = {};
    const list = observe([1, item]);
    expect([list.indexOf(item), list.indexOf(list[1]), list.includes(item)]).to.eql([1, 1, true]);
  });

  it('reads frozen objects, and leaves dates usable', () => {
    const view = observe(Object.freeze({ inner: Object.freeze({ n: 1 }), at: new Date(0) }));
    expect([view.inner.n, view.at.getTime(), JSON.stringify(view.inner)]).to.eql([1, 0, '{"n":1}']);
  });

  it('never writes to a prototype', () => {
    const object = {};
    observe(object)['__proto__'] = { flag: true };
    expect([Object.getPrototypeOf(object), object.flag]).to.eql([Object.prototype, undefined]);
  });

  it('carries what a method does to #private state to the page', async () => {
    const counter = observe(new Counter());
    const { form } = await mount({ value: counter });
    const { form: nested } = await mount({ value: counter.inner });
    expect(counter.add(2)).to.equal(counter);
    await form.updateComplete;
    expect([named(form, 'Count').value, named(nested, 'Note').value]).to.eql(['2', 'added 2']);
    await counter.addLater(3);
    await form.updateComplete;
    expect(named(form, 'Count').value).to.equal('5');
  });

  it('carries every array method to the page', async () => {
    const { form } = await mount({ value: { tags: ['c', 'a'] } });
    const steps = [
      (list) => list.push('b'),
      (list) => list.sort(),
      (list) => list.unshift('z'),
      (list) => list.splice(1, 2, 'x'),
      (list) => list.reverse(),
      (list) => list.fill('f', 2),
      (list) => list.shift(),
      (list) => (list[0] = 'q'),
      (list) => (list.length = 0),
    ];
    for (const step of steps) {
      step(form.value.tags);
      await form.updateComplete;
      expect(allNamed(form, /^Tags \d/).map((box) => box.value)).to.eql(raw(form.value.tags));
    }
  });
});
