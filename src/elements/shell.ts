import { ReactiveElement, type ReactiveController } from 'lit';
import type { FormtieError } from '../model/errors/formtie-error.js';
import { features } from '../model/features.js';
import { errorNote } from './error-note.js';
import { reportError } from './events.js';
import { FeatureLoader } from './opening/feature-loader.js';
import { adoptStyles } from './styles/default-sheet.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** Makes an element's behaviour, if the element is of the feature's tag. */
    controllerFor?(element: Element): ReactiveController | undefined;
  }
}

/** A new controller for an element, once its feature is here. */
export function controllerFor<Controller>(element: Element): Controller | undefined {
  for (const feature of features) {
    const controller = feature.controllerFor?.(element);
    if (controller) return controller as Controller;
  }
  return undefined;
}

/** An element with only its properties and methods. Its behaviour is a feature, which may have to be imported. */
export abstract class Shell extends ReactiveElement {
  /** @internal The tag that it has unless it is subclassed, as `features/table.ts` names it. */
  abstract readonly trigger: string;
  readonly #features = new FeatureLoader(() => this.#fetched());
  #behaviour: ReactiveController | undefined;

  /** @internal None until its feature is here. */
  get behaviour(): unknown {
    if (this.#behaviour) return this.#behaviour;
    this.#behaviour = controllerFor(this);
    if (this.#behaviour) this.addController(this.#behaviour);
    return this.#behaviour;
  }

  /** @internal Imports the behaviour, also if that has failed before. Gives nothing if it is here. */
  load(): Promise<unknown> | undefined {
    if (this.#features.error) this.showError();
    this.#features.retry();
    this.#features.has([this.trigger]);
    return this.#features.pending;
  }

  /** @internal Shows an author's error in place of any earlier one, be that a copy, and fires `tie-error`. */
  showError(error?: FormtieError): void {
    this.querySelector(':scope > .tie-error')?.remove();
    if (!error) return;
    this.append(errorNote(error, this, () => void this.load()));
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
    if (this.#features.error) this.showError(this.#features.error);
    this.requestUpdate();
  }
}
