import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { allNamed, click, named, type } from '../../support/person.js';

const text = { type: 'string' };
const isOn = { properties: { on: { const: true } } };
const shows = { properties: { on: { type: 'boolean' }, user: text } };

async function toggleTwice(form, between) {
  await click(named(form, 'On'));
  await between?.();
  await click(named(form, 'On'));
}

describe('a condition that is met and then no longer', () => {
  it('leaves a member that was an entry before', async () => {
    const value = { on: false, user: 'u' };
    const model = { type: 'object', required: ['on'], if: isOn, then: shows };
    const { form } = await mount({ model, value });
    await toggleTwice(form);
    expect([value, form.dirty]).to.eql([{ on: false, user: 'u' }, false]);
    expect(named(form, 'user').value).to.equal('u');
  });

  const model = object({ on: { type: 'boolean' } }, { if: isOn, then: shows });

  it('leaves a member that was kept unseen before', async () => {
    const value = { on: false, user: 'u' };
    await toggleTwice((await mount({ model, value })).form);
    expect(value).to.eql({ on: false, user: 'u' });
  });

  it('takes that member away if it was edited meanwhile, and brings it back', async () => {
    const value = { on: false, user: 'u' };
    const { form } = await mount({ model, value });
    await toggleTwice(form, () => type(named(form, 'User'), 'x'));
    expect(value).to.eql({ on: false });
    await click(named(form, 'On'));
    expect(value).to.eql({ on: true, user: 'ux' });
  });
});

describe('a key', () => {
  /** A value that counts how often anything reads its `watched` member. */
  function spied(members) {
    const reads = { count: 0 };
    const inner = new Proxy(members, {
      get: (target, key) => (key === 'watched' && reads.count++, target[key]),
    });
    return [inner, reads];
  }
  const when = (test, key) => ({ if: test, then: { properties: { [key]: text } } });
  const equals = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });

  it('re-checks the conditions that read its field, and no others', async () => {
    const [settings, reads] = spied({ note: 'a', watched: 'w' });
    const inSettings = (test) => ({ properties: { settings: test } });
    const model = object(
      { settings: object({ note: text, watched: text }) },
      {
        allOf: [
          when(inSettings(equals('note', 'abcd')), 'late'),
          when(inSettings(equals('watched', 'x')), 'other'),
        ],
      },
    );
    const { form } = await mount({ model, value: { settings } });
    // The first key records the whole value for undo.
    await type(named(form, 'Note'), 'b');
    reads.count = 0;
    await type(named(form, 'Note'), 'c');
    expect([reads.count, allNamed(form, 'Late').length]).to.eql([0, 0]);
    await type(named(form, 'Note'), 'd');
    expect(allNamed(form, 'Late')).to.have.length(1);
  });

  it('notices when the value comes to fit a second branch of a oneOf, and when it stops', async () => {
    const model = {
      oneOf: [
        object({ a: text, b: text }, { required: ['a'] }),
        object({ a: { ...text, maxLength: 2 }, c: text }, { required: ['b'] }),
      ],
    };
    const { form } = await mount({ model, value: { a: 'x' } });
    const codes = () => form.issues.map(({ code }) => code);
    await type(named(form, 'B'), 'y');
    expect(codes()).to.eql(['oneOf']);
    await type(named(form, 'A'), 'xx');
    expect(codes()).to.eql([]);
  });
});
