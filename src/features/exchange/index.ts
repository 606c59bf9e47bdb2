import { css } from 'lit';
import { fire } from '../../elements/events.js';
import { FormElement } from '../../elements/form-element.js';
import { listenUntil } from '../../elements/page-locale.js';
import { TieExchange, type ExchangeController } from '../../elements/tie-exchange.js';
import { exchange } from '../../exchange/exchange.js';
import { untilAborted } from '../../exchange/runs.js';
import { FormtieError, toFormtieError } from '../../model/errors/formtie-error.js';
import type { Feature } from '../../model/features.js';
import { modelListeners } from '../../model/model-names.js';
import { toModel } from '../../model/to-model.js';
import { setAttribute } from '../../widgets/attributes.js';
import { drawn } from '../../widgets/controls/custom-control.js';
import { adopted, noteTyping, prepare, receiving, stepOfElement } from './parties.js';
import { eventsFor, findParties, isTrigger } from './wiring.js';

/** The part of the default sheet for an exchange that is running, or has failed. */
const exchangeStyles = css`
  @layer formtie {
    tie-output[data-tie-stale] {
      text-decoration: line-through;
    }
    tie-exchange[aria-busy] {
      cursor: progress;
      button {
        cursor: inherit;
        opacity: 0.7;
      }
    }
  }
`;

/** `<tie-exchange>`, and forms and outputs as sources and targets. */
export default {
  name: 'exchange',
  styles: exchangeStyles,
  controllerFor: (element) => (element instanceof TieExchange ? new Runner(element) : undefined),
  stepOfElement,
} satisfies Feature;

/** The behaviour of a `<tie-exchange>`. */
class Runner implements ExchangeController {
  #run: AbortController | undefined;
  #listening: AbortController | undefined;
  #targets: Element[] = [];
  /** The latest run gave no result. */
  #isStale = false;
  /** It runs whenever a source changes. */
  #isLive = false;
  /** The forms that a live result comes from, each with the value that it had. */
  #read: [FormElement, unknown][] = [];
  /** A form that is given another value fires no event, but it does update. */
  readonly #follower = {
    hostUpdated: () => {
      for (const [{ value }, read] of this.#read)
        if (value !== read && !adopted.has(value as object)) void this.#start(true);
    },
  };

  constructor(readonly host: TieExchange) {
    // It may be a copy of one that was running.
    host.removeAttribute('aria-busy');
  }

  get busy(): boolean {
    return this.#run !== undefined;
  }

  run(): Promise<unknown> {
    // What was set a moment ago counts for this run, rather than aborting it.
    if (this.host.isConnected) this.host.performUpdate();
    return this.#start(false);
  }

  hostDisconnected(): void {
    this.#run?.abort();
    this.#listening?.abort();
    this.#read = [];
  }

  hostUpdate(): void {
    const { host } = this;
    this.hostDisconnected();
    host.showError();
    if (!host.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    const types = eventsFor(host.on || 'click');
    const listener = (event: Event): void => this.#onEvent(event, event.composedPath());
    // A source's own listeners go first, so an event that doesn't bubble is met at its target.
    const intercept = ({ bubbles, target, type }: Event): void => {
      if (!bubbles) target!.addEventListener(type, listener, { once: true, signal });
    };
    for (const type of types) {
      const scope = type === 'click' ? host : host.getRootNode();
      scope.addEventListener(type, listener, { signal });
      scope.addEventListener(type, intercept, { capture: true, signal });
    }
    this.#isLive = types.includes('input');
    // A live result is there from the start, once the page's scripts have had their turn.
    const begin = (): void => {
      if (document.readyState !== 'complete' || signal.aborted) return;
      // What is wrong with the wiring is told by a run.
      void (this.#isLive ? this.#start(true) : this.#prepare().catch(() => {}));
    };
    document.addEventListener('readystatechange', begin, { signal });
    listenUntil(modelListeners, (name) => name === host.model && begin(), signal);
    begin();
    // One that comes after a run has stopped waiting for it may be a party all the same.
    for (const late of host.querySelectorAll(':not(:defined)'))
      void drawn(late).then(() => this.busy || begin());
  }

  /** Catches up with what happened while the behaviour was on its way. */
  hostUpdated(): void {
    const types = eventsFor(this.host.on || 'click');
    for (const [event, path] of this.host.missed.splice(0))
      if (types.includes(event.type)) this.#onEvent(event, path);
  }

  /** Finds the sources, and tells them which model they feed. */
  async #prepare(): Promise<Element[]> {
    const model = this.host.model!;
    const from = await findParties(this.host, 'source', this.host.from, model);
    this.#read = [];
    for (const form of from) {
      prepare(form, toModel(model));
      if (this.#isLive && form instanceof FormElement) {
        form.addController(this.#follower);
        this.#read.push([form, form.value]);
      }
    }
    return from;
  }

  #onEvent(event: Event, path: EventTarget[]): void {
    if (!isTrigger(event, path, this.host, this.#isStale)) return;
    if (this.busy && receiving.has(path[0]!)) return;
    const { type } = event;
    const isLive = type === 'input' || type === 'tie-change';
    if (type === 'tie-change') noteTyping(event);
    // The result is shown on this page, so the form is not to leave it.
    const button = type === 'click' && (event.target as Element | null)?.closest('button, input');
    if (type.endsWith('submit') || (button && (button as HTMLButtonElement).type === 'submit')) {
      event.preventDefault();
    }
    this.host.performUpdate();
    void this.#start(isLive);
  }

  async #start(quiet: boolean): Promise<unknown> {
    this.#run?.abort();
    const run = (this.#run = new AbortController());
    setAttribute(this.host, 'aria-busy', 'true');
    let outcome: { value: unknown } | { thrown: unknown };
    try {
      outcome = { value: await untilAborted(this.#exchange(run.signal, quiet), run.signal) };
    } catch (thrown) {
      outcome = { thrown };
    }
    if (this.#run !== run) return undefined;
    this.#run = undefined;
    setAttribute(this.host, 'aria-busy', false);
    this.#isStale = 'thrown' in outcome;
    for (const target of this.#targets) target.toggleAttribute('data-tie-stale', this.#isStale);
    if ('thrown' in outcome) return this.#fail(outcome.thrown, quiet);
    this.host.showError();
    fire(this.host, 'tie-result', outcome);
    return outcome.value;
  }

  async #exchange(signal: AbortSignal, quiet: boolean): Promise<unknown> {
    const { model } = this.host;
    if (!model) throw new FormtieError('unknown-model', '<tie-exchange> needs a model.');
    toModel(model);
    const [from, to] = await Promise.all([
      this.#prepare(),
      findParties(this.host, 'target', this.host.to, model),
    ]);
    this.#targets = to;
    return exchange(model, { from, to, signal, quiet });
  }

  #fail(thrown: unknown, quiet: boolean): undefined {
    if ((thrown as Error | undefined)?.name === 'AbortError') return;
    const error = toFormtieError(thrown, 'exchange-failed');
    // Issues are the user's to mend, and their source shows them.
    const isUsers = error.code === 'invalid-source';
    this.host.showError(isUsers ? undefined : error);
    if (isUsers && !quiet) fire(this.host, 'tie-error', { error });
  }
}
