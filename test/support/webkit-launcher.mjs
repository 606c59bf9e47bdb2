import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { findProgram } from './browser.mjs';
import { freePort } from './free-port.mjs';

/** WebDriver's characters for the keys that have a name. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};
const BUTTONS = ['left', 'middle', 'right'];

const keyDown = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key });
const keyUp = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key });
const stroke = (key) => [keyDown(key), keyUp(key)];
const move = (x, y) => ({ type: 'pointerMove', duration: 0, x, y });
const button = (type, options) => ({ type, button: BUTTONS.indexOf(options.button ?? 'left') });
const buttonDown = (options = {}) => button('pointerDown', options);
const buttonUp = (options = {}) => button('pointerUp', options);

/**
 * Drives WebKitGTK over WebDriver. The runner's own launcher can't hold a key down, and presses all
 * the keys of a text before it lets any go, which loses doubled letters.
 */
export class WebKitLauncher {
  name = 'WebKit';
  // The runner's commands work on `getPage()` for a launcher of this type.
  type = 'puppeteer';
  #driver;
  #session;
  #urls = new Map();

  async initialize() {
    const program = findProgram('WebKitWebDriver');
    if (!program) throw new Error('Install WebKitWebDriver (on Debian: webkit2gtk-driver, xvfb).');
    const port = await freePort();
    this.#driver = spawn(program, ['--host=127.0.0.1', `--port=${port}`], {
      stdio: 'ignore',
      // With no graphics card, compositing takes longer than the tests.
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    });
    process.once('exit', () => this.#driver.kill());
    const origin = `http://127.0.0.1:${port}`;
    for (let tries = 0; !(await fetch(`${origin}/status`).catch(() => false)); tries++) {
      if (tries > 100) throw new Error('WebKitWebDriver did not start.');
      await delay(100);
    }
    const capabilities = { alwaysMatch: { browserName: 'MiniBrowser', pageLoadStrategy: 'none' } };
    const { sessionId } = await request(`${origin}/session`, { capabilities });
    this.#session = `${origin}/session/${sessionId}`;
  }

  async stop() {
    if (this.#session) await request(this.#session, undefined, 'DELETE').catch(() => {});
    this.#driver?.kill();
  }

  async startSession(id, url) {
    this.#urls.set(id, url);
    await request(`${this.#session}/url`, { url });
  }

  async stopSession(id) {
    this.#urls.delete(id);
    return {};
  }

  isActive = (id) => this.#urls.has(id);
  getBrowserUrl = (id) => this.#urls.get(id);

  /** A Puppeteer page's keyboard and mouse. The window can't be made as narrow as a phone. */
  getPage() {
    const act = (type, actions) =>
      request(`${this.#session}/actions`, { actions: [{ type, id: type, actions }] });
    return {
      keyboard: {
        down: (key) => act('key', [keyDown(key)]),
        up: (key) => act('key', [keyUp(key)]),
        press: (key) => act('key', stroke(key)),
        type: (text) => act('key', [...text].flatMap(stroke)),
      },
      mouse: {
        move: (x, y) => act('pointer', [move(x, y)]),
        down: (options) => act('pointer', [buttonDown(options)]),
        up: (options) => act('pointer', [buttonUp(options)]),
        click: (x, y, options) =>
          act('pointer', [move(x, y), buttonDown(options), buttonUp(options)]),
        reset: () => request(`${this.#session}/actions`, undefined, 'DELETE'),
      },
    };
  }
}

async function request(url, body, method = 'POST') {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}. ${value.message}`);
  return value;
}
