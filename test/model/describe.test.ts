import { expect } from 'chai';
import { z } from 'zod';
import { createValue, describe as described, field } from '../../src/index.js';
import { mount, object } from '../support/mount.js';
import { allNamed, named, type } from '../support/person.js';

const labelsIn = (form) => [...form.querySelectorAll('label')].map((label) => label.textContent);
const problems = async (form) =>
  (await form.validate()).map(({ path, code }) => [...path, code].join(' '));
const text = { type: 'string' };

class Address {
  @field() street = '';
  @field() city = '';
}
class Person {
  @field() name = '';
  @field() age = 0;
  @field() address = new Address();
}
const sample = () => ({ name: '', age: 0, address: { street: '', city: '' } });
const sources = {
  'a class': [Person, () => new Person()],
  'a JSON Schema': [
    object({ name: text, age: { type: 'number' }, address: object({ street: text, city: text }) }),
    sample,
  ],
  'a Zod schema': [
    z.object({
      name: z.string(),
      age: z.number(),
      address: z.object({ street: z.string(), city: z.string() }),
    }),
    sample,
  ],
  'a sample': [sample(), sample],
  nothing: [undefined, sample],
};

for (const [what, [source, make]] of Object.entries(sources)) {
  describe(`describe() of ${what}`, () => {
    it('picks, orders and labels nested paths, and keeps the rest of the value', async () => {
      const fields = { 'address.city': { label: 'Town' } };
      const model = described(source, { fields, only: ['address.city', 'name'] });
      const value = make();
      const { form } = await mount({ model, value });
      expect(labelsIn(form)).to.eql(['Town', 'Name']);
      await type(named(form, 'Town'), 'Oslo');
      expect([value.age, { ...value.address }]).to.eql([0, { street: '', city: 'Oslo' }]);
    });

    it('adds constraints and rules, and leaves its source without them', async () => {
      const fields = {
        name: { required: true },
        age: { minimum: 18 },
        'address.city': { validate: () => 'Not there.' },
      };
      const { form } = await mount({ model: described(source, { fields }), value: make() });
      expect(await problems(form)).to.eql(['name required', 'age minimum', 'address city custom']);
      expect(await problems((await mount({ model: source, value: make() })).form)).to.eql([]);
    });

    it('builds on an earlier description', async () => {
      const first = described(source, {
        fields: { name: { label: 'Alias' }, age: { label: 'Years' } },
      });
      const model = described(first, { fields: { age: { order: 1 } }, label: 'Guest' });
      const { form } = await mount({ model, value: make() });
      expect(labelsIn(form)).to.eql(['Years', 'Alias', 'Street', 'City']);
      named(form, 'Guest');
    });

    if (source) {
      it('refuses a path that the source lacks, and suggests the nearest', () => {
        expect(() => described(source, { only: ['address.cty'] }))
          .to.throw(/address\.cty.*Did you mean "city"/)
          .with.property('code', 'unknown-path');
      });
    }
  });
}

describe('describe()', () => {
  const list = object({ rows: { type: 'array', items: object({ text }) } });
  const rows = () => ({ rows: [{ text: 'a' }, { text: 'b' }] });

  for (const path of ['rows.*.text', 'rows.text']) {
    it(`reaches every item of a list by ${path}`, async () => {
      const model = described(list, { fields: { [path]: { label: 'Line' } } });
      expect(labelsIn((await mount({ model, value: rows() })).form)).to.eql(['Line', 'Line']);
    });
  }

  it('adds what it says of one item to what it says of all', async () => {
    const fields = { 'rows.0.text': { label: 'Heading' }, 'rows.*.text': { minLength: 2 } };
    const { form } = await mount({ model: described(list, { fields }), value: rows() });
    expect(labelsIn(form)).to.eql(['Heading', 'Text']);
    expect(await problems(form)).to.eql(['rows 0 text minLength', 'rows 1 text minLength']);
  });

  it('reaches a key with a dot, a member of a branch and the values of a record', async () => {
    const schema = object({
      'app.mode': text,
      shape: {
        oneOf: [object({ side: text }), object({ radius: text }, { required: ['radius'] })],
      },
      hosts: { type: 'object', patternProperties: { '^a': object({ port: text }) } },
    });
    const fields = {
      'app.mode': { label: 'Mode' },
      'shape.radius': { label: 'R' },
      'hosts.*.port': { label: 'TCP' },
    };
    const value = { shape: { radius: '1' }, hosts: { a: {} } };
    const { form } = await mount({ model: described(schema, { fields }), value });
    expect(labelsIn(form)).to.eql(['Mode', 'R', 'TCP']);
  });

  it('adds a property that is given a type', async () => {
    const model = described(Person, { fields: { born: { type: Date } } });
    expect(named((await mount({ model })).form, 'Born').type).to.equal('date');
  });

  it('gives the type that a class leaves open', async () => {
    class Note {
      @field() size?: number;
    }
    const { form } = await mount({
      model: described(Note, { fields: { size: { type: Number } } }),
    });
    await type(named(form, 'Size'), '4');
    expect(form.value.size).to.equal(4);
  });

  it("makes a schema's required property optional", async () => {
    const model = described(object({ text }, { required: ['text'] }), {
      fields: { text: { required: false } },
    });
    expect(await problems((await mount({ model, value: {} })).form)).to.eql([]);
  });

  it('takes a RegExp with flags as a pattern, in a union too', async () => {
    const schema = object({ code: { type: ['string', 'number'] } });
    // eslint-disable-next-line no-useless-escape -- it is not valid under the `u` flag
    const model = described(schema, { fields: { code: { pattern: /^a\-$/i } } });
    expect(await problems((await mount({ model, value: { code: 'A-' } })).form)).to.eql([]);
    expect(await problems((await mount({ model, value: { code: 'B' } })).form)).to.eql([
      'code pattern',
    ]);
  });

  it('does not check what `only` leaves out', async () => {
    const schema = object({ a: text, b: text }, { required: ['b'] });
    const { form } = await mount({ model: described(schema, { only: ['a'] }), value: {} });
    expect([await problems(form), allNamed(form, 'B')]).to.eql([[], []]);
  });

  it('gives its defaults to a new value', () => {
    expect(createValue(described(Person, { fields: { age: { default: 30 } } })).age).to.equal(30);
  });
});
