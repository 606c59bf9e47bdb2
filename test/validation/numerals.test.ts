import { expect } from 'chai';
import { mount, object } from '../support/mount.js';
import { allNamed, named, retype } from '../support/person.js';

const numeral = { type: ['integer', 'string'], pattern: '^-?\\d+$', maximum: 9 };
const needing = (key, schema) => ({ ...object({ [key]: schema }), required: [key] });

describe("a numeral's digits", () => {
  const model = object({ w: { anyOf: [needing('q', { type: 'string' }), needing('p', numeral)] } });
  const codes = async (p) => {
    const { form } = await mount({ model, value: { w: { p } } });
    return (await form.validate()).map(({ code }) => code);
  };

  it('fit the branch that has the numeral', async () => {
    expect(await codes('3')).to.eql([]);
  });

  it('are held to its limits there', async () => {
    expect(await codes('30')).to.eql(['maximum']);
  });
});

describe('a numeral that is held as text', () => {
  const count = { type: 'string', format: 'int64' };
  const note = { type: 'string' };
  const shows = async (test, value, schema = count) => {
    const condition = { if: object({ count: test }), then: object({ note }) };
    const model = object({ count: schema }, condition);
    const { form } = await mount({ model, value: { count: value } });
    return allNamed(form, 'Note').length > 0;
  };

  for (const [test, passing, failing] of [
    [{ minimum: 10 }, '12', '9'],
    [{ not: { maximum: 9 } }, '12', '9'],
    [{ enum: [12] }, '12', '9'],
    [{ const: '12' }, '12', '9'],
    [{ pattern: '^1' }, '12', '9'],
  ]) {
    it(`meets the condition ${JSON.stringify(test)} or fails it`, async () => {
      expect([await shows(test, passing), await shows(test, failing)]).to.eql([true, false]);
    });
  }

  it('is not mistaken for other text of digits, which no limit is about', async () => {
    expect(await shows({ minimum: 10 }, '9', note)).to.equal(true);
  });

  it('sets off a condition as it is typed', async () => {
    const condition = { if: object({ count: { minimum: 10 } }), then: object({ note }) };
    const value = { count: '1' };
    const { form } = await mount({ model: object({ count }, condition), value });
    expect(allNamed(form, 'Note')).to.have.length(0);
    await retype(named(form, 'Count'), '10');
    expect([value.count, allNamed(form, 'Note').length]).to.eql(['10', 1]);
  });

  it("is a number to a layout's test", async () => {
    const layout = ['count', { field: 'note', when: { count: { minimum: 10 } } }];
    const { form } = await mount({ model: object({ count, note }), layout, value: { count: '9' } });
    expect(allNamed(form, 'Note')).to.have.length(0);
    await retype(named(form, 'Count'), '10');
    expect(allNamed(form, 'Note')).to.have.length(1);
  });

  it('is a number to what its object forbids', async () => {
    const model = object({ count }, { not: object({ count: { minimum: 10 } }) });
    const { form } = await mount({ model, value: { count: '9' } });
    expect(await form.validate()).to.eql([]);
  });
});
