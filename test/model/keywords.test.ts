import { format, Validator } from '@cfworker/json-schema';
import { expect } from 'chai';
import fc from 'fast-check';
import { EVERYDAY_FORMATS } from '../../src/model/everyday-formats.js';
import { checkKeywords } from '../../src/model/keywords.js';

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((some) => some.join(''));

describe('the checks that need no validator', () => {
  it('find what the validator finds', () => {
    const number = fc.constantFrom(0, 1, 2, -3, 0.1, 0.3, 7.5, 1e21, 1e-7);
    const count = fc.nat(3);
    const value = fc.oneof(
      number,
      joined('a', 'b', '😀'),
      fc.array(fc.constantFrom(1, 'a', null), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b'), number),
    );
    const limits = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
    const counts = ['Length', 'Items', 'Properties'].flatMap((of) => [`min${of}`, `max${of}`]);
    const schema = fc.record(
      {
        ...Object.fromEntries(limits.map((keyword) => [keyword, number])),
        ...Object.fromEntries(counts.map((keyword) => [keyword, count])),
        multipleOf: number.filter((step) => step > 0),
        pattern: fc.constantFrom('^a', '^.$'),
        uniqueItems: fc.constant(true),
        enum: fc.array(value, { minLength: 1, maxLength: 3 }),
      },
      { requiredKeys: [] },
    );
    const agrees = (part, data) => {
      const { errors } = new Validator({ ...part }, '2020-12', false).validate(data);
      const found = checkKeywords(part, data).map(({ code }) => code);
      expect(found).to.have.members(errors.map(({ keyword }) => keyword));
    };
    fc.assert(fc.property(schema, value, agrees), { seed: 7, numRuns: 1500 });
  });

  const texts = {
    date: fc
      .tuple(fc.constantFrom('2024', '2023', '1900', '0000', '24'), fc.nat(13), fc.nat(32))
      .map((parts) => parts.map((part) => String(part).padStart(2, '0')).join('-')),
    email: fc
      .tuple(
        fc.oneof(joined('a', '.', '+', ' ', 'é', '@'), joined('a', ' ', '@').map(JSON.stringify)),
        fc.oneof(
          joined('b', '.', '-', '_', '1'),
          fc.constantFrom('[1.2.3.4]', '[1.2.3]', '[1.2.3.400]', '[1.2.3.4.]', '[IPv6:::1]'),
        ),
      )
      .map((parts) => parts.join('@')),
  };
  for (const [name, isValid] of EVERYDAY_FORMATS) {
    it(`agree with the validator on the ${name} format`, () => {
      const agrees = (text) => isValid(text) === format[name](text);
      fc.assert(fc.property(texts[name], agrees), { seed: 7, numRuns: 3000 });
    });
  }
});
