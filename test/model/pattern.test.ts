import { expect } from 'chai';
import fc from 'fast-check';
import { toUnicodePattern } from '../../src/model/readers/pattern.js';
import { toModel } from '../../src/model/to-model.js';
import { warningsOf } from './warnings.js';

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

  it('is left as it is whenever JavaScript takes it under the u flag', () => {
    const pieces = String.raw`a A z Z i : - && , 2 [ [^ ] ( ) (?: (?<n> | * + ? ^ $ {2} \w \\ \. \p{L} \u{61} alpha`;
    const patterns = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 8, size: 'max' });
    const isLeft = fc.property(patterns, (parts) => {
      const pattern = parts.join('');
      fc.pre(Boolean(compiles(pattern, 'u')));
      return toUnicodePattern(pattern) === pattern;
    });
    fc.assert(isLeft, { seed: 1, numRuns: 1000 });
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

describe('a pattern from another language', () => {
  const { raw } = String;
  /** Each with texts that it matches, and texts that it doesn't. */
  const foreign = [
    ['(?i)^[a-z]{3}$', ['abc', 'ABC'], ['ab1']],
    ['^(?i)(on|off)$', ['On', 'OFF'], ['no']],
    ['^a(?i)é(?-i)c$', ['aÉc'], ['Aéc', 'aéC']],
    ['^((?i)a)b$', ['Ab'], ['AB']],
    ['(?i)^[^a-c]$', ['d'], ['B', 'b']],
    [raw`(?i)^[\w-.]+\.JSON\z`, ['a-b.json'], ['a.jsonz']],
    [raw`\A\d+\z`, ['12'], ['A12z', '12\n']],
    [raw`^\\A\Z`, ['\\A'], ['\\AZ']],
    [raw`^(?P<q>['"]).*(?P=q)$`, ['"a"'], ['"a\'']],
    [raw`^(?'n'a)\k<n>(?#twice)$`, ['aa'], ['a']],
    ['(?s)^a.b$', ['a\nb'], ['ab']],
    ['(?m)^b$', ['a\nb\nc'], ['ab']],
    [raw`(?m-ix:\Aa.b\z)`, ['a\nb'], ['A\nb']],
    ['(?x) ^ a [ ] b  # why (not\n $', ['a b'], ['ab']],
    ['^[[:alpha:][:digit:]_]+$', ['a1_'], ['a:', '[']],
    ['^[^[:space:]]+$', ['a:'], ['a b']],
    [raw`^\pL\p{Greek}\p{^L}\p{Alnum}$`, ['éλ1a'], ['éa1a']],
    [raw`^\h{2}\x{263a}\U0001F600$`, ['fF☺😀'], ['gg☺😀']],
    [raw`^\Qa.(b\E+$`, ['a.(bb'], ['ax(b']],
    [raw`^\d{,2}$`, ['', '12'], ['123']],
    ['^[a-z-[aeiou]]+$', ['xyz'], ['xa']],
    ['^[a-z&&[^aeiou]]+$', ['xyz'], ['xa']],
  ];
  for (const [pattern, matching, others] of foreign) {
    it(`keeps the meaning of ${JSON.stringify(pattern)}`, () => {
      const respelt = new RegExp(toUnicodePattern(pattern), 'u');
      expect([...matching, ...others].filter((text) => respelt.test(text))).to.eql(matching);
    });
  }

  for (const pattern of [
    '^a++$',
    '(?>a|b)c',
    raw`\Ga`,
    '(a)?(?(1)b|c)',
    raw`\p{IsGreek}`,
    raw`(?i)(a)\1`,
  ]) {
    it(`is skipped with a warning if it is ${pattern}`, () => {
      const warnings = warningsOf(() => expect(toUnicodePattern(pattern)).to.equal(''));
      expect(warnings.join()).to.contain(pattern);
    });
  }

  it('refuses nothing once it is skipped', () => {
    const schema = {
      not: { pattern: 'b++' },
      patternProperties: { 'b++': false },
      additionalProperties: false,
    };
    warningsOf(() => toModel(schema));
    expect([toModel(schema).options.not, toModel(schema).child('a').kind]).to.eql([
      undefined,
      'any',
    ]);
  });
});
