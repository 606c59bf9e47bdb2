import { html, type PropertyValues } from 'lit';
import { isContainer } from '../model/data.js';
import type { FormtieError } from '../model/formtie-error.js';
import type { Model } from '../model/model.js';
import { formEntries } from '../state/form-entries.js';
import type { Session } from '../state/session.js';
import { Wording } from '../validation/wording.js';
import { createElement } from '../widgets/attributes.js';
import { isCustom } from '../widgets/custom-control.js';
import { factoryListeners } from '../widgets/widget-factory.js';
import { reportError } from './events.js';
import { replaceEntries } from './form-data.js';
import { FormElement } from './form-element.js';
import { Binder, type Claim } from './markup/binder.js';
import { BoundControl } from './markup/bound-control.js';
import { claimSlot } from './markup/bound-field.js';
import { claimNativeOutput } from './markup/claim-output.js';
import { modelOfMarkup } from './markup/markup-model.js';
import { MarkupStart } from './markup/markup-start.js';
import { MarkupWatch } from './markup/markup-watch.js';
import { markupEntries } from './markup/post-markup.js';
import { scan, type Markup } from './markup/scan.js';
import { listenUntil, localeOf } from './page-locale.js';
import { TieField } from './tie-field.js';
import { TieOutput } from './tie-output.js';

/**
 * Binds your own controls to an object, by their names. An element with `data-tie-issue="name"` gets
 * that field's issues, and one with `data-tie-ignore` is left alone.
 *
 * @example
 * <tie-bind model="Person">
 *   <label>City <input name="address.city" /></label>
 *   <p data-tie-issue="address.city"></p>
 * </tie-bind>
 *
 * @tagname tie-bind
 * @cssprop --tie-error - The colour of issues.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `querySelector` can't know the value's type
export class TieBind<T = any> extends FormElement<T> {
  /** Holds the mistakes and the unplaced issues. It is in the markup only while there are any. */
  readonly #notes = createElement('div');
  readonly #unplaced = createElement('div', { class: 'tie-unplaced' });
  readonly #watch = new MarkupWatch(this, () => this.requestUpdate());
  #binder: Binder | undefined;
  #connection: AbortController | undefined;
  /** Set where the page gave no value. */
  #start: MarkupStart | undefined;
  /** Where the page gave no model: the names and types that the present one was made from. */
  #outline: string | undefined;
  #mistakes: FormtieError[] = [];
  #binding = false;

  /** @internal */
  override get session(): Session | undefined {
    const session = super.session;
    if (this.#binding) return session;
    this.#binding = true;
    try {
      this.#bind(session);
    } catch (error) {
      this.fail(error);
    } finally {
      this.#binding = false;
    }
    return session;
  }

  /** @internal */
  rescan(): void {
    this.#watch.invalidate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    this.#watch.start(signal);
    listenUntil(factoryListeners, () => this.rescan(), signal);
    document.addEventListener('readystatechange', () => this.#onReadyState(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** @internal */
  protected override fallBack(
    model: Model | undefined,
    value: unknown,
  ): [Model, unknown] | undefined {
    // The rest of the markup is still to come.
    if (document.readyState === 'loading' && (!model || value === undefined)) return undefined;
    const { controls } = scan(this, this.context.widgets);
    if (value !== this.#start?.value) this.#start = undefined;
    this.#outline = model ? undefined : outlineOf(controls);
    model ??= modelOfMarkup(controls, this.#start ? undefined : value, this.context.widgets);
    this.rescan();
    if (value !== undefined) return [model, value];
    this.#start = new MarkupStart(model);
    this.#takeFrom(controls, model);
    return [model, this.#start.value];
  }

  /** @internal */
  protected override post(_session: Session, data: FormData): void {
    const claims = [...(this.#binder?.claims ?? [])];
    replaceEntries(
      data,
      markupEntries(claims.flatMap(([, claim]) => (claim instanceof BoundControl ? claim : []))),
    );
    for (const [element] of claims) {
      if (!(element instanceof TieField) || !element.field) continue;
      // Generated radios go by their field's id, which is no name to post.
      for (const radio of element.querySelectorAll('[type=radio]:checked')) {
        data.delete(radio.getAttribute('name')!);
      }
      replaceEntries(data, formEntries(element.field));
    }
  }

  protected override createRenderRoot(): HTMLElement {
    return this.#notes;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (['name', 'widgets', 'unstyled'].some((name) => changed.has(name))) this.rescan();
    super.willUpdate(changed);
    void this.session;
  }

  protected override render(): unknown {
    const mistakes = this.#mistakes.map(
      ({ message }) => html`<p class="tie-error" role="alert">${message}</p>`,
    );
    return [super.render(), mistakes, this.#unplaced];
  }

  protected override updated(): void {
    this.#placeNotes();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // A change to the markup is noticed a moment after it is made.
    if (this.#watch.due) this.requestUpdate();
    return super.getUpdateComplete();
  }

  #onReadyState(): void {
    if (document.readyState === 'interactive' && !super.session) this.reopen();
    this.rescan();
  }

  #bind(session: Session | undefined): void {
    if (session !== this.#binder?.session) {
      this.#binder?.dispose();
      this.#mistakes = [];
      const { context } = this;
      const host = {
        get widgets() {
          return context.widgets;
        },
        unplaced: this.#unplaced,
        resolved: () => this.#report(),
      };
      this.#binder = session && new Binder(session, host);
      session?.listeners.add(() => this.#placeNotes());
      this.rescan();
    }
    const binder = this.#binder;
    if (!binder || !this.#watch.take()) return;
    const markup = scan(this, this.context.widgets);
    this.#watch.await(markup.awaited);
    this.#reclaim(binder, markup);
    this.#follow(binder.session, markup);
    binder.stale = true;
    binder.session.flush();
    binder.settle();
    binder.session.flush();
  }

  /** Has a model or a value that came from the markup keep up with it. */
  #follow(session: Session, { controls }: Markup): void {
    const start = this.#start?.value === session.value ? this.#start : undefined;
    const outline = this.#outline === undefined ? undefined : outlineOf(controls);
    const model =
      outline === this.#outline
        ? session.root.base
        : modelOfMarkup(controls, start ? undefined : session.value, this.context.widgets);
    this.#outline = outline;
    const wasClean = start && session.history.changes().next().done;
    // Until every claim has its field again, a control's own content is all there is to go by.
    if (start) this.#takeFrom(controls, model);
    if (model !== session.root.base) session.load(model, session.value);
    if (wasClean) session.history.markClean();
  }

  #takeFrom(controls: Markup['controls'], model: Model): void {
    const wording = new Wording(this.locale || localeOf(this));
    if (isContainer(this.#start!.value))
      this.#start!.take(model, controls, this.context.widgets, wording);
  }

  /** Makes the claims match the markup. Those that still do are left alone. */
  #reclaim(binder: Binder, { controls, slots, guests }: Markup): void {
    const gone = new Set(binder.claims.keys());
    const claim = (element: Element, path: Claim['path'], make: () => Claim | undefined): void => {
      const old = binder.claims.get(element);
      gone.delete(element);
      const superseded = element instanceof TieOutput && element.value !== undefined;
      if (!old || superseded || String(old.path) !== String(path)) binder.claim(element, make());
    };
    for (const { element, path } of controls) {
      claim(element, path, () =>
        element.localName === 'output'
          ? claimNativeOutput(element, path)
          : new BoundControl(binder, element, path),
      );
      if (isCustom(element)) this.context.customControls.add(element);
    }
    for (const { element, path } of slots)
      claim(element, path, () => claimSlot(binder, element, path));
    for (const guest of guests) claim(guest, guest.path ?? '', () => guest.claim(this));
    for (const element of gone) {
      binder.claim(element, undefined);
      this.context.customControls.delete(element);
    }
  }

  #report(): void {
    const earlier = this.#mistakes;
    // The script that gives the model may be still to run.
    const isEarly = this.#outline !== undefined && document.readyState !== 'complete';
    const errors = [...(isEarly ? [] : this.#binder!.mistakes)].flatMap(([element, error]) => {
      // A hidden input that the model lacks, such as a CSRF token, is for the server alone.
      const isExcused =
        element instanceof TieOutput ? element.isTarget : element.matches('[type=hidden]');
      return isExcused ? [] : error;
    });
    this.#mistakes = [...new Map(errors.map((error) => [error.message, error])).values()];
    if (earlier.length || errors.length) this.requestUpdate();
    for (const error of this.#mistakes) {
      if (!earlier.some(({ message }) => message === error.message)) reportError(this, error);
    }
  }

  #placeNotes(): void {
    const notes = this.#notes;
    if (!notes.querySelector('[role=alert]')) notes.remove();
    else if (notes.parentNode !== this) this.prepend(notes);
  }
}

function outlineOf(controls: Markup['controls']): string {
  return controls
    .map(({ element, path }) => `${String(path)} ${(element as HTMLInputElement).type}`)
    .join();
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-bind': TieBind;
  }
}
