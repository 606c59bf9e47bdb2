import { html, type PropertyValues } from 'lit';
import type { FormtieError } from '../../model/errors/formtie-error.js';
import { features, type Feature } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import type { Edit } from '../../state/edit.js';
import type { Session } from '../../state/session.js';
import { createElement } from '../../widgets/attributes.js';
import { factoryListeners, type WidgetFactory } from '../../widgets/widget-factory.js';
import { reportError } from '../events.js';
import type { FormHooks } from '../form-hooks.js';
import { listenUntil } from '../page-locale.js';
import { TieBind } from '../tie-bind.js';
import { TieOutput } from '../tie-output.js';
import { Binder, type BinderHost } from './binding/binder.js';
import { takeInScriptEdits } from './binding/bound-control.js';
import { postMarkup } from './binding/post-markup.js';
import { reclaim } from './binding/reclaim.js';
import { markupStyles } from './markup-styles.js';
import { joinInnerForm } from './reading/inner-form.js';
import { MarkupFallback } from './reading/markup-fallback.js';
import { MarkupWatch } from './reading/markup-watch.js';
import { RemovedRows } from './rows/removed-rows.js';

export const markupFeature: Feature = {
  name: 'markup',
  styles: markupStyles,
  bindMarkup: (form) => new MarkupBinding(form),
  attach: (form) => (form instanceof TieBind ? form.binding : undefined),
};

/** The behaviour of a `<tie-bind>`: keeps its session bound to its markup as either changes. */
export class MarkupBinding implements FormHooks, BinderHost {
  readonly unplaced = createElement('div', { class: 'tie-unplaced' });
  readonly #watch: MarkupWatch;
  readonly #fallback: MarkupFallback;
  readonly #removed: RemovedRows;
  #binder: Binder | undefined;
  #connection: AbortController | undefined;
  /** By their messages, since each is shown once. */
  #mistakes = new Map<string, FormtieError>();
  #binding = false;
  /** How many features there were at the last update. A new one may bring a control's widget. */
  #plugged = 0;

  constructor(readonly form: TieBind) {
    this.#watch = new MarkupWatch(form, () => form.requestUpdate());
    this.#fallback = new MarkupFallback(form);
    this.#removed = new RemovedRows(form, (list) => {
      if (list) this.#fallback.forget(list);
      void form.session;
    });
  }

  get widgets(): WidgetFactory {
    return this.form.context.widgets;
  }

  /** The model and value to open, with the markup's for what the page didn't give. */
  open(model: Model | undefined, value: unknown): [Model, unknown] | undefined {
    // The rest of the markup is still to come.
    if (document.readyState === 'loading' && (!model || value === undefined)) return undefined;
    this.rescan();
    return this.#fallback.open(model, value);
  }

  bind(session: Session | undefined): void {
    if (this.#binding) return;
    this.#binding = true;
    try {
      if (session !== this.#binder?.session) this.#start(session);
      const records = this.#binder && this.#watch.take();
      if (records) this.#look(this.#binder!, records);
    } catch (error) {
      this.form.fail(error);
    } finally {
      this.#binding = false;
    }
  }

  rescan(): void {
    this.#watch.invalidate();
  }

  /** A change to the markup is noticed a moment after it is made, unless this is called. */
  catchUp(): Promise<void> | undefined {
    if (this.#watch.due) this.form.requestUpdate();
    return this.#removed.pending;
  }

  takeIn(): void {
    if (this.#binder) takeInScriptEdits(this.#binder);
  }

  /** Has a form with no model read numbers where an exchange's model has them. */
  expect(model: Model): void {
    const session = this.form.takeIn();
    if (session && this.#fallback.expect(model, session)) this.form.reopen();
  }

  postControls(data: FormData): void {
    this.form.takeIn();
    if (this.#binder) postMarkup(this.#binder, data);
  }

  render(): unknown {
    const show = (message: string): unknown =>
      html`<p class="tie-error" role="alert">${message}</p>`;
    return [[...this.#mistakes.keys()].map(show), this.unplaced];
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    this.#watch.start(signal);
    listenUntil(factoryListeners, () => this.rescan(), signal);
    const onReadyState = (): void => {
      if (document.readyState === 'interactive' && !this.#binder) this.form.reopen();
      this.rescan();
    };
    document.addEventListener('readystatechange', onReadyState, { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  willDraw(_session: Session, changed: PropertyValues): void {
    if (changed.size || this.#plugged < features.length) this.rescan();
    this.#plugged = features.length;
  }

  hostUpdate(): void {
    void this.form.session;
  }

  resolved({ session, claims, mistakes }: Binder): void {
    const { form } = this;
    if (!this.#binding && this.#fallback.measure(session.value)) this.rescan();
    // The script that gives the model may be still to run.
    const isEarly = this.#fallback.makesModel && document.readyState !== 'complete';
    const errors = [...mistakes].flatMap(([at, error]) => (isEarly || isExcused(at) ? [] : error));
    errors.push(...joinInnerForm(form, claims.keys(), `${session.root.id}-form`));
    const earlier = this.#mistakes;
    this.#mistakes = new Map(errors.map((error) => [error.message, error]));
    if (earlier.size || errors.length) form.requestUpdate();
    for (const [message, error] of this.#mistakes)
      if (!earlier.has(message)) reportError(form, error);
  }

  #start(session: Session | undefined): void {
    this.#binder?.dispose();
    this.#mistakes.clear();
    this.#binder = session && new Binder(session, this);
    session?.listeners.add(this.#flushed);
    this.rescan();
  }

  readonly #flushed = (edit: Edit): void => {
    this.form.placeNotes();
    this.#removed.flushed(this.#binder?.session.value, edit);
  };

  #look(binder: Binder, records: MutationRecord[]): void {
    const { session } = binder;
    // A copy of the markup comes with a dead copy of the notes.
    for (const notes of this.form.querySelectorAll(':scope > .tie-notes'))
      if (notes !== this.form.renderRoot) notes.remove();
    const markup = this.#fallback.scan(session.root.base, session.value);
    this.#removed.looked(session.value, markup.controls, records);
    this.#watch.await(markup.awaited);
    binder.rearrange(() => {
      reclaim(binder, markup, this.form);
      this.#fallback.follow(session, markup.controls);
    });
    takeInScriptEdits(binder);
  }
}

/** The model may lack a hidden input, such as a CSRF token, and the output of an exchange. */
function isExcused(element: Element): boolean {
  if (!(element instanceof TieOutput)) return element.matches('[type=hidden]');
  return [...(element.getRootNode() as ParentNode).querySelectorAll('tie-exchange')].some(
    (each) =>
      each
        .getAttribute('to')
        ?.split(/[\s,]+/)
        .includes(element.id) ?? each.contains(element),
  );
}
