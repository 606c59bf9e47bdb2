import { sameItems } from '../model/data.js';
import { toFormtieError, type FormtieError } from '../model/formtie-error.js';
import { parseJson } from '../model/json-document.js';
import type { Model } from '../model/model.js';
import { settled } from '../state/review.js';
import { Session } from '../state/session.js';
import { Wording } from '../validation/wording.js';
import { fire, reportError } from './events.js';
import type { FormElement } from './form-element.js';
import { ModelLoader } from './model-loader.js';
import { localeOf } from './page-locale.js';

/** What the keeper asks of its element, besides its properties. */
export interface Opener {
  /** The model and value to open, filling in for what the page didn't give. */
  complete(model: Model | undefined, value: unknown): [Model, unknown] | undefined;
  /** The session has taken something in. */
  flushed(session: Session): void;
}

/** Turns an element's properties and inline scripts, set in any order, into a running session. */
export class SessionKeeper {
  /** None while there is nothing to edit, or the model is at fault. */
  session: Session | undefined;
  /** The author's mistake that is on show. */
  error: FormtieError | undefined;

  readonly #element: FormElement;
  readonly #opener: Opener;
  readonly #loader = new ModelLoader(() => this.#element.requestUpdate());
  /** The value that the page gave, by the property or by a script. */
  #given: unknown;
  /** It has not been opened yet. */
  #assigned = false;
  /** The text of the inline script, if that is where it came from. */
  #inlineValue: string | undefined;
  #openedWith: unknown[] = [];
  #configuredWith: unknown[] = [];

  constructor(element: FormElement, opener: Opener) {
    this.#element = element;
    this.#opener = opener;
  }

  get value(): unknown {
    // Without a value of the page's, it takes the model to make one.
    if (this.#given === undefined && this.#element.isUpdatePending) this.open();
    return this.session && !this.#assigned ? this.session.value : this.#given;
  }

  set value(value: unknown) {
    this.#given = value;
    this.#inlineValue = undefined;
    this.#assigned = true;
  }

  /** Resolves when the schema that is on its way has come. */
  get loading(): Promise<void> | undefined {
    return this.#loader.pending;
  }

  /** Takes in whatever has been set since the last time. */
  open(): void {
    const { model, src, resolveRef } = this.#element;
    const loader = this.#loader;
    loader.request({ model, src, resolveRef, inline: this.#script('schema+json') });
    // The script that registers a name may be still to run.
    const early = loader.error && typeof model === 'string' && document.readyState !== 'complete';
    if (loader.pending || early) return;
    const now = [loader.model, loader.error, this.#script('json')] as const;
    if (this.#assigned || !sameItems(now, this.#openedWith)) {
      this.#openedWith = [...now];
      this.error = undefined;
      try {
        const value = this.#takeValue(now[2]);
        if (loader.error) throw loader.error;
        this.#load(this.#opener.complete(loader.model, value));
      } catch (error) {
        this.#close();
        this.fail(error);
      }
    }
    this.#configure();
  }

  /** Makes the next `open()` start over; with `model`, from reading the model. */
  invalidate(model = false): void {
    this.#openedWith = [];
    if (model) this.#loader.forget();
  }

  /** Makes the next `open()` word and draw every field again. */
  restyle(): void {
    this.#configuredWith = [];
    if (!this.session && this.error?.code.endsWith('-widget')) this.invalidate();
  }

  /** Resolves when nothing is being loaded or checked. */
  async settle(): Promise<void> {
    for (this.open(); this.loading; this.open()) await this.loading;
    if (this.session) await settled(this.session);
  }

  /** Shows an author's mistake in place, and fires `tie-error`. */
  fail(thrown: unknown): void {
    const error = toFormtieError(thrown, 'bad-model');
    if (error === this.session?.failure) this.#close();
    // A rule that fails is shown on its field, in words for the user.
    if (error.code !== 'rule-failed') this.error = error;
    this.#element.requestUpdate();
    reportError(this.#element, error);
  }

  #script(type: string): string | undefined {
    if (document.readyState === 'loading') return undefined;
    const selector = `script[type="application/${type}"]`;
    return [...this.#element.children].find((child) => child.matches(selector))?.textContent;
  }

  /** The page's value. One that the form made for a model is no start for another. */
  #takeValue(inline: string | undefined): unknown {
    if (this.#given !== undefined) this.#given = this.value;
    this.#assigned = false;
    const isInline = this.#given === undefined || this.#inlineValue !== undefined;
    if (isInline && inline !== undefined && inline !== this.#inlineValue) {
      this.#given = parseJson(inline, 'The inline value');
      this.#inlineValue = inline;
    }
    return this.#given;
  }

  #load(opening: [Model, unknown] | undefined): void {
    if (!opening) return this.#close();
    if (!this.session) {
      const element = this.#element;
      const session = (this.session = new Session({
        changed: (change) => fire(element, 'tie-change', change),
        failed: (error) => this.fail(error),
      }));
      session.listeners.add(() => this.#opener.flushed(session));
      session.setConnected(element.isConnected);
      this.#configuredWith = [];
      this.#configure();
      element.requestUpdate();
    }
    this.session.load(...opening);
  }

  #close(): void {
    // A scalar at the root is not edited in place, so the session has the only copy.
    if (this.session?.failure && this.#given !== undefined) this.#given = this.value;
    this.session?.close();
    this.session = undefined;
  }

  #configure(): void {
    const element = this.#element;
    const locale = element.locale || localeOf(element);
    const settings = {
      name: element.name ?? '',
      readonly: Boolean(element.readonly),
      disabled: element.disabled || Boolean(element.closest('fieldset:disabled')),
    };
    const now = [locale, element.messages, element.widgets, ...Object.values(settings)];
    if (sameItems(now, this.#configuredWith)) return;
    this.#configuredWith = now;
    this.session?.configure(settings, new Wording(locale, element.messages));
  }
}
