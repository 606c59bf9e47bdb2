import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';
import { serve } from '../support/static-server.mjs';

const RULES = `export const double = (value) => { value.n *= 2; };
  export const broken = 1;
  export default async (value) => { value.n += 1; };`;
const fileOf = (entry, base = './rules/') =>
  JSON.stringify({ base, modifiers: { Sum: entry } }, null, 1);
const DOUBLE = { module: 'sum.js', export: 'double' };

const requests = [];
const rulesOf = (server) => (_request, response) => {
  requests.push(server);
  response.writeHead(200, { 'content-type': 'text/javascript' }).end(RULES);
};

/** What /config/modifiers.json holds just now. */
let file;
const other = await serve({
  headers: { 'access-control-allow-origin': '*' },
  routes: { '/rules/sum.js': rulesOf('other'), '/modifiers.json': fileOf(DOUBLE) },
});
const site = await startSite({
  routes: {
    '/page': '<!doctype html><script src="/dist/formtie.global.js"></script>',
    '/config/modifiers.json': (_request, response) => response.end(file),
    '/config/rules/sum.js': rulesOf('own'),
  },
});
after(() => Promise.all([site.close(), other.close()]));

/** A fresh page. Its `load` gives the error, if any; its `run` gives the result or the error. */
async function open(t) {
  const { page } = await site.open('/page');
  t.after(() => page.close());
  requests.length = 0;
  await page.evaluate(() => {
    window.Sum = class Sum {
      n = 5;
    };
    window.told = ({ code, message }) => `${code}: ${message}`;
  });
  return {
    page,
    load(content, options, url = '/config/modifiers.json') {
      file = content;
      return page.evaluate(
        (url, options) =>
          window.Formtie.loadModifiers(url, options ?? undefined).catch(window.told),
        url,
        options,
      );
    },
    run: () =>
      page.evaluate(() => window.Formtie.exchange(window.Sum).then(({ n }) => n, window.told)),
  };
}

test('a module is imported on first use, relative to the base', async (t) => {
  const { load, run } = await open(t);
  await load(fileOf([DOUBLE, { module: 'sum.js' }], 'rules'));
  assert.deepEqual(requests, []);
  assert.deepEqual([await run(), await run(), requests], [11, 11, ['own']]);
});

test('a file that is read again replaces what it said, and keeps its place in the order', async (t) => {
  const { page, load, run } = await open(t);
  await load(fileOf(DOUBLE));
  await page.evaluate(
    () => void window.Formtie.registerModifier(window.Sum, (sum) => (sum.n *= 10)),
  );
  await load(JSON.stringify({ modifiers: { Sum: { module: 'rules/sum.js' } } }));
  assert.equal(await run(), 60);
  await load('{ "modifiers": {} }');
  assert.equal(await run(), 50);
});

test('an exchange waits for a file that is on its way', async (t) => {
  const { page } = await open(t);
  file = fileOf(DOUBLE);
  const sum = await page.evaluate(() => {
    window.Formtie.loadModifiers('/config/modifiers.json');
    return window.Formtie.exchange(window.Sum);
  });
  assert.deepEqual(sum, { n: 10 });
});

test('a file may have a BOM, UTF-16 or CRLF', async (t) => {
  const { load, run } = await open(t);
  const text = `\ufeff${fileOf(DOUBLE).replaceAll('\n', '\r\n')}`;
  for (const content of [
    text,
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ]) {
    await load('{ "modifiers": {} }');
    assert.deepEqual([await load(content), await run()], [undefined, 10]);
  }
});

test('a file at fault is named, with the cause, and changes nothing', async (t) => {
  const { load, run } = await open(t);
  await load(fileOf(DOUBLE));
  for (const [content, expected] of [
    ['{\r\n"modifiers": {\r\n,}}', /^bad-json: .*modifiers.json, line 3/],
    ['', /^bad-json/],
    ['<!doctype html>', /is HTML, not JSON/],
    ['null', /^bad-modifiers: .*modifiers.json: "modifiers" must be an object/],
    ['{ "modifiers": [] }', /"modifiers" must be an object/],
    [fileOf({ export: 'double' }), /The "module" of "Sum" must be an address/],
    [fileOf({ module: 'sum.js', export: 1 }), /The "export" of "Sum" must be a name/],
    [fileOf(DOUBLE, 7), /"base" must be an address/],
  ]) {
    assert.match(await load(content), expected);
  }
  assert.match(await load('', undefined, '/none.json'), /^load-failed: .*404/);
  assert.equal(await run(), 10);
});

test('a missing module or export fails the exchange, and is named', async (t) => {
  const { load, run } = await open(t);
  for (const [entry, expected] of [
    [{ module: 'none.js' }, /^load-failed: .*rules\/none.js could not be loaded/],
    [{ ...DOUBLE, export: 'duoble' }, /no function named "duoble". Did you mean "double"\?/],
    [{ ...DOUBLE, export: 'broken' }, /no function named "broken"/],
  ]) {
    await load(fileOf(entry));
    assert.match(await run(), expected);
  }
});

test('a module from another origin is refused unless the caller allows that origin', async (t) => {
  const { load, run } = await open(t);
  const foreign = fileOf(DOUBLE, `${other.origin}/rules/`);
  for (const content of [foreign, fileOf({ module: `${other.origin.slice(5)}/rules/sum.js` })]) {
    assert.match(await load(content), /^cross-origin: .*pass \{ origins: \['http/);
  }
  assert.match(await load('', undefined, `${other.origin}/modifiers.json`), /^cross-origin/);
  const inline = 'data:text/javascript,export default () => {}';
  assert.match(await load(fileOf({ module: inline }), { origins: [inline] }), /^cross-origin/);
  assert.deepEqual([await run(), requests], [5, []]);
  await load(foreign, { origins: [other.origin] });
  assert.deepEqual([await run(), requests], [10, ['other']]);
});
