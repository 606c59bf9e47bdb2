import assert from 'node:assert/strict';
import { describe as suite, test } from 'node:test';
import { parse, validate } from 'formtie/server';
import { fingerprint } from '../../dist/model/values/json-copy.js';
import { asJson, bracketed, jsonRequest, list, object, query, request, text } from './requests.mjs';

const integer = { type: 'integer' };
const LONG = '1234567890123456789';
const places = (issues) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);
const bodies = (json) => [
  request('application/json', json),
  request('application/json', json, 'PATCH'),
  new URLSearchParams({ value: json }),
];

suite('a long number in JSON', () => {
  test('is an issue wherever it would be rounded', async () => {
    const model = object({ a: integer, b: list({ type: 'number' }), c: {}, d: integer });
    const json = `{"a":${LONG},"b":[1,${LONG}],"c":{"x":[${LONG}]},"d":1.00000000000000000001}`;
    for (const base of [undefined, {}]) {
      for (const input of bodies(json)) {
        const { issues } = await parse(model, input, { base });
        assert.deepEqual(
          places(issues),
          ['a', 'b.1', 'c.x.0', 'd'].map((at) => `${at} precision`),
        );
      }
    }
    const [whole] = bodies(LONG);
    assert.deepEqual(places((await parse(integer, whole)).issues), [' precision']);
  });

  test('is an issue in a member that is read-only or not described, without a base', async () => {
    const model = object({ id: { ...integer, readOnly: true } });
    for (const key of ['id', 'other']) {
      const { issues } = await parse(model, bodies(`{"${key}":${LONG}}`)[0]);
      assert.deepEqual(places(issues), [`${key} precision`]);
    }
  });

  test('is exact in a bigint and in a numeral', async () => {
    class Account {
      ref = 0n;
    }
    const numeral = object({ ref: { type: ['integer', 'string'], format: 'int64' } });
    for (const [model, ref] of [
      [Account, BigInt(LONG)],
      [numeral, LONG],
    ]) {
      for (const input of bodies(`{"ref":${LONG}}`)) {
        const { value, issues } = await parse(model, input);
        assert.deepEqual([value.ref, issues], [ref, []]);
      }
    }
  });

  test('is the nearest double if it is a fraction', async () => {
    const result = await parse(
      object({ a: { type: 'number' } }),
      bodies('{"a":0.10000000000000001}')[0],
    );
    assert.deepEqual(result, { value: { a: 0.1 }, issues: [] });
  });
});

suite('posted text', () => {
  test('has a point in an integer only as the locale does', async () => {
    const model = object({ seats: integer, price: { type: 'number' } });
    const read = async (posted, locale) => {
      const { value, issues } = await parse(model, query(posted), { locale });
      return issues[0]?.code ?? Object.values(value)[0];
    };
    assert.equal(await read('seats=12.000', 'de'), 12000);
    assert.equal(await read('seats=-12.500', 'de'), -12500);
    assert.equal(await read('seats=12.5', 'de'), 'type');
    assert.equal(await read('seats=12.000', 'en'), 12);
    assert.equal(await read('seats=12.000', 'fr'), 'type');
    assert.equal(await read('price=1.234', 'de'), 1.234);
  });

  test('keeps the type of what is stored, where the model allows several', async () => {
    const decimal = { type: ['number', 'string'], format: 'decimal' };
    const model = object({ a: decimal, b: decimal, c: {}, d: { type: ['string', 'number'] } });
    const base = { a: '1.00', b: 1, c: 5, d: '5' };
    const { value } = await parse(model, query('a=20&b=19.90&c=6&d=6'), { base });
    assert.deepEqual(value, { a: '20', b: 19.9, c: 6, d: '6' });
    assert.deepEqual((await parse(model, query('a=19.90&b=2'))).value, { a: '19.90', b: 2 });
  });
});

suite('the json widget', () => {
  const json = (schema) => ({ ...schema, 'x-tie': { widget: 'json' } });

  test('posts its value as it is', async () => {
    const cfg = { a: 1, b: [true, null], c: '1', d: {}, 'e[f]': [] };
    const cases = [
      [{ type: 'object' }, cfg],
      [{ type: 'array' }, []],
      [list({ enum: ['a', 'b'] }), ['b']],
      [text, '1'],
      ...[cfg, '1', 1, null, '', undefined].map((value) => [{}, value]),
    ];
    for (const [schema, member] of cases) {
      const model = object({ cfg: json(schema) });
      const value = member === undefined ? {} : { cfg: member };
      for (const base of [undefined, value, { cfg: { old: 1 } }])
        assert.deepEqual(await parse(model, bracketed(model, value), { base }), {
          value,
          issues: [],
        });
    }
    const whole = json({ type: 'object' });
    assert.deepEqual((await parse(whole, bracketed(whole, cfg))).value, cfg);
  });

  test('edits any key, but no read-only one', async () => {
    const model = object({
      cfg: json(object({ id: { readOnly: true }, in: object({ a: text }) })),
    });
    const sent = { cfg: { id: 2, added: 1, in: { b: 2 } } };
    for (const input of [asJson(sent), jsonRequest(sent), bracketed(model, sent)]) {
      const { value } = await parse(model, input, { base: { cfg: { id: 1, gone: 1 } } });
      assert.deepEqual(value, { cfg: { ...sent.cfg, id: 1 } });
    }
  });

  test('is also read from bracketed names, and reports text that is no JSON', async () => {
    const model = object({ cfg: json(object({ a: integer })) });
    const { value } = await parse(model, query('cfg[a]=2'), { base: { cfg: { a: 1, b: 1 } } });
    assert.deepEqual(value, { cfg: { a: 2, b: 1 } });
    assert.deepEqual(places((await parse(model, query('cfg={'))).issues), ['cfg type']);
  });
});

suite('uniqueItems', () => {
  const unique = { type: 'array', uniqueItems: true };
  const scans = { ...unique, items: { type: 'string', format: 'binary' } };
  const files = [new File(['a'], 'a.txt'), new File(['b'], 'a.txt')];
  const ids = [2n ** 53n, 2n ** 53n + 1n];

  test('tells files and long integers apart, also in a subschema', async () => {
    assert.deepEqual(await validate(object({ scans }), { scans: files }), []);
    const direct = { properties: { rows: { ...unique, items: object({}) } } };
    const inner = { properties: {}, not: { not: direct } };
    for (const model of [direct, inner]) {
      for (const [a, b] of [files, ids]) {
        assert.deepEqual(await validate(model, { rows: [{ a }, { a: b }] }), []);
        assert.equal((await validate(model, { rows: [{ a }, { a }] })).length, 1);
      }
    }
  });

  test('leaves the fingerprint of plain JSON as stored checksums have it', () => {
    assert.equal(
      fingerprint({ b: [1e21, null], a: { c: 'x' } }),
      '{"a":{"c":"x"},"b":[1e+21,null]}',
    );
  });
});
