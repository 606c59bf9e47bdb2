import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from 'formtie/server';
import { jsonParts } from '../../dist/state/json/json-parts.js';
import { bracketed, jsonRequest, list, object, request, text } from './requests.mjs';

const holds = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 12, numRuns: 60 });
const plain = (value) => JSON.parse(JSON.stringify(value));

const key = fc.stringMatching(/^[a-zé0-9 ._-]{1,5}$/);
const words = fc.string({ unit: 'grapheme', minLength: 1 }).filter((one) => !one.includes('\r'));
const leaf = fc.constantFrom(
  [text, words],
  [{ type: ['string', 'null'] }, fc.option(words)],
  [{ type: 'number' }, fc.double({ noNaN: true, noDefaultInfinity: true })],
  [{ type: 'integer' }, fc.maxSafeInteger()],
  [{ type: 'boolean' }, fc.boolean()],
  [{ enum: [1, 'two', true] }, fc.constantFrom(1, 'two', true)],
);

/** A schema, and its values of the kind that bracketed names can carry. */
const { typed, record } = fc.letrec((tie) => ({
  typed: fc.oneof({ maxDepth: 3 }, leaf, tie('record'), tie('rows'), tie('entries')),
  record: fc.dictionary(key, tie('typed'), { minKeys: 1, maxKeys: 3 }).map((members) => {
    const pick = (at) => Object.fromEntries(Object.entries(members).map(([k, m]) => [k, m[at]]));
    return [object(pick(0), Object.keys(members)), fc.record(pick(1))];
  }),
  rows: tie('typed').map(([of, all]) => [list(of), fc.array(all, { minLength: 1, maxLength: 3 })]),
  entries: tie('typed').map(([of, all]) => [
    { type: 'object', additionalProperties: of },
    fc.dictionary(key, all, { minKeys: 1, maxKeys: 2 }),
  ]),
}));
const withValue = (arbitrary) =>
  arbitrary.chain(([schema, values]) => fc.tuple(fc.constant(schema), values.map(plain)));
const json = fc
  .jsonValue()
  .map(plain)
  .filter((value) => !JSON.stringify(value).includes('"__proto__"'));

test('any value that is posted as JSON parses to itself, whatever the schema', () =>
  holds(record, json, json, async ([schema], member, whole) => {
    const value = { [schema.required[0]]: member, undescribed: whole };
    const posted = new URLSearchParams(jsonParts(value, 'form'));
    assert.deepEqual((await parse(schema, posted, { name: 'form' })).value, value);
    assert.deepEqual((await parse(schema, jsonRequest(value))).value, value);
    assert.deepEqual(await parse(true, jsonRequest(whole)), { value: whole, issues: [] });
  }));

test('so does any value that bracketed names can carry, also as its own base', () =>
  holds(withValue(record), async ([schema, value]) => {
    for (const base of [undefined, value]) {
      const result = await parse(schema, bracketed(schema, value), { base });
      assert.deepEqual(result, { value, issues: [] });
    }
  }));

class Node {
  a = 0;
  when = new Date(0);
  b = [{ a: 1n }];
  value = { a: false };
}
const step = fc.constantFrom(
  ...['a', 'b', 'when', 'value', 'constructor', 'toString', 'length', '__proto__', '.', '[', ']'],
  ...['[]', '[a]', '[b]', '[0]', '[2]', '[-1]', '[1e9]', '[toJSON]', '[valueOf]'],
);
const name = fc.array(step, { maxLength: 4 }).map((steps) => steps.join(''));
const content = fc.oneof(fc.string(), fc.json(), fc.constantFrom('', 'on', '1e999', '1e-999'));
const nested = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 3 }, json, fc.array(tie('any')), fc.dictionary(step, tie('any'))),
})).any;
const models = fc.oneof(
  fc.constantFrom([Node, fc.constant({ b: [{ id: 1, a: '2' }] })], [true, json]),
  fc.constant([
    object({ a: list(object({ a: text })), b: { anyOf: [text, list({}), object({ a: {} })] } }),
    fc.constant({ a: [{ id: 1 }, { id: 2 }] }),
  ]),
  typed,
);

test('no names and no body make it throw', () =>
  holds(
    withValue(models),
    fc.array(fc.tuple(name, content)),
    nested,
    fc.uint8Array(),
    async ([model, stored], entries, body, bytes) => {
      for (const base of [undefined, stored]) {
        for (const input of [
          new URLSearchParams(entries),
          jsonRequest(body),
          jsonRequest(body, 'PATCH'),
          request('application/json', bytes),
          request('application/x-www-form-urlencoded', bytes),
          request('multipart/form-data; boundary=a', bytes),
        ]) {
          assert.ok(Array.isArray((await parse(model, input, { base })).issues));
        }
      }
      assert.deepEqual(Object.keys(Object.prototype), []);
    },
  ));
