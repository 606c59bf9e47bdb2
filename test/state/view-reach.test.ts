import { expect } from 'chai';
import { observe, WidgetFactory, widgets } from '../../src/index.js';
import { mount } from '../support/mount.js';
import { named, retype, type } from '../support/person.js';

async function shown(form, label) {
  await form.updateComplete;
  return named(form, label).value;
}

describe('the reach of a live view', () => {
  it('shows, and undoes, what a method writes to its argument', async () => {
    class Account {
      balance = 5;
      payInto(pot) {
        pot.total += this.balance;
        this.balance = 0;
      }
    }
    const { form } = await mount({ value: { account: new Account(), pot: { total: 1 } } });
    form.value.account.payInto(form.value.pot);
    expect(await shown(form, 'Total')).to.equal('6');
    form.undo();
    expect([await shown(form, 'Total'), await shown(form, 'Balance')]).to.eql(['1', '5']);
  });

  it('gives a view of what an async method resolves to', async () => {
    class Order {
      line = { quantity: 1 };
      async find() {
        return this.line;
      }
    }
    const { form } = await mount({ value: new Order() });
    const line = await form.value.find();
    await form.updateComplete;
    line.quantity = 7;
    expect(await shown(form, 'Quantity')).to.equal('7');
  });

  it('follows objects that are kept in a Map or a Set', async () => {
    const value = { count: 1 };
    const { form } = await mount({ value });
    observe(new Map([['a', value]])).forEach((item) => item.count++);
    expect(await shown(form, 'Count')).to.equal('2');
    class Shelf {
      items = new Set([value]);
      restock() {
        for (const item of this.items) item.count = 9;
      }
    }
    observe(new Shelf()).restock();
    expect(await shown(form, 'Count')).to.equal('9');
    const [[, entry]] = observe(new Map([['a', value]])).entries();
    const [key] = observe(new Set([value])).keys();
    expect(entry).to.equal(form.value);
    expect(key).to.equal(form.value);
  });

  it('keeps the label of a Set current, and a getter that reads it', async () => {
    class Post {
      tags = new Set(['a']);
      get count() {
        return this.tags.size;
      }
    }
    const value = new Post();
    const { form } = await mount({ value });
    form.value.tags.add('b');
    expect(await shown(form, 'Tags')).to.contain('b');
    expect(await shown(form, 'Count')).to.equal('2');
    value.tags.add('c');
    form.refresh();
    expect(await shown(form, 'Tags')).to.contain('c');
  });

  it('does not draw a Set again because its widget reads it', async () => {
    class Post {
      tags = new Set(['a']);
      count() {
        return this.tags.size;
      }
    }
    const post = observe(new Post());
    let drawings = 0;
    const own = new WidgetFactory(widgets);
    own.register(Set, {
      render: () => ++drawings < 50 && `${post.tags.has('a')} ${post.count()}`,
    });
    await mount({ value: post, widgets: own });
    await new Promise((resolve) => setTimeout(resolve));
    expect(drawings).to.be.within(1, 3);
  });

  it('takes typing for one step, although a method that only reads runs between the keys', async () => {
    class Note {
      text = '';
      words() {
        return this.text.split(' ').length;
      }
    }
    const { form } = await mount({ value: new Note() });
    form.addEventListener('tie-change', () => queueMicrotask(() => form.value.words()));
    await type(named(form, 'Text'), 'abc');
    form.value.text = 'code';
    await form.updateComplete;
    await type(named(form, 'Text'), 'de');
    const undone = () => form.undo() && form.value.text;
    expect([undone(), undone(), undone(), undone()]).to.eql(['code', 'abc', '', false]);
  });

  it('hears of writes to an object whose view is held in #private state', async () => {
    class Holder {
      #inner;
      constructor(inner) {
        this.#inner = inner;
      }
      get inner() {
        return this.#inner;
      }
      set inner(inner) {
        this.#inner = inner;
      }
    }
    const inner = observe({ count: 1 });
    const { form } = await mount({ value: new Holder(inner) });
    inner.count = 2;
    expect(await shown(form, 'Count')).to.equal('2');
    await retype(named(form, 'Count'), '3');
    expect(inner.count).to.equal(3);
  });

  it('edits a class that extends EventTarget', async () => {
    class Store extends EventTarget {
      title = 'a';
    }
    const value = new Store();
    const { form } = await mount({ value });
    await retype(named(form, 'Title'), 'b');
    expect(form.changes()).to.eql([{ op: 'replace', path: '/title', value: 'b' }]);
    form.value.title = 'c';
    expect(await shown(form, 'Title')).to.equal('c');
  });
});
