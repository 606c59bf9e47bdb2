import { expect } from 'chai';
import fc from 'fast-check';
import { toUnicodePattern } from '../../src/model/pattern.js';

const compiles = (pattern, flags = '') => {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
};

describe('a pattern', () => {
  it('is left alone if it is valid under the u flag', () => {
    expect(toUnicodePattern('^\\p{L}+$')).to.equal('^\\p{L}+$');
  });

  it('keeps its meaning if it is valid only without the u flag', () => {
    const pieces = String.raw`a b - _ . , 2 { } [ [^ ] ( ) (?= (?! (?: | * + ? ^ $ {2} {1,} \w \d \s \b \B \- \_ \: \/ \. \\ \] \a \e \k \x \u \x61 \01 \0`;
    const patterns = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 8, size: 'max' });
    const texts = fc.array(
      fc.string({ unit: fc.constantFrom(...'ab-_.,2{}[]:/\\ekxuB\x01'), maxLength: 3 }),
      { minLength: 30 },
    );
    const keepsMeaning = fc.property(patterns, texts, (parts, samples) => {
      const pattern = parts.join('');
      const original = compiles(pattern);
      fc.pre(Boolean(original && !compiles(pattern, 'u')));
      const respelt = new RegExp(toUnicodePattern(pattern), 'u');
      for (const text of samples)
        expect(respelt.exec(text)?.[0]).to.equal(original.exec(text)?.[0]);
    });
    fc.assert(keepsMeaning, { seed: 1, numRuns: 1000, includeErrorInReport: true });
  });

  it('is refused, by its text, if it is no regular expression', () => {
    expect(() => toUnicodePattern('(a'))
      .to.throw('(a')
      .with.property('code', 'bad-schema');
  });
});
