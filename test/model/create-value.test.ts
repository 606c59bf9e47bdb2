import { expect } from 'chai';
import { z } from 'zod';
import { createValue } from '../../src/index.js';

const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });

describe('createValue', () => {
  it('starts a required member that may be null as null, unless it must be filled in', () => {
    const text = z.string().nullable();
    const needed = text.meta({ 'x-tie': { required: true } });
    const model = z.object({
      text,
      size: z.enum(['S', 'M']).nullable(),
      needed,
      more: text.optional(),
    });
    expect(createValue(model)).to.eql({ text: null, size: null });
  });

  it('fills in defaults at every depth, and nothing else', () => {
    const schema = object({
      name: { type: 'string' },
      retries: { type: 'integer', default: 0 },
      look: object({ dark: { type: 'boolean', default: false } }),
      proxy: object({ host: { type: 'string' }, port: { default: 80 } }, { required: ['host'] }),
    });
    expect(createValue(schema)).to.eql({ retries: 0, look: { dark: false } });
  });

  it('makes what is required and can start in only one way', () => {
    const properties = {
      version: { const: 2 },
      on: { type: 'boolean' },
      tags: { type: 'array' },
      inner: object({}),
      name: { type: 'string' },
    };
    expect(createValue(object(properties, { required: Object.keys(properties) }))).to.eql({
      version: 2,
      on: false,
      tags: [],
      inner: {},
    });
  });

  it('shares nothing with the schema or with an earlier value', () => {
    const schema = object({ tags: { type: 'array', default: [{ name: 'new' }] } });
    createValue(schema).tags[0].name = 'changed';
    expect(createValue(schema)).to.eql({ tags: [{ name: 'new' }] });
  });

  it('finds defaults through $ref and allOf, the nearest first', () => {
    const size = { $ref: '#/$defs/size' };
    const schema = {
      $defs: { size: { type: 'number', default: 1 } },
      allOf: [object({ a: size }), object({ b: { ...size, default: 2 } })],
    };
    expect(createValue(schema)).to.eql({ a: 1, b: 2 });
  });

  it('comes to an end for a type that holds itself', () => {
    const step = (rest) => object({ text: { default: 'x' }, next: { $ref: '#' } }, rest);
    expect(createValue(step())).to.eql({ text: 'x' });
    expect(createValue(step({ required: ['next'] }))).to.have.property('text', 'x');
  });

  it('makes an object for a union of objects', () => {
    const shapes = [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal('b') })];
    expect(createValue(z.discriminatedUnion('kind', shapes))).to.eql({});
  });

  it('stores a default named __proto__ as data', () => {
    const value = createValue(JSON.parse('{"properties":{"__proto__":{"default":{"flag":1}}}}'));
    expect([Object.keys(value), value.flag]).to.eql([['__proto__'], undefined]);
  });

  it('says why a class cannot be made', () => {
    class Named {
      constructor(name: string) {
        name.trim();
      }
    }
    expect(() => createValue(Named))
      .to.throw(/new Named\(\) failed/)
      .with.property('code', 'bad-model');
  });

  it('refuses what is no model', () => {
    for (const source of [5, null, undefined]) {
      expect(() => createValue(source))
        .to.throw()
        .with.property('code', 'bad-model');
    }
  });
});
