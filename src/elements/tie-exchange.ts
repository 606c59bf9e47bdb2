import type { PropertyDeclarations, ReactiveController } from 'lit';
import type { ModelSource } from '../model/model-names.js';
import { Shell } from './shell.js';

/** @internal What a `<tie-exchange>` asks of its feature. */
export interface ExchangeController extends ReactiveController {
  readonly busy: boolean;
  run(): Promise<unknown>;
}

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
export class TieExchange extends Shell {
  static override properties: PropertyDeclarations = { model: {}, from: {}, to: {}, on: {} };

  /** A registered name, or any other model. */
  declare model: ModelSource | undefined;
  /** The ids of the sources, separated by spaces. Without it, those inside this element. */
  declare from: string | undefined;
  /** The ids of the targets, separated by spaces. Without it, those inside this element. */
  declare to: string | undefined;
  /** What sets it off: `click` unless given, `input` for live results, `submit`, or other events' names. */
  declare on: string | undefined;

  /** @internal */
  readonly trigger = '<tie-exchange>';

  /** @internal The events that came before the behaviour did, with their paths. */
  readonly missed: [Event, EventTarget[]][] = [];

  /** Whether a run is under way. */
  get busy(): boolean {
    return this.#runner?.busy ?? false;
  }

  /** Runs now. Resolves to the value; or to `undefined` if the run failed, which `tie-error` tells, or was aborted. */
  async run(): Promise<unknown> {
    if (!this.#runner) await this.load();
    return this.#runner?.run();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#runner) return;
    const root = this.getRootNode() as Document;
    const note = (event: Event): void => {
      if (this.#runner || !this.isConnected)
        return root.removeEventListener(event.type, note, true);
      this.missed.push([event, event.composedPath()]);
      const form = event.target as Element;
      const sources = this.from?.split(/[\s,]+/).map((id) => root.getElementById(id)) ?? [];
      // A submit that may be meant for the exchange must not leave the page meanwhile.
      const isMine = this.on?.includes('submit')
        ? this.contains(form) || [this, ...sources].some((party) => form.contains(party))
        : /^$|click/.test(this.on ?? '') && this.contains((event as SubmitEvent).submitter);
      if (event.type === 'submit' && isMine) event.preventDefault();
    };
    for (const type of `click submit tie-submit ${this.on}`.split(/[\s,]+/))
      root.addEventListener(type, note, true);
  }

  /** @internal */
  override performUpdate(): void {
    super.performUpdate();
  }

  get #runner(): ExchangeController | undefined {
    return this.behaviour as ExchangeController | undefined;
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
