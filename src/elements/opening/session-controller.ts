import { toFormtieError, type FormtieError } from '../../model/errors/formtie-error.js';
import { hasLazyFeatures, provider } from '../../model/features.js';
import { Model } from '../../model/model.js';
import { INFERRED } from '../../model/schema-node.js';
import { sameItems } from '../../model/values/equality.js';
import { historyOf } from '../../state/history/history.js';
import { settled } from '../../state/issues/review.js';
import { Session, type Change } from '../../state/session.js';
import { endPress } from '../../widgets/focus.js';
import { fire, reportError, withRoot } from '../events.js';
import type { FormElement } from '../form-element.js';
import { localeOf, wordingOf } from '../page-locale.js';
import { FeatureLoader } from './feature-loader.js';
import { GivenValue } from './given-value.js';
import { inlineScript, ModelLoader } from './model-loader.js';
import { elementTriggers } from './triggers.js';

/** What the controller asks of its element, besides its properties. */
export interface Opener {
  /** The model and value to open, filling in for what the page didn't give. */
  complete(model: Model | undefined, value: unknown): [Model, unknown] | undefined;
  /** There is a new session, which has no value yet. */
  started(session: Session): void;
}

/** Turns an element's properties and inline scripts, set in any order, into a running session. */
export class SessionController {
  /** None while there is nothing to edit, or the model has an error. */
  session: Session | undefined;
  /** The author's error that is on show. */
  error: FormtieError | undefined;

  readonly given: GivenValue;
  readonly features = new FeatureLoader(() => this.#featuresCame());

  readonly #element: FormElement;
  readonly #opener: Opener;
  readonly #loader = new ModelLoader(() => this.#element.requestUpdate());
  #reported: FormtieError | undefined;
  #openedWith: unknown[] = [];
  #configuredWith: unknown[] = [];
  /** The latest `open()` stopped for want of a feature. */
  #isHeldUp = false;

  constructor(element: FormElement, opener: Opener) {
    this.#element = element;
    this.#opener = opener;
    this.given = new GivenValue(element, this);
  }

  get value(): unknown {
    // Without a value of the page's, it takes the model to make one. An immutable one is copied first.
    const { given } = this;
    if ((given.value === undefined || given.isImmutable) && this.#element.isUpdatePending)
      this.open();
    return given.current;
  }

  /** Whether the value is the page's, rather than one that the form made. */
  get isGiven(): boolean {
    return this.given.value !== undefined;
  }

  /** Resolves when the schema and the features that are on their way have come. */
  get loading(): Promise<unknown> | undefined {
    return this.#loader.pending ?? this.features.pending;
  }

  /** Whether the model or the value has yet to be opened. An open form may be `loading` a widget or a parser. */
  get isOpening(): boolean {
    return Boolean(this.#loader.pending ?? (this.#isHeldUp && this.features.pending));
  }

  /** Why the value can be neither validated nor submitted. */
  get blockingError(): FormtieError | undefined {
    return this.features.error ?? (this.session ? undefined : this.error);
  }

  /** Applies whatever has been set since the last time. */
  open(): void {
    const [element, loader, given] = [this.#element, this.#loader, this.given];
    const { model, src, resolveRef } = element;
    loader.request({ model, src, resolveRef, inline: inlineScript(element, 'schema+json') });
    // The script that registers a name may be still to run.
    const early = loader.error && typeof model === 'string' && document.readyState !== 'complete';
    const inline = inlineScript(element, 'json');
    const sources = [loader.model, loader.error, inline];
    this.#isHeldUp = !this.#hasFeatures(inline);
    if (this.#isHeldUp) return;
    try {
      given.takeCopy();
      if (loader.pending || early) return;
      if (given.isNew || !sameItems(sources, this.#openedWith)) {
        const isMorph =
          this.#isMorphed(inline) && sameItems(sources.slice(0, 2), this.#openedWith.slice(0, 2));
        this.#openedWith = sources;
        this.error = undefined;
        const value = given.open(inline);
        if (loader.error) throw loader.error;
        if (isMorph && provider('rebaser')!.morph(element, this.session!, value)) given.keepEdits();
        else this.#load(this.#opener.complete(loader.model, value));
      }
    } catch (error) {
      this.#openedWith = sources;
      this.#close();
      this.fail(error);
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

  /** Loads again what failed to come. */
  retry(): void {
    if (this.#loader.error) this.#loader.forget();
    this.features.retry();
    this.restyle();
    this.#element.requestUpdate();
  }

  /** Resolves when the model and the value are open, or have failed. */
  async opened(): Promise<void> {
    for (this.open(); this.isOpening; this.open()) await this.loading;
  }

  /** Resolves when nothing is being loaded or checked. */
  async settle(): Promise<void> {
    for (this.open(); this.loading; this.open()) await this.loading;
    if (this.session) await settled(this.session);
  }

  /** Shows an author's error in place, and fires `tie-error`. */
  fail(thrown: unknown): void {
    const error = toFormtieError(thrown, 'bad-model');
    if (error === this.session?.failure) this.#close();
    // A rule that fails is shown on its field, in words for the user.
    if (error.code !== 'rule-failed') this.error = error;
    this.#element.requestUpdate();
    reportError(this.#element, error);
  }

  /** Whether new markup has brought another value to a form that has been edited. */
  #isMorphed(inline: string | undefined): boolean {
    const { session, given } = this;
    const isOther = given.inline !== undefined && (inline ?? given.inline) !== given.inline;
    return isOther && session !== undefined && this.#element.baseline.isEdited;
  }

  /** Whether the features that the element, its model and its inline value need are here. All are asked for at once. */
  #hasFeatures(inline: string | undefined): boolean {
    if (!hasLazyFeatures()) return true;
    const { features, given } = this;
    const { model, pending, error } = this.#loader;
    // The form that is open stays, with its history, until the new model can be read.
    if ((error as FormtieError | undefined)?.code === 'part-failed') {
      features.fail(error as FormtieError);
      return false;
    }
    const fallback = !pending && !error && (given.value ?? inline) !== undefined;
    const needed = model ?? (fallback && Model.of(INFERRED));
    const triggers = [...elementTriggers(this.#element, inline)];
    const hasOwn = features.has(
      this.#isMorphed(inline) ? [...triggers, 'newer baseline'] : triggers,
    );
    return (!needed || features.hasFor(needed)) && hasOwn;
  }

  #featuresCame(): void {
    const { error } = this.features;
    if (error && error !== this.#reported) reportError(this.#element, (this.#reported = error));
    this.restyle();
    if (!error) this.session?.refresh();
    this.#element.requestUpdate();
  }

  #load(opening: [Model, unknown] | undefined): void {
    if (!opening) return this.#close();
    if (!this.session) {
      const element = this.#element;
      const session = (this.session = new Session({
        changed: (change) => this.#changed(change),
        failed: (error) => this.fail(error),
      }));
      historyOf(session);
      if (hasLazyFeatures()) session.addHooks(this.features);
      this.#opener.started(session);
      session.setConnected(element.isConnected);
      this.#configuredWith = [];
      this.#configure();
      element.requestUpdate();
    }
    // A field that was left for the button which brings this value was a field of the last one.
    endPress();
    this.session.load(...opening);
  }

  #changed(change: Change): void {
    // The error for an edit that went over a limit ends with the next edit.
    if (this.session && this.error?.code === 'limit') {
      this.error = undefined;
      this.#element.requestUpdate();
    }
    const root = this.session?.value;
    fire(
      this.#element,
      'tie-change',
      this.given.copy?.announce(change, root) ?? withRoot(change, root),
    );
  }

  #close(): void {
    if (this.session?.failure) this.given.keepEdits();
    this.session?.close();
    this.session = undefined;
  }

  #configure(): void {
    const element = this.#element;
    const locale = element.locale || localeOf(element);
    const settings = {
      name: element.name ?? '',
      readonly: Boolean(element.readonly),
      disabled: element.disabled || element.matches('fieldset:disabled :disabled'),
    };
    const now = [locale, element.messages, element.widgets, ...Object.values(settings)];
    if (sameItems(now, this.#configuredWith)) return;
    this.#configuredWith = now;
    this.session?.configure(settings, wordingOf(element));
  }
}
