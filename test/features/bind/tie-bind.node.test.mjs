import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { eventually } from '../../demo/visitor.mjs';
import { startSite } from '../../support/site.mjs';

/** Sends the rest of the page that is being streamed. */
let finish;
const site = await startSite({
  routes: {
    '/streamed': (_request, response) => {
      response.writeHead(200, { 'content-type': 'text/html' });
      response.write(`<!doctype html><html lang="en"><script src="/dist/formtie.global.js"></script>
        <tie-exchange model="Sum" on="input">
          <tie-bind><input name="a" type="number" value="2"><script src="/halfway.js"></script>`);
      finish = () =>
        response.end(`<input name="b" type="number" value="3"></tie-bind>
          <tie-output path="total"></tie-output>
        </tie-exchange>
        <script type="module">
          Formtie.registerModel('Sum', { a: 0, b: 0, total: 0 });
          Formtie.registerModifier('Sum', (sum) => (sum.total = sum.a + sum.b));
        </script>`);
    },
    '/halfway.js': (_request, response) => {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end('fetch("/rest")');
    },
    '/rest': (_request, response) => (finish(), response.end()),
  },
});
after(() => site.close());

test('elements that are defined before their markup has arrived wait for all of it', async () => {
  const { page, errors } = await site.open('/streamed');
  await eventually(() => page.$eval('tie-output', ({ textContent }) => textContent), '5');
  const state = await page.$eval('tie-bind', ({ value, dirty }) => [{ ...value }, dirty]);
  assert.deepEqual([state, errors], [[{ a: 2, b: 3 }, false], []]);
});
