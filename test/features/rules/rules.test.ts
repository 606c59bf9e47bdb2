import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import { mount, object } from '../../support/mount.js';
import {
  choose,
  click,
  descriptionOf,
  leave,
  named,
  pause,
  press,
  retype,
  shownIssues,
  type,
} from '../../support/person.js';

const text = { type: 'string' };
const withFields = (fields, rest) =>
  describeModel(object({ a: text, b: text, c: text }), { fields, ...rest });
const codes = (form) => form.issues.map(({ path, code }) => `${path.join('.')} ${code}`);

/** An async function that answers when the test says so. */
function remote() {
  const calls = [];
  const call = (...args) => new Promise((resolve, reject) => calls.push({ args, resolve, reject }));
  return { calls, call };
}

async function until(condition) {
  while (!condition()) await pause(5);
}

describe('issues', () => {
  it('show once a field is left, and clear as soon as they are mended', async () => {
    const { form } = await mount({ model: withFields({ a: { minLength: 3 } }), value: {} });
    await type(named(form, 'A'), 'x');
    expect([codes(form), shownIssues(form)]).to.eql([['a minLength'], []]);
    await leave();
    expect(descriptionOf(named(form, 'A'))).to.equal('Enter at least 3 characters.');
    await type(named(form, 'A'), 'yz');
    expect(shownIssues(form)).to.eql([]);
  });

  it('of a hidden field show on the group around it', async () => {
    const { form } = await mount({
      model: withFields({ a: { hidden: true, required: true } }),
      value: {},
    });
    await form.validate();
    expect(shownIssues(form)).to.eql(['A: This field is required.']);
  });

  it('follow their row through a move', async () => {
    const { form } = await mount({
      model: object({ n: { type: 'array', items: { type: 'number' } } }),
      value: { n: [1, 1] },
    });
    await type(named(form, 'N 1'), 'x');
    await click(named(form, 'Move down N 1'));
    expect([codes(form), named(form, 'N 2').value, named(form, 'N 1').value]).to.eql([
      ['n.1 type'],
      '1x',
      '1',
    ]);
  });
});

describe('rules', () => {
  it('may leave gaps in a list of messages', async () => {
    const validate = (name) => [name.length > 3 && 'Shorten it.', name !== '' || 'Fill it.', null];
    const model = describeModel({ name: '' }, { fields: { name: { validate } } });
    const { form } = await mount({ model, value: { name: 'Ada' } });
    expect(await form.validate()).to.eql([]);
    await type(named(form, 'Name'), 'm');
    expect(form.issues.map(({ message }) => message)).to.eql(['Shorten it.']);
  });

  it('run again when a field that they read changes, and not for others', async () => {
    let runs = 0;
    const validate = (value, { parent }) => (runs++, value === parent.a || 'They differ.');
    const { form } = await mount({
      model: withFields({ b: { validate } }),
      value: { a: 'x', b: 'x' },
    });
    await type(named(form, 'C'), 'zz');
    expect(runs).to.equal(1);
    await type(named(form, 'A'), 'y');
    expect(form.issues).to.eql([{ path: ['b'], code: 'custom', message: 'They differ.' }]);
    await press('Backspace');
    expect(form.issues).to.eql([]);
  });

  it('follow what they read through lists', async () => {
    const validate = (value, { root }) =>
      root.lines.reduce((sum, { n }) => sum + n, 0) <= value || 'Over budget.';
    const value = { budget: 5, lines: [{ n: 2 }] };
    const { form } = await mount({
      model: describeModel(undefined, { fields: { budget: { validate } } }),
      value,
    });
    form.value.lines.push({ n: 4 });
    expect(codes(form)).to.eql(['budget custom']);
    await form.updateComplete;
    form.value.lines[0].n = 1;
    expect(codes(form)).to.eql([]);
  });

  it('on an object put their issues on its members', async () => {
    const validate = ({ a, b }) => (a && !b ? { path: 'b', message: 'Needed with A.' } : []);
    const { form, save } = await mount({ model: withFields({}, { validate }), value: {} });
    await type(named(form, 'A'), 'x');
    expect([await save(), descriptionOf(named(form, 'B'))]).to.eql([false, 'Needed with A.']);
    await type(named(form, 'B'), 'x');
    expect(await save()).to.equal(true);
  });

  it('are debounced, shown as pending, and aborted when outdated', async () => {
    const { calls, call } = remote();
    const { form } = await mount({
      model: withFields({ a: { validate: call, debounce: 30 } }),
      value: {},
    });
    const box = named(form, 'A');
    for (const typed of ['x', 'xy']) {
      box.value = typed;
      box.dispatchEvent(new Event('input'));
    }
    expect(descriptionOf(box)).to.equal('Checking…');
    await until(() => calls.length);
    await type(box, 'z');
    await until(() => calls.length > 1);
    expect(calls.map(({ args: [value, { signal }] }) => [value, signal.aborted])).to.eql([
      ['xy', true],
      ['xyz', false],
    ]);
    calls[1].resolve('Taken.');
    calls[0].resolve(true);
    expect((await form.validate()).map(({ message }) => message)).to.eql(['Taken.']);
    expect(descriptionOf(box)).to.equal('Taken.');
  });

  it('that fail block the submit, tell the author, and get another try', async () => {
    const { calls, call } = remote();
    const { form, errors, save, posts } = await mount({
      model: withFields({ a: { validate: call } }),
      value: { a: 'x' },
    });
    calls[0].reject(new Error('offline'));
    await pause();
    expect([codes(form), errors.map(({ code }) => code)]).to.eql([
      ['a unchecked'],
      ['rule-failed'],
    ]);
    await save();
    calls[1].resolve(true);
    await until(() => posts.length);
    expect(form.issues).to.eql([]);
  });
});

describe('setIssues', () => {
  it('shows each issue on its field until that field is edited', async () => {
    const { form, native } = await mount({ model: withFields({}), value: {} });
    form.setIssues([
      { path: 'a', message: 'Taken.' },
      { path: ['b'], code: 'rude', message: 'Rude.' },
    ]);
    expect([codes(form), shownIssues(form), native.checkValidity()]).to.eql([
      ['a server', 'b rude'],
      ['Taken.', 'Rude.'],
      false,
    ]);
    await type(named(form, 'A'), 'x');
    expect(shownIssues(form)).to.eql(['Rude.']);
    form.setIssues([]);
    expect(form.issues).to.eql([]);
  });

  it('refuses a reply of another shape, and keeps the issues that it had', async () => {
    const { form } = await mount({ model: withFields({}), value: {} });
    form.setIssues([{ path: 'a', message: 'Taken.' }]);
    for (const reply of [{ b: 'Rude.' }, [{ loc: ['b'], msg: 'Rude.' }]]) {
      expect(() => form.setIssues(reply)).to.throw('{ path, message }');
    }
    expect(shownIssues(form)).to.eql(['Taken.']);
  });

  it('reads a JSON Pointer', async () => {
    const { form } = await mount({ value: { 'a/b': [{ c: '' }] } });
    form.setIssues([{ path: '/a~1b/0/c', message: 'No.' }]);
    expect([form.issues[0].path, descriptionOf(named(form, 'C'))]).to.eql([['a/b', 0, 'c'], 'No.']);
  });

  it('shows what has no field on the form, until anything is edited', async () => {
    const { form } = await mount({ model: withFields({}), value: {} });
    form.setIssues([{ message: 'Try later.' }, { path: 'other', message: 'Gone.' }]);
    expect(shownIssues(form)).to.eql(['Try later. Other: Gone.']);
    await type(named(form, 'C'), 'x');
    expect(form.issues).to.eql([]);
  });

  it('lets an issue about the whole form be answered by submitting again', async () => {
    const { form, save } = await mount({ model: withFields({}), value: {} });
    form.setIssues([{ message: 'Try later.' }]);
    expect([await save(), form.issues]).to.eql([true, []]);
  });
});

describe('choices that are loaded', () => {
  it('have failed when the answer is no list, and hold nothing up', async () => {
    for (const options of [() => ({ data: [] }), async () => ({ data: [] })]) {
      const model = describeModel({ city: '' }, { fields: { city: { options } } });
      const { form, errors } = await mount({ model });
      await form.validate();
      expect(errors.map(({ code }) => code)).to.eql(['rule-failed']);
      named(form, 'Try again');
    }
  });

  const setUp = async (value) => {
    const { calls, call } = remote();
    const model = withFields({ b: { options: ({ parent }) => call(parent.a) } });
    return { calls, ...(await mount({ model, value })) };
  };
  const offered = (form) => [...named(form, 'B').options].map((option) => option.text);

  it('show the value while loading, and follow the field that they depend on', async () => {
    const value = { a: 'no', b: 'Oslo' };
    const { form, calls } = await setUp(value);
    expect([named(form, 'B').value, descriptionOf(named(form, 'B')), form.issues]).to.eql([
      'Oslo',
      'Loading…',
      [],
    ]);
    calls[0].resolve(['Oslo', { value: 'BGO', label: 'Bergen' }]);
    await pause();
    await choose(named(form, 'B'), 'Bergen');
    await type(named(form, 'C'), 'x');
    expect([value.b, calls.length]).to.eql(['BGO', 1]);
    await retype(named(form, 'A'), 'se');
    calls[2].resolve(['Lund']);
    calls[1].resolve(['Stale']);
    await pause();
    expect([offered(form), value.b, codes(form)]).to.eql([['', 'Lund', 'BGO'], 'BGO', ['b enum']]);
  });

  it('no longer judge the value once others are on their way, so a submit waits', async () => {
    const { form, calls, save, posts } = await setUp({ a: 'se', b: 'Oslo' });
    calls[0].resolve(['Lund']);
    await until(() => form.issues.length);
    await retype(named(form, 'A'), 'no');
    expect([codes(form), await save()]).to.eql([[], false]);
    calls.at(-1).resolve(['Oslo']);
    await until(() => posts.length);
    expect(Object.fromEntries(posts[0])).to.include({ a: 'no', b: 'Oslo' });
  });

  it('say when they could not be loaded, and can be tried again', async () => {
    const { form, calls } = await setUp({});
    calls[0].reject(new Error('offline'));
    await pause();
    expect(descriptionOf(named(form, 'B'))).to.contain('The options could not be loaded.');
    await click(named(form, 'Try again'));
    calls[1].resolve(['Lund']);
    await pause();
    expect([offered(form), descriptionOf(named(form, 'B'))]).to.eql([['', 'Lund'], '']);
  });
});
