// The time until a page is usable on a slow link, with an empty cache.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { files, htmlOf, isUsable, pages } from '../loading/pages.mjs';
import { startSite } from '../support/site.mjs';
import { bundlePeer, titleOf } from './contenders.mjs';
import { kB, median, ms, printTable, progress } from './report.mjs';

const LINK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};
const MEASURED = ['README', 'contact', 'sign-up', 'product', 'tie-bind', 'plain'];
const AUTO = '/dist/formtie.auto.js';

/** What Jedison is given for each page: the schema's address, the path in it, and the record's address. */
const FOR_JEDISON = {
  README: ['/openapi.json', ['components', 'schemas', 'Pet'], '/api/pets/7'],
  contact: ['/contact.json', []],
  'sign-up': ['/sign-up.json', []],
  product: ['/demo/product/product.schema.json', [], '/demo/product/product.json'],
};

/** It has no loader, so the page's own script fetches both files once the library is there. */
const jedisonPage = ([
  schema,
  path,
  record,
]) => `<!doctype html><html lang="en"><title>A page</title>
<link rel="icon" href="data:,"><div data-tie-mark></div><script type="module">
import { mount } from '/jedison.js';
const get = (url) => url ? fetch(url).then((response) => response.json()) : {};
const [json, value] = await Promise.all([get('${schema}'), get('${record ?? ''}')]);
mount(document.querySelector('div'), ${JSON.stringify(path)}.reduce((outer, key) => outer[key], json), value);
</script>`;

const isJedisonUsable = (shows = '') =>
  document.querySelector('input[name$=name]')?.value === shows;

/** Passes on the site's answers, gzipped as a real host would. */
async function compress(origin) {
  const cache = new Map();
  const read = async (url) => {
    const answer = await fetch(origin + url);
    const headers = {
      'content-type': answer.headers.get('content-type') ?? 'application/json',
      'content-encoding': 'gzip',
    };
    return [answer.status, headers, gzipSync(await answer.arrayBuffer(), { level: 9 })];
  };
  const server = createServer(async ({ url }, response) => {
    if (!cache.has(url)) cache.set(url, read(url));
    const [status, headers, body] = await cache.get(url);
    response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function visit(browser, url, test, shows) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const devtools = await page.createCDPSession();
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', LINK);
    await page.evaluateOnNewDocument(`window.usable = new Promise((resolve) => {
      const poll = () => (${test})(${JSON.stringify(shows)}) ? resolve(performance.now()) : requestAnimationFrame(poll);
      poll();
    })`);
    await page.goto(url);
    const time = await page.evaluate('usable');
    await page.waitForNetworkIdle({ idleTime: 300 });
    const bytes = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .filter(({ name }) => name.endsWith('.js'))
        .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
    );
    return { time, bytes };
  } finally {
    await context.close();
  }
}

export async function firstVisit({ contenders, rounds }) {
  const withJedison = contenders.includes('jedison');
  const routes = { ...files, ...(withJedison && { '/jedison.js': await bundlePeer('jedison') }) };
  const site = await startSite({ routes });
  const server = await compress(site.origin);
  const origin = `http://127.0.0.1:${server.address().port}`;
  try {
    const rows = [];
    for (const name of MEASURED) {
      const { body, path = '/', shows } = pages[name];
      const html = body ? htmlOf(body, AUTO) : await (await fetch(site.origin + path)).text();
      const variants = [
        [html, isUsable],
        [html.replace('formtie.auto.js', 'formtie.min.js'), isUsable],
        ...(withJedison && FOR_JEDISON[name]
          ? [[jedisonPage(FOR_JEDISON[name]), isJedisonUsable]]
          : []),
      ].map(([text, test], index) => {
        const address = `${path}${name}-${index}.html`;
        routes[address] = text;
        return { url: origin + address, test, runs: [] };
      });
      // The first round fills the server's cache, and is not counted.
      for (let round = 0; round <= rounds; round++) {
        progress(`First visit: ${name}, round ${round}`);
        for (const { url, test, runs } of variants) {
          const run = await visit(site.browser, url, test, shows);
          if (round) runs.push(run);
        }
      }
      const cells = variants.map(
        ({ runs }) => `${ms(median(runs.map(({ time }) => time)))}, ${kB(runs[0].bytes)}`,
      );
      rows.push([name, cells[0], cells[1], cells[2] ?? '']);
    }
    progress('');
    printTable(
      'First visit at 150 ms and 1.6 Mbit/s: time until usable, and all script fetched',
      ['Page', 'formtie.auto.js', 'formtie.min.js', titleOf('jedison')],
      rows,
    );
  } finally {
    server.close();
    await site.close();
  }
}
