import assert from 'node:assert/strict';
import { describe as suite, test } from 'node:test';
import fc from 'fast-check';
import { describe } from 'formtie/mapping';
import { parse } from 'formtie/server';
import { z } from 'zod';
import { asJson, jsonRequest, list, object, query, text } from './requests.mjs';

const integer = { type: 'integer' };
const boolean = { type: 'boolean' };
const fixed = (schema) => ({ ...schema, readOnly: true });
const secret = (schema) => ({ ...schema, writeOnly: true });
const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
const places = (issues) => issues.map(({ path, code }) => `${path.join('.')} ${code}`);

function entriesOf(value, name = '') {
  if (typeof value !== 'object' || !value) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, member]) =>
    member === undefined ? [] : entriesOf(member, name ? `${name}[${key}]` : key),
  );
}

const names = (value) => new URLSearchParams(entriesOf(value));
const put = (value) => jsonRequest(value, 'PUT');
const patch = (value) => jsonRequest(value, 'PATCH');
const JSON_WAYS = [asJson, put, patch];
const WAYS = [names, ...JSON_WAYS];

async function gives(model, base, sent, expected, ways = WAYS) {
  for (const way of ways) {
    const stored = structuredClone(base);
    const { value, issues } = await parse(model, way(sent), { base: stored });
    assert.deepEqual(
      { way: way.name, value: JSON.parse(JSON.stringify(value)), issues, stored },
      { way: way.name, value: expected, issues: [], stored: base },
    );
  }
}

suite('a condition', () => {
  const invoice = (status) => ({
    ...object({ status, total: integer }),
    if: when('status', 'paid'),
    then: { properties: { total: { readOnly: true } } },
  });
  const paid = { status: 'paid', total: 5 };

  test('is judged by the stored read-only members, at any depth', async () => {
    const model = invoice(fixed(text));
    for (const sent of [{ status: 'draft', total: 1 }, { total: 1 }]) {
      await gives(model, paid, sent, paid);
      await gives(object({ a: model }), { a: paid }, { a: sent }, { a: paid });
      const rows = (row) => ({ rows: [{ id: 1, ...row }] });
      await gives(object({ rows: list(model) }), rows(paid), rows(sent), rows(paid));
    }
    const draft = { status: 'draft', total: 5 };
    await gives(model, draft, { status: 'paid', total: 1 }, { ...draft, total: 1 });
  });

  test('that reads and locks nested members holds too', async () => {
    const model = {
      ...object({ meta: object({ status: fixed(text) }), rows: list(object({ qty: integer })) }),
      if: { properties: { meta: when('status', 'paid') }, required: ['meta'] },
      then: { properties: { rows: { items: { properties: { qty: { readOnly: true } } } } } },
      else: { properties: { discount: integer } },
    };
    const base = { meta: { status: 'paid' }, rows: [{ id: 1, qty: 5 }] };
    for (const meta of [{ status: 'draft' }, {}, undefined])
      await gives(model, base, { meta, rows: [{ id: 1, qty: 1 }], discount: 9 }, base);
    await gives(model, base, { meta: null, discount: 9 }, base, [patch]);
  });

  test('shows what the stored state shows, with its type', async () => {
    const model = {
      ...object({ status: fixed(text) }),
      if: when('status', 'paid'),
      then: { properties: { tip: integer, more: object({ n: integer }) } },
    };
    const sent = { tip: 2, more: { n: 3 } };
    await gives(model, { status: 'paid', tip: 1 }, sent, { status: 'paid', ...sent });
    await gives(model, { status: 'draft' }, { status: 'paid', ...sent }, { status: 'draft' });
  });

  test('is not met by a member that the request made up', async () => {
    for (const properties of [{}, { admin: fixed(boolean) }]) {
      const model = {
        ...object({ n: text, ...properties }),
        dependentSchemas: { admin: { properties: { quota: integer } } },
      };
      const sent = { n: 'b', admin: true, quota: 9 };
      await gives(model, { n: 'a' }, sent, { n: 'b' });
      await gives(object({ rows: list(model) }), {}, { rows: [sent] }, { rows: [{ n: 'b' }] });
    }
  });

  test('that may be switched unlocks its member only once that is stored', async () => {
    const model = invoice(text);
    await gives(model, paid, { status: 'draft', total: 1 }, { status: 'draft', total: 5 });
    const last = { status: 'paid', total: 1 };
    await gives(model, { status: 'draft', total: 5 }, last, last);
  });

  test('in a type that holds itself is settled at any depth', async () => {
    const node = {
      ...object({ on: boolean, in: { $ref: '#' } }),
      if: when('on', false),
      then: object({ x: text }),
    };
    const nested = (members, depth = 25) => ({
      ...members,
      ...(depth && { in: nested(members, depth - 1) }),
    });
    await gives(node, nested({ on: true }), nested({ x: 'a' }), nested({ on: false, x: 'a' }), [
      names,
    ]);
  });

  test('may lock the whole object', async () => {
    const model = object({ a: { ...invoice(text), then: { readOnly: true } } });
    await gives(model, { a: paid }, { a: { status: 'draft', total: 1 } }, { a: paid });
  });

  test('sees what a form or a patch leaves as it is', async () => {
    const model = {
      ...object({ kind: text }),
      if: when('kind', 'gift'),
      then: { properties: { count: integer, note: text } },
    };
    const base = { kind: 'gift', count: 1, note: 'a' };
    await gives(model, base, { count: 2 }, { ...base, count: 2 }, [names, patch]);
  });
});

suite('a union', () => {
  const branch = (kind, key) => object({ kind: fixed({ const: kind }), [key]: text }, ['kind']);
  const tagged = { oneOf: [branch('card', 'pan'), branch('bank', 'iban')] };
  const pay = { oneOf: [object({ card: text }, ['card']), object({ iban: text }, ['iban'])] };

  test('with a read-only tag stays on its branch', async () => {
    const base = { kind: 'card', pan: '4' };
    await gives(tagged, base, { kind: 'bank', iban: 'X', pan: '5' }, { ...base, pan: '5' });
    await gives(tagged, base, { pan: '5' }, { ...base, pan: '5' });
  });

  test('gives a new row the tag of its branch', async () => {
    const sent = { rows: [{ kind: 'bank', iban: 'X' }] };
    await gives(object({ rows: list(tagged) }), {}, sent, sent);
  });

  test('with no tag follows what was filled in', async () => {
    const [model, base] = [object({ pay }, ['pay']), { pay: { iban: 'X' } }];
    await gives(model, base, { pay: { card: '4' } }, { pay: { card: '4' } });
    await gives(model, base, { pay: { card: '4', iban: '' } }, { pay: { card: '4' } }, [names]);
    await gives(model, base, {}, base, [names, patch]);
  });

  test('has its issue on the branch that was posted, or else stored', async () => {
    const model = object({ pay, rows: list(pay) }, ['pay']);
    const issuesOf = async (input, base) => places((await parse(model, input, { base })).issues);
    const base = { pay: { iban: 'X' } };
    for (const input of [query('pay[iban]='), query('pay[iban]=&pay[card]='), put({ pay: {} })])
      assert.deepEqual(await issuesOf(input, base), ['pay.iban required']);
    assert.deepEqual(await issuesOf(patch({ pay: { iban: null } }), base), ['pay.iban required']);
    assert.deepEqual(await issuesOf(query('pay[card]='), base), ['pay.card required']);
    assert.deepEqual(await issuesOf(query('pay[iban]=&rows[0][card]=&rows[1][iban]=')), [
      'pay.iban required',
      'rows.0.card required',
      'rows.1.iban required',
    ]);
  });
});

suite('a row', () => {
  const rowsOf = (members, options) =>
    object({
      rows: { ...list(object({ item: text, paid: fixed(integer), ...members })), 'x-tie': options },
    });
  const rows = (model, base, sent, expected, ways) =>
    gives(model, { rows: base }, { rows: sent }, { rows: expected }, ways);

  test('with no id, or an unknown one, is new', async () => {
    for (const key of ['id', '_id', 'uuid']) {
      const model = rowsOf({ [key]: fixed(text) });
      const base = [{ [key]: 'a', item: 'old', paid: 10 }];
      await rows(model, base, [{ item: 'new' }], [{ item: 'new' }], JSON_WAYS);
      await rows(model, base, [{ [key]: '', item: 'new' }], [{ item: 'new' }]);
      if (key === 'uuid') continue;
      await rows(model, base, [{ item: 'old' }], [{ item: 'old' }], JSON_WAYS);
      await rows(model, base, [{ [key]: 'z', item: 'old', paid: 10 }], [{ item: 'old' }]);
    }
  });

  test('is found by rowKey before its id', async () => {
    const [a, b] = [1, 2].map((n) => ({ id: n, isbn: `i${n}`, item: 'x', paid: n }));
    const sent = [{ id: 1, isbn: 'i2', item: 'y' }];
    await rows(rowsOf({ isbn: text }, { rowKey: 'isbn' }), [a, b], sent, [{ ...b, item: 'y' }]);
  });

  test('is found by every digit of a long id', async () => {
    const ids = ['9007199254740992', '9007199254740993'];
    const types = [[String], [BigInt], [BigInt, { id: integer }], [BigInt, { id: fixed(integer) }]];
    for (const [type, members] of types) {
      const base = { rows: ids.map((id, paid) => ({ id: type(id), item: 'a', paid })) };
      const json = new URLSearchParams({ value: `{"rows":[{"id":${ids[1]},"item":"b"}]}` });
      for (const input of [json, query(`rows[0][id]=${ids[1]}&rows[0][item]=b`)]) {
        assert.deepEqual(await parse(rowsOf(members), input, { base }), {
          value: { rows: [{ ...base.rows[1], item: 'b' }] },
          issues: [],
        });
      }
    }
  });

  test('with no key is found by what it holds, and never by its place in JSON', async () => {
    const model = rowsOf({ uuid: fixed(text) });
    const [a, b] = ['a', 'b'].map((item, paid) => ({ uuid: `u${item}`, item, paid }));
    await rows(
      model,
      [a, b],
      [{ ...b, item: 'B' }, { item: 'c' }],
      [{ ...b, item: 'B' }, { item: 'c' }],
    );
    await rows(model, [a, b], [{ ...b, item: 'a' }], [a]);
    await rows(model, [a, a], [a], [a], JSON_WAYS);
    await rows(model, [a, b], [a, { item: 'c' }], [a, { item: 'c' }], JSON_WAYS);
  });

  test('with no key is found by the rows inside it', async () => {
    const model = rowsOf({ lines: list(object({ sku: text })) });
    const line = (id) => ({ id, sku: 's', cost: id });
    const base = [{ item: 'a', lines: [line(1), line(2)] }];
    const sent = [{ item: 'b', lines: [line(2)] }];
    await rows(model, base, sent, sent, JSON_WAYS);
  });

  test('of a class is new with the default for its id', async () => {
    class Line {
      id = 0;
      item = '';
      paid = 0;
    }
    class Order {
      rows = [new Line()];
    }
    const model = describe(Order, {
      fields: { 'rows.*.id': { readonly: true }, 'rows.*.paid': { readonly: true } },
    });
    const added = [{ id: 0, item: 'new', paid: 0 }];
    await rows(model, [{ id: 1, item: 'old', paid: 10 }], added, added);
  });
});

suite('what is read-only', () => {
  test("as a list's items can't be added, removed or moved", async () => {
    const model = object({ roles: list(fixed(text)) });
    const base = { roles: ['user', 'guest'] };
    for (const roles of [['x', 'y', 'admin'], ['guest', 'user'], [], undefined])
      await gives(model, base, { roles }, base);
    await gives(model, {}, { roles: ['admin'] }, { roles: [] });
  });

  test("as a union's branch can't be added", async () => {
    const branch = (kind) => object({ kind: { const: kind }, says: text }, ['kind']);
    const model = list({ oneOf: [branch('user'), fixed(branch('system'))] });
    const { issues } = await parse(model, put([{ kind: 'system', says: 'x' }]), { base: [] });
    assert.ok(places(issues).includes('0 not'));
  });

  test("as a tuple's place can't be added or cut off", async () => {
    const model = object({ pair: { type: 'array', prefixItems: [text, fixed(text)] } });
    await gives(model, { pair: ['a', 'b'] }, { pair: ['c'] }, { pair: ['c', 'b'] });
    await gives(model, { pair: ['a'] }, { pair: ['c', 'd'] }, { pair: ['c'] });
  });

  test("stays when its object is left out, unless it can't stand alone", async () => {
    const base = { a: { id: 1, city: 'x' } };
    const model = (...required) =>
      object({ a: object({ id: fixed(integer), city: text }, required) });
    await gives(model(), base, {}, { a: { id: 1 } }, [put]);
    await gives(model('city'), base, {}, {}, [put]);
  });
});

suite('a write-only member', () => {
  const login = object({ n: text, pw: secret(text) }, ['pw']);

  test('keeps what is stored while it is empty or absent', async () => {
    const model = object({ ...login.properties, one: login, rows: list(login) });
    const all = (n, pw) => ({ n, pw, one: { n, pw }, rows: [{ id: 1, n, pw }] });
    for (const pw of ['', null, undefined])
      await gives(model, all('a', 'hash'), all('b', pw), all('b', 'hash'));
    await gives(model, all('a', 'hash'), all('b', 'new'), all('b', 'new'));
    await gives(object({ one: login }), { one: { pw: 'hash' } }, {}, { one: { pw: 'hash' } });
  });

  test('may be of any type, or of a class', async () => {
    const model = object({
      on: secret(boolean),
      keys: list(secret(text)),
      db: secret(object({ a: text, b: text })),
    });
    const base = { on: true, keys: ['k'], db: { a: 'a', b: 'b' } };
    await gives(
      model,
      base,
      { keys: [], db: { a: 'c', b: '' } },
      { ...base, db: { a: 'c', b: 'b' } },
    );
    class User {
      n = '';
      pw = '';
    }
    const user = describe(User, { fields: { pw: { writeOnly: true } } });
    await gives(user, { n: 'a', pw: 'hash' }, { n: 'b', pw: '' }, { n: 'b', pw: 'hash' });
  });

  test('that is kept is not judged, and may be an entry of a record', async () => {
    const model = object({
      pw: secret({ ...text, maxLength: 3 }),
      keys: { type: 'object', additionalProperties: secret(text) },
    });
    const base = { pw: 'hash', keys: { a: 'k' } };
    await gives(model, base, {}, base);
    const { issues } = await parse(model, put({ pw: 'long' }), { base });
    assert.deepEqual(places(issues), ['pw maxLength']);
  });

  test('that is kept is not transformed again', async () => {
    const pw = z
      .string()
      .overwrite((typed) => `#${typed}`)
      .meta({ writeOnly: true });
    await gives(z.object({ pw }), { pw: '#a' }, { pw: '' }, { pw: '#a' });
  });

  test('stays with its row, and goes to no new one', async () => {
    const model = object({ rows: list(object(login.properties)) });
    const base = { rows: ['a', 'b'].map((n) => ({ n, pw: `p${n}` })) };
    await gives(
      model,
      base,
      { rows: [{ n: 'b' }, { n: 'c' }] },
      { rows: [base.rows[1], { n: 'c' }] },
    );
  });
});

test('no request changes a read-only or undescribed member, or moves it to another row', () => {
  const locking = (members) => ({
    ...object({ status: fixed(text), total: integer, note: text, ...members }),
    if: when('status', 'paid'),
    then: { properties: { total: { readOnly: true } } },
  });
  const model = locking({ rows: list(locking({ id: fixed(integer) })), roles: list(fixed(text)) });
  const word = fc.constantFrom('paid', 'draft', 'x');
  const count = fc.integer({ min: 1, max: 5 });
  const members = { status: word, total: count, note: word, cost: count };
  const stored = fc.record({
    ...members,
    roles: fc.array(word),
    rows: fc.uniqueArray(fc.record({ id: count, ...members }), { selector: ({ id }) => id }),
  });
  const some = (shape) => fc.record(shape, { requiredKeys: [] });
  const request = some({
    ...members,
    roles: fc.array(word),
    rows: fc.array(some({ id: count, ...members }), { maxLength: 5 }),
  });
  const guarded = ({ status, total, cost, roles }) => [
    status,
    cost,
    roles,
    status === 'paid' && total,
  ];
  return fc.assert(
    fc.asyncProperty(stored, request, async (base, sent) => {
      for (const way of WAYS) {
        const { value } = await parse(model, way(sent), { base });
        assert.deepEqual(guarded(value), guarded(base));
        const ids = (value.rows ?? []).flatMap(({ id }) => id ?? []);
        assert.equal(new Set(ids).size, ids.length);
        value.rows?.forEach((row, at) => {
          assert.deepEqual(guarded(row), guarded(base.rows.find(({ id }) => id === row.id) ?? {}));
          if (way !== names && sent.rows && row.id) assert.equal(row.id, sent.rows[at].id);
        });
      }
    }),
    { seed: 17, numRuns: 150 },
  );
});
