import { Type } from '@sinclair/typebox';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { expect } from 'chai';
import * as v from 'valibot';
import { z } from 'zod';
import {
  describe as described,
  fromJson,
  mapping,
  MappingRegistry,
} from '../../src/mapping/index.js';

import { toModel } from '../../src/model/to-model.js';
import { errorFrom } from './engines.js';

const to = (schema: object, source: object, existing?: object): unknown =>
  mapping<object, object>(undefined, schema).apply(source, existing);

const number = { type: 'number' };
const holding = (n: object) => ({ type: 'object', properties: { n } });

describe('a schema in a mapping', () => {
  it('is read with no form on the page', () => {
    expect(to({ ...holding({ $ref: '#/$defs/a' }), $defs: { a: number } }, { n: '1' })).to.eql({
      n: 1,
    });
    expect(to(z.object({ n: z.number() }), { n: '1' })).to.eql({ n: 1 });
  });

  it('follows every kind of reference', () => {
    const dynamic = {
      $id: 'https://example.com/outer',
      $ref: 'inner',
      $defs: {
        n: { $dynamicAnchor: 'n', ...number },
        inner: {
          $id: 'inner',
          ...holding({ $dynamicRef: '#n' }),
          $defs: { n: { $dynamicAnchor: 'n' } },
        },
      },
    };
    const draft7 = 'http://json-schema.org/draft-07/schema#';
    for (const schema of [
      { ...holding({ $ref: '#/$defs/a~1b%20c' }), $defs: { 'a/b c': number } },
      { ...holding({ $ref: '#a' }), $defs: { a: { $anchor: 'a', ...number } } },
      { ...holding({ $ref: '#a' }), definitions: { a: { id: '#a', ...number } } },
      { $id: 'urn:a', ...holding({ $ref: 'urn:b' }), $defs: { b: { $id: 'urn:b', ...number } } },
      { ...holding({ id: 'name', $ref: '#/$defs/a' }), $defs: { a: number } },
      { $schema: draft7, ...holding({ $ref: '#/$defs/a', type: 'string' }), $defs: { a: number } },
      {
        openapi: '3.0.0',
        $ref: '#/components/schemas/A',
        components: { schemas: { A: holding(number) } },
      },
      { type: 'object', patternProperties: { '^[\\w-.]\\_?$': number } },
      dynamic,
    ]) {
      expect(to(schema, { n: '1' }), JSON.stringify(schema)).to.eql({ n: 1 });
    }
  });

  it('has the members that depend on another', () => {
    const schema = {
      ...holding(number),
      dependentSchemas: { n: { properties: { a: {} } } },
      dependentRequired: { n: ['b'] },
    };
    expect(to(schema, { n: 1, a: 2, b: 3, c: 4 })).to.eql({ n: 1, a: 2, b: 3 });
  });

  it('names what is wrong with it', () => {
    const faults: [object, string, string][] = [
      [holding({ $ref: '#/$defs/gone' }), 'dangling-ref', '#/$defs/gone'],
      [{ $ref: '#/$defs/a', $defs: { a: { $ref: '#/$defs/a' } } }, 'ref-loop', '#/$defs/a'],
      [holding({ type: 'nubmer' }), 'bad-schema', 'Did you mean "number"?'],
    ];
    for (const [schema, code, text] of faults) {
      const error = errorFrom(() => to(schema, {}));
      expect(error.code).to.equal(code);
      expect(error.message).to.contain(text);
    }
  });

  it("has each library's dates and bigints", () => {
    for (const schema of [
      z.object({ at: z.date(), n: z.bigint() }),
      toStandardJsonSchema(v.object({ at: v.date(), n: v.bigint() })),
      type({ at: 'Date', n: 'bigint' }),
      Type.Object({ at: Type.Date(), n: Type.BigInt() }),
    ]) {
      expect(to(schema, { at: '2031-03-01', n: '5' })).to.eql({
        at: new Date('2031-03-01'),
        n: 5n,
      });
    }
  });

  it('tells the branches of a discriminator apart, though they extend their union', () => {
    const branch = (key: string) => ({
      allOf: [{ $ref: '#/$defs/Pet' }, { properties: { [key]: number } }],
    });
    const Pet = {
      properties: { kind: { type: 'string' } },
      oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
      discriminator: { propertyName: 'kind' },
    };
    const schema = {
      ...holding({ $ref: '#/$defs/Pet' }),
      $defs: { Pet, Cat: branch('lives'), Dog: branch('tricks') },
    };
    const result = to(
      schema,
      { n: { kind: 'Dog', tricks: '2' } },
      { n: { kind: 'Cat', lives: 9 } },
    );
    expect(result).to.eql({ n: { kind: 'Dog', tricks: 2 } });
  });

  it('keeps digits that it declares as text, also once a form has read it', () => {
    const schema = holding({ type: 'string', format: 'int64' });
    const long = { n: '9007199254740993' };
    for (const model of [schema, described(schema), schema]) {
      expect(to(model, long)).to.eql(long);
      expect(to(model, { n: 5 })).to.eql({ n: '5' });
      expect(fromJson(model, long)).to.eql(long);
    }
  });

  it("is found in a registry by a form's model of it", () => {
    class Target {
      n = 0;
    }
    const schema = holding(number);
    const toTarget = mapping(schema, Target);
    const registry = new MappingRegistry().add(toTarget);
    expect(registry.find(toModel(schema), toModel(Target))).to.equal(toTarget);
    expect(registry.find(toModel(holding(number)), Target)).to.equal(undefined);
  });
});
