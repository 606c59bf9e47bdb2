import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { exchange } from '../exchange/exchange.js';
import { untilAborted } from '../exchange/runs.js';
import { FormtieError, toFormtieError } from '../model/formtie-error.js';
import { onModelRegistered, toModel, type ModelSource } from '../model/to-model.js';
import { setAttribute } from '../widgets/attributes.js';
import { drawn } from '../widgets/custom-control.js';
import { fire } from './events.js';
import { adopted, noteTyping, prepare, receiving } from './exchange-parties.js';
import { eventsFor, findParties, isTrigger } from './exchange-wiring.js';
import { FormElement } from './form-element.js';
import { showMistake } from './mistake-note.js';
import { adoptStyles } from './styles.js';

/**
 * Runs an exchange when its button is clicked, when a source is edited, or when a form is submitted.
 * It has `aria-busy` while it runs.
 *
 * @example
 * <tie-exchange model="SimpleRate" from="inputs" to="payment"><button>Calculate</button></tie-exchange>
 *
 * @tagname tie-exchange
 * @fires {CustomEvent<{ value: unknown }>} tie-result - Every target has the finished value.
 * @fires {CustomEvent<{ error: FormtieError }>} tie-error - The run failed. Cancel it to keep it off the console.
 */
export class TieExchange extends ReactiveElement {
  static override properties: PropertyDeclarations = { model: {}, from: {}, to: {}, on: {} };

  /** A registered name, or any other model. */
  declare model: ModelSource | undefined;
  /** The ids of the sources, separated by spaces. Without it, those inside this element. */
  declare from: string | undefined;
  /** The ids of the targets, separated by spaces. Without it, those inside this element. */
  declare to: string | undefined;
  /** What sets it off: `click` unless given, `input` for live results, `submit`, or other events' names. */
  declare on: string | undefined;

  #run: AbortController | undefined;
  #listening: AbortController | undefined;
  #mistake: Element | undefined;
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

  /** Whether a run is under way. */
  get busy(): boolean {
    return this.#run !== undefined;
  }

  /** Runs now. Resolves to the value; or to `undefined` if the run failed, which `tie-error` tells, or was aborted. */
  run(): Promise<unknown> {
    // What was set a moment ago counts for this run, rather than aborting it.
    if (this.isConnected) this.performUpdate();
    return this.#start(false);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    this.#stop();
    this.#mistake?.remove();
    if (!this.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    const types = eventsFor(this.on || 'click');
    const listener = (event: Event): void => this.#onEvent(event);
    // A source has its own say first, so an event that doesn't bubble is met at its target.
    const intercept = ({ bubbles, target, type }: Event): void => {
      if (!bubbles) target!.addEventListener(type, listener, { once: true, signal });
    };
    for (const type of types) {
      const scope = type === 'click' ? this : this.getRootNode();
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
    signal.addEventListener(
      'abort',
      onModelRegistered((name) => name === this.model && begin()),
    );
    begin();
    // One that comes after a run has stopped waiting for it may be a party all the same.
    for (const late of this.querySelectorAll(':not(:defined)'))
      void drawn(late).then(() => this.busy || begin());
  }

  #stop(): void {
    this.#run?.abort();
    this.#listening?.abort();
    this.#read = [];
  }

  /** Finds the sources, and tells them which model they feed. */
  async #prepare(): Promise<Element[]> {
    const model = this.model!;
    const from = await findParties(this, 'source', this.from, model);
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

  #onEvent(event: Event): void {
    if (!isTrigger(event, this, this.from, this.#isStale)) return;
    if (this.busy && receiving.has(event.composedPath()[0]!)) return;
    const { type } = event;
    const isLive = type === 'input' || type === 'tie-change';
    if (type === 'tie-change') noteTyping(event);
    // The result is shown on this page, so the form is not to leave it.
    const button = type === 'click' && (event.target as Element).closest('button, input');
    if (type.endsWith('submit') || (button && (button as HTMLButtonElement).type === 'submit')) {
      event.preventDefault();
    }
    this.performUpdate();
    void this.#start(isLive);
  }

  async #start(quiet: boolean): Promise<unknown> {
    this.#run?.abort();
    const run = (this.#run = new AbortController());
    setAttribute(this, 'aria-busy', 'true');
    let outcome: { value: unknown } | { thrown: unknown };
    try {
      outcome = { value: await untilAborted(this.#exchange(run.signal, quiet), run.signal) };
    } catch (thrown) {
      outcome = { thrown };
    }
    if (this.#run !== run) return undefined;
    this.#run = undefined;
    setAttribute(this, 'aria-busy', false);
    this.#isStale = 'thrown' in outcome;
    for (const target of this.#targets) target.toggleAttribute('data-tie-stale', this.#isStale);
    if ('thrown' in outcome) return this.#fail(outcome.thrown, quiet);
    this.#mistake?.remove();
    fire(this, 'tie-result', outcome);
    return outcome.value;
  }

  async #exchange(signal: AbortSignal, quiet: boolean): Promise<unknown> {
    const { model } = this;
    if (!model) throw new FormtieError('unknown-model', '<tie-exchange> needs a model.');
    toModel(model);
    const [from, to] = await Promise.all([
      this.#prepare(),
      findParties(this, 'target', this.to, model),
    ]);
    this.#targets = to;
    return exchange(model, { from, to, signal, quiet });
  }

  #fail(thrown: unknown, quiet: boolean): undefined {
    if ((thrown as Error | undefined)?.name === 'AbortError') return;
    const error = toFormtieError(thrown, 'exchange-failed');
    this.#mistake?.remove();
    // Issues are the user's to mend, and their source shows them.
    if (error.code !== 'invalid-source') this.#mistake = showMistake(this, error);
    else if (!quiet) fire(this, 'tie-error', { error });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-exchange': TieExchange;
  }
  interface GlobalEventHandlersEventMap {
    'tie-result': CustomEvent<{ value: unknown }>;
  }
}
