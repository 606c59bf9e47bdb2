import { expect } from 'chai';
import { FormtieError } from '../../../src/index.js';
import { mount, object } from '../../support/mount.js';
import { allNamed, named, type } from '../../support/person.js';
import { number, problemsOf, text } from './form-state.js';

const ref = (name) => ({ $ref: `#/$defs/${name}` });
const nest = (levels, wrap, core) => Array.from({ length: levels }).reduce(wrap, core);

/** Definitions of which each is made from the next. */
function chain(length, make) {
  const links = Array.from({ length }, (_, n) => [`d${n}`, make(ref(`d${n + 1}`))]);
  return {
    ...ref('d0'),
    $defs: { ...Object.fromEntries(links), [`d${length}`]: { type: 'boolean' } },
  };
}

const twice = (next, rest) => object({ a: next, b: next }, rest);
const either = {
  anyOf: [object({ a: { $ref: '#' }, b: text }), object({ a: { $ref: '#' }, c: text })],
};
const shared = nest(40, (inner) => ({ a: inner, b: inner }), {});

const refused = {
  'a $ref to itself': ['ref-loop', { $ref: '#' }],
  'two $refs to each other': [
    'ref-loop',
    object({ it: ref('a') }, { $defs: { a: ref('b'), b: ref('a') } }),
  ],
  'a loop through a union and a condition': [
    'ref-loop',
    { anyOf: [text, { if: text, then: { $ref: '#' } }] },
  ],
  'a dangling pointer': ['dangling-ref', object({ it: ref('nothing') })],
  'a dangling anchor': ['dangling-ref', object({ it: { $ref: '#nothing' } })],
  'a pointer to an inherited member': ['dangling-ref', { $ref: '#/constructor' }],
  'allOf doubling at each level': ['limit', chain(40, (next) => ({ allOf: [next, next] }))],
  'oneOf doubling at each level': ['limit', chain(40, (next) => ({ oneOf: [next, next] }))],
  'required members doubling at each level': [
    'limit',
    chain(40, (next) => twice(next, { required: ['a', 'b'] })),
  ],
  'branches doubling on the value': ['limit', either, nest(60, (a) => ({ a }), {})],
  'a value that doubles at each level': ['limit', twice({ $ref: '#' }), shared],
  'a list of unique values that double at each level': [
    'limit',
    { type: 'array', uniqueItems: true, items: object({}) },
    [shared],
  ],
  'a chain of 10,000 $refs': ['limit', chain(10_000, (next) => next)],
  'a schema 5,000 levels deep': ['limit', nest(5000, (a) => object({ a }), text)],
  'a value 5,000 levels deep': ['limit', true, nest(5000, (a) => [a], [])],
  'a sample 5,000 levels deep': ['limit', undefined, nest(5000, (a) => ({ a }), {})],
  'a default 50,000 levels deep': ['limit', { default: nest(50_000, (a) => [a], []) }],
  '60,000 rows': ['limit', { type: 'array', items: number }, Array(60_000).fill(0)],
  'a pattern that is no regular expression': ['bad-schema', object({ it: { pattern: '(' } })],
};

describe('a form', () => {
  for (const [what, [code, model, value]] of Object.entries(refused)) {
    it(`refuses ${what}`, async () => {
      const { form, errors } = await mount({ model, value });
      expect(
        errors.map((error) => error.code),
        errors[0]?.message,
      ).to.eql([code]);
      expect(errors[0]).to.be.instanceOf(FormtieError);
      expect(form.textContent).to.contain(errors[0].message);
    });
  }

  it('opens optional members that double at each level, as far as the data goes', async () => {
    const { form, errors } = await mount({ model: chain(40, twice), value: { a: {} } });
    expect([errors, allNamed(form, /^Add/).length]).to.eql([[], 3]);
  });

  it('opens a tagged expression 25 levels deep inside a plain union', async () => {
    const node = (op) => object({ of: { $ref: '#' }, op: { const: op } }, { required: ['op'] });
    const model = { oneOf: [number, node('not'), node('abs')] };
    const { form } = await mount({ model, value: nest(25, (of) => ({ op: 'abs', of }), 1) });
    expect(await problemsOf(form)).to.eql([]);
    form.value = nest(25, (of) => ({ op: 'abs', of }), 'x');
    expect(await problemsOf(form)).to.have.length(1);
  });

  it('edits a value 150 levels deep', async function () {
    // WebKit draws nothing below 512 nested elements.
    if (navigator.vendor.startsWith('Apple')) this.skip();
    const core = { text: '' };
    const model = nest(150, (a) => object({ a }), object({ text }));
    const { form } = await mount({ model, value: nest(150, (a) => ({ a }), core) });
    await type(named(form, 'Text'), 'x');
    expect(core.text).to.equal('x');
  });

  const person = object(
    { name: text, friends: { type: 'array', uniqueItems: true, items: { $ref: '#' } } },
    { required: ['name'] },
  );
  const models = {
    'no model': undefined,
    'a recursive schema': person,
    'a union': { oneOf: [person, text] },
  };
  for (const [what, model] of Object.entries(models)) {
    it(`edits a cyclic value under ${what}, and shows it once`, async () => {
      const value = { name: 'Ada', friends: [] };
      value.friends.push(value);
      const { form, errors } = await mount({ model, value });
      await type(named(form, 'Name'), '!');
      expect([value.name, errors, await problemsOf(form), form.dirty]).to.eql([
        'Ada!',
        [],
        [],
        true,
      ]);
    });
  }

  it('checks patterns that are valid only without the u flag', async () => {
    const model = object(
      { host: { ...text, pattern: '^[\\w-.]+\\:\\d+$' }, rule: { ...text, format: 'regex' } },
      { patternProperties: { '^x\\-': number } },
    );
    const { form } = await mount({ model, value: { host: 'a-b.c:1', rule: '\\-', 'x-a': 1 } });
    expect(await problemsOf(form)).to.eql([]);
    form.value = { host: 'a b:1', rule: '(', 'x-a': '' };
    expect(await problemsOf(form)).to.eql(['host pattern', 'rule format', 'x-a type']);
  });
});
