import { availableParallelism } from 'node:os';
import { ChromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';

/** With fewer files than this, another browser takes longer to start than it saves. */
const FILES_PER_BROWSER = 8;
const MOST_BROWSERS = 4;

/**
 * Runs test files side by side, each page in a browser of its own. Tabs of one browser would not
 * do: real keys and clicks go to the one tab that has the focus.
 */
export class SideBySideLauncher extends ChromeLauncher {
  #inUse = new Set();

  constructor(launchOptions) {
    super(
      // Puppeteer would otherwise be told of each of a page's hundreds of modules, and have the
      // browser audit every form.
      { args: [], ...launchOptions, networkEnabled: false, issuesEnabled: false },
      ({ browser }) => browser.defaultBrowserContext(),
      ({ browser }) => this.#pageInOwnBrowser(browser),
      puppeteer,
    );
  }

  async initialize(config, testFiles) {
    await super.initialize(config, testFiles);
    const worthStarting = Math.ceil(testFiles.length / FILES_PER_BROWSER);
    // One more than there are cores, since a browser idles while a click waits for its frame.
    this.concurrency = Math.min(worthStarting, availableParallelism() + 1, MOST_BROWSERS);
  }

  // Puppeteer takes `--disable-features` out of the array that it is given.
  launchBrowser(options) {
    return super.launchBrowser({ args: [...this.launchOptions.args], ...options });
  }

  async #pageInOwnBrowser(first) {
    const browser = this.#inUse.has(first) ? await this.launchBrowser() : first;
    this.#inUse.add(browser);
    return browser.newPage();
  }

  async stop() {
    await super.stop();
    await Promise.all([...this.#inUse].map((browser) => browser.connected && browser.close()));
  }
}
