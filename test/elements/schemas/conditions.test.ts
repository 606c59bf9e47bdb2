import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { choose, click, named, retype, type } from '../../support/person.js';
import { number, problemsOf, shownOf, text } from './form-state.js';

const when = (key, rule) => ({ properties: { [key]: rule }, required: [key] });

describe('if, then and else', () => {
  const address = object(
    { country: text },
    {
      if: when('country', { const: 'US' }),
      then: { properties: { zip: text }, required: ['zip'] },
      else: { properties: { postcode: text } },
    },
  );

  it('show, hide and require fields as the user types', async () => {
    const value = { postcode: 'N1' };
    const { form } = await mount({ model: address, value });
    const country = named(form, 'Country');
    await type(country, 'US');
    expect(shownOf(form, 'Zip', 'Postcode')).to.eql(['Zip']);
    expect(document.activeElement).to.equal(country);
    expect([value, await problemsOf(form)]).to.eql([{ country: 'US' }, ['zip required']]);
    await type(country, 'A');
    expect([value, await problemsOf(form)]).to.eql([{ country: 'USA', postcode: 'N1' }, []]);
  });

  it('follow a write from code', async () => {
    const { form } = await mount({ model: address, value: {} });
    form.value.country = 'US';
    await form.updateComplete;
    expect(shownOf(form, 'Zip', 'Postcode')).to.eql(['Zip']);
  });

  it('leave a loaded value of the other side alone', async () => {
    const value = { country: 'US', zip: '1', postcode: 'N1' };
    const { form } = await mount({ model: address, value });
    await type(named(form, 'Zip'), '2');
    await form.validate();
    expect(value).to.eql({ country: 'US', zip: '12', postcode: 'N1' });
  });

  it('tighten a field that is always there, and keep its value', async () => {
    const rule = {
      if: when('child', { const: true }),
      then: { properties: { age: { maximum: 17 } } },
    };
    const value = { age: 30 };
    const { form } = await mount({
      model: object({ child: { type: 'boolean' }, age: number }, rule),
      value,
    });
    await click(named(form, 'Child'));
    expect([value.age, await problemsOf(form)]).to.eql([30, ['age maximum']]);
  });

  it('hide a chain of fields, and bring it back', async () => {
    const reveals = (key, next) => ({
      if: when(key, { minLength: 1 }),
      then: { properties: { [next]: text } },
    });
    const value = { a: '1', b: '2', c: '3' };
    const { form } = await mount({
      model: object({ a: text }, { allOf: [reveals('a', 'b'), reveals('b', 'c')] }),
      value,
    });
    await retype(named(form, 'A'));
    expect(value).to.eql({});
    await type(named(form, 'A'), '1');
    expect(value).to.eql({ a: '1', b: '2', c: '3' });
  });

  it('look into one nested object and add to another', async () => {
    const rule = {
      if: when('plan', when('seats', { minimum: 10 })),
      then: { properties: { billing: { properties: { order: text } } } },
    };
    const value = { plan: { seats: 10 }, billing: { name: 'n', order: 'o' } };
    const model = object(
      { plan: object({ seats: number }), billing: object({ name: text }) },
      rule,
    );
    const { form } = await mount({ model, value });
    await retype(named(form, 'Seats'), '2');
    expect([value.billing, shownOf(form, 'Order')]).to.eql([{ name: 'n' }, []]);
    await type(named(form, 'Seats'), '0');
    expect(value.billing).to.eql({ name: 'n', order: 'o' });
  });

  const bans = {
    false: { properties: { note: false } },
    'not required': { not: { required: ['note'] } },
    'not any of several': { not: { anyOf: [{ required: ['note'] }, { required: ['other'] }] } },
  };
  for (const [by, then] of Object.entries(bans)) {
    const model = object(
      { quiet: { type: 'boolean' }, note: text },
      { if: when('quiet', { const: true }), then },
    );

    it(`hide a field that is forbidden by ${by}`, async () => {
      const value = { note: 'n' };
      const { form } = await mount({ model, value });
      await click(named(form, 'Quiet'));
      expect([value, shownOf(form, 'Note')]).to.eql([{ quiet: true }, []]);
      await click(named(form, 'Quiet'));
      expect(value.note).to.equal('n');
    });

    it(`let a loaded value that is forbidden by ${by} be removed`, async () => {
      const { form } = await mount({ model, value: { quiet: true, note: 'n' } });
      expect(await problemsOf(form)).to.eql(['note additionalProperties']);
      await click(named(form, /^Remove/));
      expect(await problemsOf(form)).to.eql([]);
    });
  }
});

describe('dependencies', () => {
  for (const keyword of ['dependencies', 'dependentRequired']) {
    it(`require one field while another is filled in, by ${keyword}`, async () => {
      const value = {};
      const model = object({ card: text, address: text }, { [keyword]: { card: ['address'] } });
      const { form } = await mount({ model, value });
      await type(named(form, 'Card'), '4');
      expect(await problemsOf(form)).to.eql(['address required']);
      await type(named(form, 'Address'), 'a');
      await retype(named(form, 'Card'));
      expect([value, await problemsOf(form)]).to.eql([{ address: 'a' }, []]);
    });
  }

  for (const keyword of ['dependencies', 'dependentSchemas']) {
    it(`show fields while another is filled in, by ${keyword}`, async () => {
      const value = {};
      const model = object(
        { card: text },
        { [keyword]: { card: { properties: { pin: number } } } },
      );
      const { form } = await mount({ model, value });
      expect(shownOf(form, 'Pin')).to.eql([]);
      await type(named(form, 'Card'), '4');
      await type(named(form, 'Pin'), '1');
      await retype(named(form, 'Card'));
      expect([value, shownOf(form, 'Pin')]).to.eql([{}, []]);
    });
  }

  const byAnswer = (pets, [no, yes]) =>
    object(
      { pets },
      {
        dependencies: {
          pets: {
            oneOf: [
              { properties: { pets: { enum: [no] } } },
              { properties: { pets: { enum: [yes] }, age: number }, required: ['age'] },
            ],
          },
        },
      },
    );

  it('pick a branch by the value of the field that they depend on', async () => {
    const value = {};
    const { form } = await mount({
      model: byAnswer({ enum: ['No', 'Yes'] }, ['No', 'Yes']),
      value,
    });
    await choose(named(form, 'Pets'), 'Yes');
    expect(form.querySelectorAll('select')).to.have.length(1);
    await type(named(form, 'Age'), '3');
    await choose(named(form, 'Pets'), 'No');
    expect([value, await problemsOf(form)]).to.eql([{ pets: 'No' }, []]);
  });

  it('leave a box to tick as it is', async () => {
    const { form } = await mount({
      model: byAnswer({ type: 'boolean' }, [false, true]),
      value: {},
    });
    await click(named(form, 'Pets'));
    expect([named(form, 'Pets').checked, await problemsOf(form)]).to.eql([true, ['age required']]);
  });
});
