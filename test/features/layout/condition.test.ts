import { expect } from 'chai';
import fc from 'fast-check';
import { z } from 'zod';
import { raw } from '../../../src/index.js';
import { mount, object } from '../../support/mount.js';
import { click, named, retype, type } from '../../support/person.js';
import { focused, text, visible } from './page.js';

const flag = { type: 'boolean' };
const model = object({ news: flag, email: { ...text, minLength: 3 } }, { required: ['email'] });
const layout = ['news', { field: 'email', when: { news: true } }];
const subscribed = () => ({ news: true, email: 'a@b.c' });

describe('A value that a layout’s condition hides', () => {
  it('leaves the object, raises no issue, is not posted, and comes back', async () => {
    const { form, save, posts } = await mount({ model, layout, value: subscribed() });
    await click(named(form, 'News'));
    expect(visible(form)).to.eql(['News']);
    expect(focused()).to.equal('News');
    expect(form.value).to.eql({ news: false });
    expect(await save()).to.equal(true);
    expect(posts[0].map(([name]) => name)).not.to.include('email');
    await click(named(form, 'News'));
    expect(named(form, 'Email').value).to.equal('a@b.c');
    expect(form.dirty).to.equal(false);
  });

  it('is gone by the time that tie-change is heard', async () => {
    const { form } = await mount({ model, layout, value: subscribed() });
    const heard = [];
    form.addEventListener('tie-change', ({ detail }) =>
      heard.push([...detail.path, form.value.email]),
    );
    await click(named(form, 'News'));
    expect(heard).to.eql([
      ['news', undefined],
      ['email', undefined],
    ]);
  });

  it('is checked again once it is shown', async () => {
    const { form } = await mount({ model, layout, value: {} });
    expect(await form.validate()).to.eql([]);
    form.value.news = true;
    expect(form.issues.map(({ code }) => code)).to.eql(['required']);
  });

  it('stays in a value that is only opened, unchecked and unposted', async () => {
    const value = { news: false, email: 'x' };
    const { form, save, posts, changes } = await mount({ model, layout, value });
    expect(await save()).to.equal(true);
    expect(posts[0].map(([name]) => name)).not.to.include('email');
    form.value = subscribed();
    await form.updateComplete;
    form.value = value;
    await form.updateComplete;
    expect(value).to.eql({ news: false, email: 'x' });
    expect(changes).to.eql([]);
  });

  it('stays in an object that code puts in, and when a new layout hides it', async () => {
    const { form } = await mount({
      model: object({ inner: model }),
      value: { inner: { news: false, email: 'first' } },
    });
    form.layout = [{ field: 'inner.email', when: { 'inner.news': true } }];
    await form.updateComplete;
    expect(form.value.inner.email).to.equal('first');
    form.value.inner = subscribed();
    await form.updateComplete;
    form.value.inner = { news: false, email: 'second' };
    await form.updateComplete;
    expect(form.value.inner.email).to.equal('second');
  });

  it('comes back when the layout goes', async () => {
    const { form } = await mount({ model, layout, value: subscribed() });
    await click(named(form, 'News'));
    form.layout = undefined;
    await form.updateComplete;
    expect(form.value).to.eql({ news: false, email: 'a@b.c' });
    expect(named(form, 'Email').value).to.equal('a@b.c');
  });

  it('leaves and returns in the same step of the history as its cause', async () => {
    const { form } = await mount({ model, layout, value: subscribed() });
    await click(named(form, 'News'));
    form.undo();
    expect(form.value).to.eql(subscribed());
    expect(visible(form)).to.eql(['News', 'Email']);
    expect(form.undo()).to.equal(false);
    form.redo();
    expect(form.value).to.eql({ news: false });
    await click(named(form, 'News'));
    expect(form.value).to.eql(subscribed());
  });

  for (const [event, happen] of [
    ['a reset', (form) => form.reset()],
    ['another value is opened', (form) => (form.value = {})],
  ]) {
    it(`is forgotten after ${event}`, async () => {
      const { form } = await mount({ model, layout, value: {} });
      await click(named(form, 'News'));
      await type(named(form, 'Email'), 'secret');
      await click(named(form, 'News'));
      happen(form);
      await form.updateComplete;
      await click(named(form, 'News'));
      expect(form.value).to.eql({ news: true });
    });
  }

  it('gives way to what code wrote while it was hidden', async () => {
    const { form } = await mount({ model, layout, value: subscribed() });
    await click(named(form, 'News'));
    form.value.email = 'new@b.c';
    await click(named(form, 'News'));
    expect(form.value.email).to.equal('new@b.c');
  });

  it('takes its unreadable text along', async () => {
    const { form } = await mount({
      model: object({ news: flag, email: { type: 'number' } }),
      layout,
      value: { news: true, email: 1 },
    });
    await retype(named(form, 'Email'), 'x');
    await click(named(form, 'News'));
    await click(named(form, 'News'));
    expect(named(form, 'Email').value).to.equal('1');
    expect(form.issues).to.eql([]);
  });

  it('comes back as the same object, and an emptied optional object goes with it', async () => {
    const [home, pair] = [{ a: 'x' }, object({ a: text, b: text })];
    const { form } = await mount({
      model: object({ on: flag, home: pair, work: pair }),
      value: { on: true, home, work: { a: '1', b: '2' } },
      layout: { fields: ['home', 'work.a', 'work.b'], when: { on: true } },
    });
    await click(named(form, 'On'));
    expect(form.value).to.eql({ on: false });
    await click(named(form, 'On'));
    expect(form.value).to.eql({ on: true, home, work: { a: '1', b: '2' } });
    expect(raw(form.value).home).to.equal(home);
  });

  it('leaves a class with values of its own types', async () => {
    class Order {
      gift = true;
      note = 'Enjoy';
      ribbons = 1;
    }
    const value = Object.assign(new Order(), { note: 'Hi', ribbons: 3 });
    const { form } = await mount({
      value,
      layout: { fields: ['note', 'ribbons'], when: { gift: true } },
    });
    await click(named(form, 'Gift'));
    expect({ ...value }).to.eql({ gift: false, note: '', ribbons: 1 });
    await click(named(form, 'Gift'));
    expect({ ...value }).to.eql({ gift: true, note: 'Hi', ribbons: 3 });
  });

  it('comes back to a form that has no model', async () => {
    const { form, errors } = await mount({ layout, value: subscribed() });
    await click(named(form, 'News'));
    expect(form.value).to.eql({ news: false });
    await click(named(form, 'News'));
    expect(named(form, 'Email').value).to.equal('a@b.c');
    expect(errors).to.eql([]);
  });

  it('raises no issue from a Standard Schema', async () => {
    const schema = z.object({ news: z.boolean(), email: z.email() });
    const { form, save } = await mount({ model: schema, layout, value: subscribed() });
    await click(named(form, 'News'));
    expect(await save()).to.equal(true);
  });
});

describe('A condition', () => {
  it('compares dates and times with a limit', async () => {
    const cases = [
      ['2030-01-01', '2029-12-31', '2030-01-01'],
      ['2030-01-01', new Date('2029-12-31'), new Date('2030-01-02')],
      ['18:00', '09:30:00', '18:30:00'],
    ];
    for (const [minimum, early, late] of cases) {
      const layout = { field: 'note', when: { at: { minimum } } };
      const { form } = await mount({ value: { at: early, note: '' }, layout });
      expect(form.querySelector('[name=note]') === null).to.equal(true);
      form.value.at = late;
      await form.updateComplete;
      expect(form.querySelector('[name=note]') === null).to.equal(false);
    }
  });

  for (const [test, holdsFor, failsFor] of [
    [true, [true], [false, undefined, 'true']],
    [false, [false, undefined, null], [true, 0]],
    [0, [0], [undefined, '0']],
    ['a', ['a', ['b', 'a']], ['b', undefined, []]],
    [
      ['a', 2],
      ['a', 2],
      ['2', undefined],
    ],
    [{}, ['a', 0, false], ['', undefined, null, []]],
    [{ not: 'a' }, ['b', undefined], ['a']],
    [{ minimum: 18 }, [18], [17, undefined, null]],
  ]) {
    it(`tests for ${JSON.stringify(test)}`, async () => {
      const { form } = await mount({
        model: object({ x: {}, y: text }),
        layout: { field: 'y', when: { x: test } },
      });
      for (const x of [...holdsFor, ...failsFor]) {
        form.value = { x };
        await form.updateComplete;
        expect(visible(form).includes('Y'), JSON.stringify(x)).to.equal(holdsFor.includes(x));
      }
    });
  }

  it('needs all the tests of one of its sets, and goes by a default that is shown', async () => {
    const { form } = await mount({
      model: object({ a: { ...flag, default: true }, b: flag, c: flag, y: text }),
      value: {},
      layout: { field: 'y', when: [{ a: true, b: true }, { c: true }] },
    });
    const shows = [];
    for (const name of ['B', 'A', 'C']) {
      await click(named(form, name));
      shows.push(visible(form).includes('Y'));
    }
    expect(shows).to.eql([true, false, true]);
  });

  it('lets two fields exclude each other, even where both are filled in', async () => {
    const { form, errors } = await mount({
      model: object({ a: text, b: text }),
      value: { a: 'x', b: 'y' },
      layout: [
        { field: 'a', when: { b: null } },
        { field: 'b', when: { a: null } },
      ],
    });
    expect(visible(form)).to.eql(['B']);
    expect(errors).to.eql([]);
  });

  it('keeps a chain of conditions, the history and the page in step through any edits', async () => {
    const chain = object({ a: flag, b: flag, c: object({ d: flag, e: flag }) });
    const { form } = await mount({
      model: chain,
      layout: [
        { fields: ['c.d', 'c.e'], when: { b: true } },
        { field: 'b', when: { a: true } },
      ],
    });
    const start = fc.record({
      a: fc.boolean(),
      b: fc.boolean(),
      c: fc.record({ d: fc.boolean() }),
    });
    const moves = fc.array(fc.constantFrom('A', 'B', 'D', 'E', 'undo', 'redo'), { maxLength: 12 });
    const property = fc.asyncProperty(start, moves, async (loaded, steps) => {
      const value = structuredClone(loaded);
      form.value = value;
      await form.updateComplete;
      expect(value).to.eql(structuredClone(loaded));
      for (const step of steps) {
        if (step in form) form[step]();
        else if (visible(form).includes(step)) named(form, step).click();
        await form.updateComplete;
        const expected = value.a ? (value.b ? 'DEBA' : 'BA') : 'A';
        expect(visible(form).join('')).to.equal(expected);
      }
      while (form.undo());
      expect(value).to.eql(structuredClone(loaded));
    });
    await fc.assert(property, { seed: 6, numRuns: 60 });
  });
});
