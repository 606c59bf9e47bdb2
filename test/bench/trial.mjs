import { EventEmitter, on } from 'node:events';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startSite } from '../support/site.mjs';
import { bundlePeer, peers } from './contenders.mjs';
import { median, progress } from './report.mjs';

/** Serves the page and these contenders, and starts Chromium. `formtie` is its bundle's text. */
export async function startBench(contenders, formtie) {
  const routes = {
    '/formtie.js':
      formtie ?? readFileSync(new URL('../../dist/formtie.min.js', import.meta.url), 'utf8'),
  };
  for (const name of contenders) {
    if (name in peers) routes[`/contenders/${name}.mjs`] = await bundlePeer(name);
  }
  return startSite({ root: fileURLToPath(new URL('.', import.meta.url)), routes });
}

/** Runs `use` on a new page that has loaded one contender and one workload. */
export async function withTrial(site, { contender, workload, warm }, use) {
  progress(`${contender}, ${workload}`);
  // A context of its own brings a process of its own: no compiled code or garbage is inherited.
  const context = await site.browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(`${site.origin}/page/`);
    const trial = new Trial(page, await page.createCDPSession());
    await trial.devtools.send('Performance.enable');
    await trial.step('prepare', contender, workload);
    if (warm) await trial.step('warmUp');
    return await use(trial);
  } catch (cause) {
    throw new Error(`${contender} failed on ${workload}: ${cause.message}`, { cause });
  } finally {
    await context.close();
    progress('');
  }
}

/** Calls `sample` up to `most` times, stopping early once that has taken a second and a half. */
async function samples(most, sample) {
  const deadline = performance.now() + 1500;
  const results = [];
  while (results.length < most && performance.now() < deadline) {
    results.push(await sample());
  }
  return results;
}

/** One contender's page. Its times are the main thread's CPU time, in milliseconds. */
class Trial {
  #marks = new EventEmitter();
  #serial = 0;
  #failure;

  constructor(page, devtools) {
    this.page = page;
    this.devtools = devtools;
    devtools.on('Performance.metrics', ({ title, metrics }) => {
      const seconds = metrics.find(({ name }) => name === 'ThreadTime').value;
      this.#marks.emit('mark', title, seconds * 1000);
    });
    page.on('pageerror', (error) => {
      if (this.#marks.listenerCount('error')) this.#marks.emit('error', error);
      else this.#failure ??= error;
    });
  }

  /** Calls a function of `page/steps.mjs` or `page/formtie-steps.mjs`. */
  async step(name, ...values) {
    const result = await this.page.evaluate(
      async (name, values) => {
        const steps = {
          ...(await import('/page/steps.mjs')),
          ...(await import('/page/formtie-steps.mjs')),
        };
        return steps[name](...values);
      },
      name,
      values,
    );
    if (this.#failure) throw this.#failure;
    return result;
  }

  /** What `act` gives, and the marks that the page makes from then until `end`. */
  async #record(act) {
    const events = on(this.#marks, 'mark', { signal: AbortSignal.timeout(180_000) });
    const marks = { result: await act() };
    for await (const [title, time] of events) {
      marks[title] = time;
      if (title === 'end') return marks;
    }
  }

  /** Runs a step that calls `timed`. */
  async time(name, ...values) {
    const marks = await this.#record(() => this.step(name, ...values));
    const laidOut = marks['laid out'] - marks.start;
    return { laidOut, painted: laidOut + marks.end - marks.checked, result: marks.result };
  }

  /** The bytes of the JavaScript heap that are still reachable. */
  async heap() {
    // Twice, since what a finaliser lets go of waits for the next collection.
    await this.devtools.send('HeapProfiler.collectGarbage');
    await this.devtools.send('HeapProfiler.collectGarbage');
    return (await this.devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  async mount() {
    const before = await this.heap();
    const { laidOut, painted } = await this.time('mount');
    return { mount: laidOut, mountPainted: painted, heap: (await this.heap()) - before };
  }

  replaceValue() {
    return this.time('replaceValue', this.#serial++);
  }

  async replaceValues() {
    const runs = await samples(7, () => this.replaceValue());
    return {
      value: median(runs.map((run) => run.laidOut)),
      valuePainted: median(runs.map((run) => run.painted)),
    };
  }

  /** Presses a real key. Nothing else is sent to the page until it has painted. */
  async press(key = 'abcdefghij'[this.#serial++ % 10]) {
    await this.step('expectKey', key);
    const { start, end } = await this.#record(() => this.page.keyboard.press(key));
    return end - start;
  }

  /** Puts the caret in the box, and gets the first key's one-off work out of the way. */
  async startTyping() {
    await this.step('focus');
    await this.press();
  }

  async type() {
    await this.startTyping();
    return { key: median(await samples(11, () => this.press())) };
  }

  /** Throws unless the form is valid now, and invalid after a key that its pattern forbids. */
  async checkValidation() {
    await this.step('checkForm', true);
    await this.press('!');
    await this.step('checkForm', false);
  }
}
