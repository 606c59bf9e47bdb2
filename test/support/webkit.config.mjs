import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { WebdriverLauncher } from '@web/test-runner-webdriver';
import { findProgram } from './browser.mjs';
import { freePort } from './free-port.mjs';
import { runnerConfig } from './runner-config.mjs';

const program = findProgram('WebKitWebDriver');
if (!program) throw new Error('Install WebKitWebDriver (on Debian: webkit2gtk-driver and xvfb).');

const port = await freePort();

/** Runs WebKitGTK's driver for as long as the tests need it. */
class WebKitLauncher extends WebdriverLauncher {
  #driverProcess;

  async initialize(config) {
    await super.initialize(config);
    this.name = 'WebKit';
    this.#driverProcess = spawn(program, ['--host=127.0.0.1', `--port=${port}`], {
      stdio: 'ignore',
    });
    process.once('exit', () => this.#driverProcess.kill());
    for (let attempt = 0; attempt < 100; attempt++) {
      if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => false)) return;
      await delay(100);
    }
    throw new Error('WebKitWebDriver did not start.');
  }

  async stop() {
    await super.stop();
    this.#driverProcess?.kill();
  }

  // The driver drops the second of two equal keys that are sent together, and any line break.
  async sendKeys(sessionId, keys) {
    for (const key of keys) await super.sendKeys(sessionId, [key === '\n' ? 'Enter' : key]);
  }
}

export default await runnerConfig(
  new WebKitLauncher({
    hostname: '127.0.0.1',
    port,
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  }),
);
