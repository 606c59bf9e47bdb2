import { launchBrowser } from './browser.mjs';
import { serve } from './static-server.mjs';

/**
 * A loopback server and a browser, for an end-to-end test. Takes the options of `serve`.
 *
 * @example
 * const site = await startSite();
 * after(() => site.close());
 * const { page, errors } = await site.open('/demo/');
 */
export async function startSite(options) {
  const server = await serve(options);
  const browser = await launchBrowser().catch(async (error) => {
    await server.close();
    throw error;
  });
  return {
    origin: server.origin,
    browser,
    /** Opens a page. `errors` collects its exceptions and console errors, CSP violations too. */
    async open(path) {
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(String(error)));
      page.on('console', (message) => {
        if (message.type() === 'error') errors.push(message.text());
      });
      await page.goto(server.origin + path);
      return { page, errors };
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
