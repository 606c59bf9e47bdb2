import { Type } from '@sinclair/typebox';
import { expect } from 'chai';
import { createValue, describe as describeModel } from '../../src/index.js';
import { toModel } from '../../src/model/to-model.js';
import { generated, said } from './generated-schemas.js';

const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
const text = { type: 'string' };

describe('a generator’s schema', () => {
  for (const [what, [schema, expected]] of Object.entries(generated)) {
    it(`is read with ${what}, and left as it was`, () => {
      const before = JSON.stringify(schema);
      expect(said(toModel(object({ it: schema })).child('it'), expected)).to.eql(expected);
      expect(JSON.stringify(schema)).to.equal(before);
    });
  }

  it('may have TypeBox’s own types', () => {
    let count = 0;
    const schema = Type.Object({
      day: Type.Date({ default: new Date(0) }),
      big: Type.BigInt({ maximum: 9n, default: 5n }),
      code: Type.RegExp(/^a$/i),
      note: Type.Union([Type.String(), Type.Undefined()]),
      id: Type.Integer({ default: () => ++count }),
    });
    const model = toModel(schema);
    expect(model.keys.map((key) => model.child(key).kind)).to.eql([
      'date',
      'bigint',
      'string',
      'string',
      'integer',
    ]);
    expect(createValue(schema)).to.eql({ day: new Date(0), big: 5n, id: count });
    expect(createValue(schema).id).to.not.equal(createValue(schema).id);
  });
});

describe('a default', () => {
  const refused = {
    'of another type, behind allOf': { default: {}, allOf: [{ ...text, format: 'date-time' }] },
    'that is a number in quotes': { type: 'integer', default: '5' },
    'outside the enum': { enum: ['a'], default: 'b' },
    'below the minimum': { type: 'number', exclusiveMinimum: 0, default: 0 },
    'that is too short': { ...text, minLength: 1, default: '' },
    'against the pattern': { ...text, pattern: '^a', default: 'b' },
    'that is no date': { ...text, format: 'date-time', default: 'now' },
    'that no branch takes': { anyOf: [text, { type: 'null' }], default: 1 },
    'with a wrong item': { type: 'array', items: text, default: [1] },
    'without a required member': object({ a: text }, { required: ['a'], default: {} }),
  };
  for (const [what, it_] of Object.entries(refused)) {
    it(`${what} is skipped`, () => expect(createValue(object({ it: it_ }))).to.eql({}));
  }

  it('is completed by the defaults of its members', () => {
    const it = object({ a: { ...text, default: 'x' } }, { required: ['a'], default: {} });
    expect(createValue(object({ it }))).to.eql({ it: { a: 'x' } });
  });

  it('that is a function runs for each new value', () => {
    let count = 0;
    const model = describeModel(object({ id: { type: 'integer' } }), {
      fields: { id: { default: () => ++count } },
    });
    expect(createValue(model).id + 1).to.equal(createValue(model).id);
  });
});

describe('a readOnly member', () => {
  it('is never invented', () => {
    const members = {
      done: { type: 'boolean' },
      tags: { type: 'array' },
      by: object({}),
      at: { type: ['string', 'null'] },
    };
    const locked = Object.entries(members).map(([key, one]) => [key, { ...one, readOnly: true }]);
    expect(
      createValue(object(Object.fromEntries(locked), { required: Object.keys(members) })),
    ).to.eql({});
  });
});

describe('siblings', () => {
  const $defs = { Address: object({}, { title: 'Address' }) };
  const address = { $ref: '#/$defs/Address' };
  const cases = {
    'that refer to one definition': [
      object({ billing: address, shipping: address }),
      ['Billing', 'Shipping'],
    ],
    'of which one may be null': [
      object({ home: address, work: { anyOf: [address, { type: 'null' }] } }),
      ['Home', 'Work'],
    ],
    'from two parts of an allOf': [
      { allOf: [object({ home: address }), object({ work: address })] },
      ['Home', 'Work'],
    ],
    'of which one has the title itself': [
      object({ a: { title: 'Address' }, work: address }),
      ['Address', 'Work'],
    ],
    'with the same title each': [
      object({ from: { title: 'Day' }, to: { title: 'Day' } }),
      ['From', 'To'],
    ],
    'whose keys read alike': [object({ userId: text, user_id: text }), ['userId', 'user_id']],
  };
  for (const [what, [schema, labels]] of Object.entries(cases)) {
    it(`${what} have labels that differ`, () => {
      const model = toModel({ ...structuredClone(schema), $defs });
      expect(model.keys.map((key) => model.child(key).options.label)).to.eql(labels);
    });
  }

  it('keep a definition’s title that only one of them has', () => {
    expect(
      toModel(object({ home: address, name: text }, { $defs })).child('home').options.label,
    ).to.equal('Address');
  });
});
