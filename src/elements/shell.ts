import { ReactiveElement, type ReactiveController } from 'lit';
import type { FormtieError } from '../model/errors/formtie-error.js';
import { features } from '../model/features.js';
import { reportError } from './events.js';
import { adoptStyles } from './look/styles.js';
import { mistakeNote } from './mistake-note.js';
import { FeatureLoader } from './opening/feature-loader.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** Makes the behaviour of an element, if it is of the feature's tag. */
    behaviourOf?(shell: Shell): ReactiveController | undefined;
  }
  interface Needs {
    shell: Shell;
  }
}

/** An element with only its properties and methods. Its behaviour is a feature, which may have to be fetched. */
export abstract class Shell extends ReactiveElement {
  readonly #features = new FeatureLoader(() => this.#fetched());
  #behaviour: ReactiveController | undefined;

  /** @internal None until its feature is here. */
  get behaviour(): unknown {
    for (const feature of features) {
      if (this.#behaviour) break;
      this.#behaviour = feature.behaviourOf?.(this);
      if (this.#behaviour) this.addController(this.#behaviour);
    }
    return this.#behaviour;
  }

  /** @internal Fetches the behaviour, also if that has failed before. Gives nothing if it is here. */
  load(): Promise<unknown> | undefined {
    this.#features.retry();
    this.#features.has('shell', [this]);
    return this.#features.pending;
  }

  /** @internal Shows an author's mistake in place of any earlier one, be that a copy, and fires `tie-error`. */
  showMistake(error?: FormtieError): void {
    this.querySelector(':scope > .tie-error')?.remove();
    if (!error) return;
    this.append(mistakeNote(error, this, () => void this.load()));
    reportError(this, error);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.load();
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(): void {
    if (this.isConnected && !this.closest('[unstyled]')) adoptStyles(this);
    void this.behaviour;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#features.pending;
    return super.getUpdateComplete();
  }

  #fetched(): void {
    this.showMistake(this.#features.error);
    this.requestUpdate();
  }
}
