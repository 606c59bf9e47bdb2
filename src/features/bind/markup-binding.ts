import { css, html, type PropertyValues } from 'lit';
import { reportError } from '../../elements/events.js';
import { listenUntil } from '../../elements/page-locale.js';
import type { BindController, TieBind } from '../../elements/tie-bind.js';
import { TieOutput } from '../../elements/tie-output.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { features } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import type { Edit } from '../../state/edit.js';
import type { Session } from '../../state/session.js';
import { createElement, setAttribute } from '../../widgets/attributes.js';
import { factoryListeners, type WidgetFactory } from '../../widgets/widget-factory.js';
import { Binder, type BinderHost } from './binding/binder.js';
import { syncScriptEdits } from './binding/bound-control.js';
import { rebindAfterMorph } from './binding/morph.js';
import { postMarkup } from './binding/post-markup.js';
import { rebind } from './binding/rebind.js';
import { EarlyInput } from './reading/early-input.js';
import { MarkupFallback } from './reading/markup-fallback.js';
import { MarkupWatch } from './reading/markup-watch.js';
import { RemovedRows } from './rows/removed-rows.js';

/** The part of the default sheet for issues in bound markup. */
export const markupStyles = css`
  @layer formtie {
    .tie-bound-issue {
      display: block;
      color: var(--tie-error, color-mix(in oklab, #f03a34 70%, currentColor));
      font-size: 0.875em;
      font-weight: 600;
      white-space: pre-line;
    }
    .tie-unplaced:not(:empty) {
      margin-block-end: var(--tie-gap, 1em);
    }
  }
`;

/** The behaviour of a `<tie-bind>`: keeps its session bound to its markup as either changes. */
export class MarkupBinding implements BindController, BinderHost {
  readonly unplaced = createElement('div', { class: 'tie-unplaced' });
  readonly #watch: MarkupWatch;
  readonly #fallback: MarkupFallback;
  readonly #removed: RemovedRows;
  readonly #early: EarlyInput;
  #binder: Binder | undefined;
  #connection: AbortController | undefined;
  /** By their messages, since each is shown once. */
  #errors = new Map<string, FormtieError>();
  #binding = false;
  /** How many features there were at the last update. A new one may bring a control's widget. */
  #featureCount = 0;

  constructor(readonly form: TieBind) {
    this.#watch = new MarkupWatch(form, () => form.requestUpdate());
    this.#early = new EarlyInput(form);
    this.#fallback = new MarkupFallback(form);
    this.#removed = new RemovedRows(form, (list) => {
      if (list) this.#fallback.forget(list);
      void form.session;
    });
  }

  get widgets(): WidgetFactory {
    return this.form.context.widgets;
  }

  open(model: Model | undefined, value: unknown): [Model, unknown] | undefined {
    // The rest of the markup is still to come.
    if (document.readyState === 'loading' && (!model || value === undefined)) return undefined;
    this.#early.take();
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

  catchUp(): Promise<void> | undefined {
    if (this.#watch.due) this.form.requestUpdate();
    return this.#removed.pending;
  }

  syncControls(): void {
    if (this.#binder) syncScriptEdits(this.#binder);
  }

  expect(model: Model): void {
    const session = this.form.syncControls();
    if (session && this.#fallback.expect(model, session)) this.form.reopen();
  }

  postControls(data: FormData): void {
    this.form.syncControls();
    if (this.#binder) postMarkup(this.#binder, data);
  }

  render(): unknown {
    const show = (message: string): unknown =>
      html`<p class="tie-error" role="alert">${message}</p>`;
    return [[...this.#errors.keys()].map(show), this.unplaced];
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
    if (changed.size || this.#featureCount < features.length) this.rescan();
    this.#featureCount = features.length;
  }

  hostUpdated(): void {
    if (this.#binder) this.#early.enter();
  }

  willMorph(): void {
    rebindAfterMorph(this.form);
  }

  hostUpdate(): void {
    void this.form.session;
  }

  resolved({ session, bindings, errors: found }: Binder): void {
    const { form } = this;
    if (!this.#binding && this.#fallback.measure(session.value)) this.rescan();
    // The script that gives the model may be still to run.
    const isEarly = this.#fallback.makesModel && document.readyState !== 'complete';
    const errors = [...found].flatMap(([at, error]) => (isEarly || isExcused(at) ? [] : error));
    errors.push(...joinInnerForm(form, bindings.keys(), `${session.root.id}-form`));
    const earlier = this.#errors;
    this.#errors = new Map(errors.map((error) => [error.message, error]));
    if (earlier.size || errors.length) form.requestUpdate();
    for (const [message, error] of this.#errors)
      if (!earlier.has(message)) reportError(form, error);
  }

  #start(session: Session | undefined): void {
    this.#binder?.dispose();
    this.#errors.clear();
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
      rebind(binder, markup, this.form);
      this.#fallback.follow(session, markup.controls);
    });
    syncScriptEdits(binder);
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

/**
 * Has a binder take part in the `<form>` that it is around, by the `form` attribute. Gives the
 * error if its controls are in several.
 */
function joinInnerForm(
  binder: Element,
  controls: Iterable<Element>,
  spareId: string,
): FormtieError[] {
  const owners = new Set(Array.from(controls, (control) => (control as HTMLInputElement).form));
  const [form, other] = [...owners].filter((owner) => owner?.closest?.('tie-bind') === binder);
  if (form && binder.isConnected) {
    // A control named "id" hides the form's property, and a clone shares the original's id.
    const root = binder.getRootNode() as Document;
    if (root.getElementById(form.getAttribute('id') ?? '') !== form)
      form.setAttribute('id', spareId);
    setAttribute(binder, 'form', form.getAttribute('id')!);
  }
  return other ? [new FormtieError('no-binder', 'Give each <form> a <tie-bind> of its own.')] : [];
}
