import { expect } from 'chai';
import { sendKeys } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import {
  allNamed,
  choose,
  click,
  descriptionOf,
  leave,
  named,
  nameOf,
  retype,
  shownIssues,
  type,
} from '../../support/person.js';
import { chooserOf, chosenIn, number, problemsOf, shownOf, text } from './form-state.js';

const add = (form) => click(named(form, /^Add/));

async function rename(form, index, key) {
  await retype(form.querySelectorAll('.tie-key')[index], key);
  await leave();
}

describe('a record', () => {
  const frees = {
    renamed: async (form) => {
      await retype(allNamed(form, 'Name')[1], 'c');
      await leave();
    },
    removed: (form) => click(named(form, 'Remove b')),
  };
  for (const [freed, free] of Object.entries(frees)) {
    it(`gives an entry a refused name once its holder is ${freed}, in the same step`, async () => {
      const value = { a: 'first', b: 'second' };
      const { form } = await mount({ model: { additionalProperties: { type: 'string' } }, value });
      await retype(allNamed(form, 'Name')[0], 'b');
      await leave();
      await free(form);
      expect([value.a, value.b, form.issues]).to.eql([undefined, 'first', []]);
      form.undo();
      expect(value).to.eql({ a: 'first', b: 'second' });
    });
  }

  for (const keyword of ['additionalProperties', 'unevaluatedProperties']) {
    it(`has keys added, renamed in place and removed, by ${keyword}`, async () => {
      const value = { id: 'x', a: 1, b: 2 };
      const { form } = await mount({ model: object({ id: text }, { [keyword]: number }), value });
      await add(form);
      await sendKeys({ type: 'c' });
      await leave();
      await retype(named(form, 'c'), '3');
      await rename(form, 0, 'z');
      expect(JSON.stringify(value)).to.equal('{"id":"x","z":1,"b":2,"c":3}');
      await click(allNamed(form, /^Remove/)[1]);
      expect(value).to.eql({ id: 'x', z: 1, c: 3 });
    });
  }

  it('refuses a key that is in use, and loses neither value', async () => {
    const value = { a: 1, b: 2 };
    const { form } = await mount({ model: { additionalProperties: number }, value });
    await rename(form, 0, 'b');
    expect([value, await problemsOf(form)]).to.eql([{ a: 1, b: 2 }, ['a duplicateKey']]);
    await rename(form, 0, 'c');
    expect([value, await problemsOf(form)]).to.eql([{ c: 1, b: 2 }, []]);
  });

  it('stores a key named __proto__ as data', async () => {
    const value = { a: { flag: 1 } };
    const { form } = await mount({
      model: { additionalProperties: object({ flag: number }) },
      value,
    });
    await rename(form, 0, '__proto__');
    expect([Object.keys(value), value.flag]).to.eql([['__proto__'], undefined]);
  });

  it('starts a key as its pattern asks, and says when a name fits none', async () => {
    const value = {};
    const model = {
      type: 'object',
      patternProperties: { '^x-': number },
      additionalProperties: false,
    };
    const { form } = await mount({ model, value });
    await add(form);
    await add(form);
    expect([value, await problemsOf(form)]).to.eql([{ 'x-key': 0, 'x-key2': 0 }, []]);
    await rename(form, 0, 'y');
    expect(await problemsOf(form)).to.eql(['y propertyNames']);
  });

  it('checks keys by propertyNames, and offers those of an enum', async () => {
    const value = { en: 'a' };
    const model = {
      propertyNames: { enum: ['en', 'de'] },
      additionalProperties: text,
      maxProperties: 2,
    };
    const { form } = await mount({ model, value });
    await add(form);
    expect([value, allNamed(form, /^Add/)]).to.eql([{ en: 'a', de: '' }, []]);
    await rename(form, 1, 'xx');
    expect(await problemsOf(form)).to.eql(['xx propertyNames']);
  });

  it('is made, with the objects around it, by its first entry', async () => {
    const value = {};
    const model = object({
      outer: object({ env: { type: 'object', additionalProperties: text } }),
    });
    await add((await mount({ model, value })).form);
    expect(value).to.eql({ outer: { env: { key: '' } } });
  });

  it('lets a key that is not allowed be removed', async () => {
    const value = { a: '', extra: 1 };
    const { form } = await mount({
      model: object({ a: text }, { additionalProperties: false }),
      value,
    });
    expect(await problemsOf(form)).to.eql(['extra additionalProperties']);
    await click(named(form, /^Remove/));
    expect([value, allNamed(form, /^Add/)]).to.eql([{ a: '' }, []]);
  });

  it('keeps a key that it does not describe, unseen', async () => {
    const value = { a: '', extra: 1 };
    const { form } = await mount({ model: object({ a: text }), value });
    await type(named(form, 'A'), 'x');
    expect([value, form.querySelectorAll('input').length]).to.eql([{ a: 'x', extra: 1 }, 1]);
  });
  it('offers Add only while one of its listed names is free', async () => {
    const propertyNames = { enum: ['en', 'de'] };
    const value = { en: 'Yes' };
    const { form } = await mount({ model: { propertyNames, additionalProperties: text }, value });
    await add(form);
    expect([value, allNamed(form, /^Add/)]).to.eql([{ en: 'Yes', de: '' }, []]);
    await click(named(form, 'Remove en'));
    expect(allNamed(form, /^Add/)).to.have.length(1);
  });
});

describe('a tuple', () => {
  const places = [
    { ...text, title: 'City' },
    { ...number, title: 'Size' },
  ];
  const spellings = {
    prefixItems: (rest) => ({ type: 'array', prefixItems: places, items: rest }),
    'a list of items': (rest) => ({ type: 'array', items: places, additionalItems: rest }),
    unevaluatedItems: (rest) => ({ type: 'array', prefixItems: places, unevaluatedItems: rest }),
  };
  for (const [spelling, tuple] of Object.entries(spellings)) {
    it(`has a control for each place and no holes, by ${spelling}`, async () => {
      const value = {};
      const { form } = await mount({ model: object({ it: tuple(false) }), value });
      await type(named(form, 'Size'), '5');
      const buttons = allNamed(form, /^(Add|Remove|Move)/).map(nameOf);
      expect([value.it, buttons]).to.eql([['', 5], ['Remove It']]);
    });

    it(`takes further rows, by ${spelling}`, async () => {
      const value = ['Oslo', 5];
      const { form } = await mount({ model: tuple({ type: 'boolean' }), value });
      await add(form);
      expect([value, allNamed(form, /^Remove/).length]).to.eql([['Oslo', 5, false], 1]);
    });
  }

  it('does not pass off a number of its own for a place that was skipped', async () => {
    const prefixItems = ['North', 'East'].map((title) => ({ ...number, title }));
    const value = {};
    const { form, save } = await mount({ model: object({ at: { prefixItems } }), value });
    await type(named(form, 'East'), '5');
    expect([named(form, 'North').value, await save()]).to.eql(['', false]);
    expect(await problemsOf(form)).to.eql(['at 0 required']);
    await type(named(form, 'North'), '0');
    expect([value, await save()]).to.eql([{ at: [0, 5] }, true]);
  });

  it('that holds itself opens one level at a time', async () => {
    const model = { type: 'array', prefixItems: [text, { $ref: '#' }], items: false };
    const value = ['a'];
    const { form } = await mount({ model, value });
    await add(form);
    expect([value, form.querySelectorAll('input').length]).to.eql([['a', []], 2]);
  });
});

describe('any JSON value', () => {
  for (const anything of [true, {}]) {
    it(`is built up from nothing under ${JSON.stringify(anything)}`, async () => {
      const value = {};
      const { form } = await mount({ model: object({ it: anything }), value });
      await choose(chooserOf(form, 'It'), 'List');
      await add(form);
      await choose(chooserOf(form, 'It 1'), 'Number');
      await retype(named(form, 'It 1'), '1.5');
      expect([value, await problemsOf(form)]).to.eql([{ it: [1.5] }, []]);
    });
  }

  it('opens each member as what it is', async () => {
    const value = { a: [1, null], b: { c: true }, d: '' };
    const { form } = await mount({ model: true, value });
    expect(
      allNamed(form, /^Kind of/)
        .map(chosenIn)
        .join(),
    ).to.equal('Group,List,Number,None,Group,Yes or no,Text');
    await click(named(form, 'c'));
    expect(value).to.eql({ a: [1, null], b: { c: false }, d: '' });
  });

  it('is refused by the schema false', async () => {
    const { form } = await mount({ model: false, value: 1 });
    expect([(await form.validate()).length, shownIssues(form).length]).to.eql([1, 1]);
  });
});

describe('the root', () => {
  it('may be a list', async () => {
    const value = [];
    const { form } = await mount({ model: { type: 'array', items: number, minItems: 1 }, value });
    expect(await problemsOf(form)).to.eql(['minItems']);
    await add(form);
    await sendKeys({ type: '4' });
    expect([value, await problemsOf(form)]).to.eql([[4], []]);
  });

  it('may be a scalar', async () => {
    const { form, save, submits } = await mount({ model: { ...number, title: 'Age' }, value: 3 });
    await type(named(form, 'Age'), '0');
    await save();
    expect([form.value, submits]).to.eql([30, [30]]);
  });

  it('may be a union, which a form with no value does not submit unchosen', async () => {
    const oneOf = ['a', 'b'].map((tag) => object({ tag: { const: tag } }, { required: ['tag'] }));
    expect(await problemsOf((await mount({ model: { oneOf } })).form)).to.eql(['tag required']);
  });
});

describe('annotations', () => {
  it('make a field read-only, secret, deprecated or suggestive', async () => {
    const model = object({
      id: { ...text, readOnly: true },
      secret: { ...text, writeOnly: true },
      fax: { ...text, deprecated: true },
      city: { ...text, examples: ['Oslo'] },
      story: { ...text, 'x-tie': { widget: 'textarea' } },
    });
    const value = { id: '1' };
    const { form } = await mount({ model, value });
    await type(named(form, 'Id'), '2');
    expect(value.id).to.equal('1');
    expect(named(form, 'Secret').type).to.equal('password');
    expect(descriptionOf(named(form, 'Fax'))).to.equal('Deprecated.');
    expect(named(form, 'City').list.options[0].value).to.equal('Oslo');
    expect(named(form, 'Story').localName).to.equal('textarea');
  });
});

describe('an absent optional object', () => {
  const required = (member) => object({ member }, { required: ['member'] });
  const tagged = (tag) => required({ const: tag });
  const pick = (form) => choose(named(form, 'Member'), 'a');
  const begun = {
    'a required select': [required({ enum: ['a', 'b'] }), pick],
    'a tag': [{ oneOf: [tagged('a'), tagged('b')] }, pick],
    'a required list': [
      required({ type: 'array', items: { type: 'string' } }),
      (form) => click(named(form, 'Add Member')),
    ],
    'a place of a tuple': [
      { prefixItems: [{ type: 'string' }, { type: 'string' }], minItems: 2 },
      (form) => type(named(form, 'Extra 1'), 'a'),
    ],
  };
  for (const [member, [extra, begin]] of Object.entries(begun)) {
    it(`can be removed again after ${member} has made it`, async () => {
      const value = {};
      const { form } = await mount({ model: object({ extra }), value });
      expect(allNamed(form, 'Remove Extra')).to.eql([]);
      await begin(form);
      await click(named(form, 'Remove Extra'));
      expect([value, form.issues]).to.eql([{}, []]);
    });
  }

  it('goes again when its required select is set back to blank', async () => {
    const value = { extra: { member: 'a' } };
    const model = object({ extra: required({ enum: ['a', 'b'] }) });
    const { form } = await mount({ model, value, layout: ['extra.member'] });
    await choose(named(form, 'Member'), '');
    expect(value).to.eql({});
  });

  it('that is at fault gives the focus to a member, not to its Remove button', async () => {
    const model = object({ extra: { ...required({ enum: ['a'] }), minProperties: 2 } });
    const value = { extra: { member: 'a' } };
    const { form, save } = await mount({ model, value, layout: ['extra.member'] });
    await save();
    expect(document.activeElement === named(form, 'Member')).to.equal(true);
  });

  const many = (count, each) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, each]));

  it('is open if it is small', async () => {
    const { form } = await mount({ model: object({ it: object(many(3, text)) }), value: {} });
    expect([shownOf(form, 'F0'), allNamed(form, /^Add/)]).to.eql([['F0'], []]);
  });

  it('waits behind an Add button if it is large, and folds again when removed', async () => {
    const value = {};
    const { form } = await mount({ model: object({ it: object(many(20, text)) }), value });
    expect(shownOf(form, 'F0')).to.eql([]);
    await add(form);
    await type(named(form, 'F0'), 'x');
    expect(value).to.eql({ it: { f0: 'x' } });
    await click(named(form, /^Remove/));
    expect([value, shownOf(form, 'F0')]).to.eql([{}, []]);
  });

  it('waits behind an Add button if it is one of many', async () => {
    const { form } = await mount({ model: object(many(10, object({ a: text }))), value: {} });
    expect([shownOf(form, 'A'), allNamed(form, /^Add/).length]).to.eql([[], 10]);
  });
});
