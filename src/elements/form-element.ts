import { html, LitElement, nothing, type PropertyDeclarations, type PropertyValues } from 'lit';
import { newValue } from '../model/create-value.js';
import { toFormtieError, type FormtieError } from '../model/formtie-error.js';
import { parseJson } from '../model/json-document.js';
import { Model } from '../model/model.js';
import { INFERRED } from '../model/part.js';
import type { Path } from '../model/path.js';
import { onModelRegistered, type ModelSource } from '../model/to-model.js';
import { observe, unwrap } from '../state/observe.js';
import type { PatchOperation } from '../state/patch.js';
import { allIssues, setServerIssues, settled, validate } from '../state/review.js';
import { Session } from '../state/session.js';
import { catalogue, type Messages } from '../validation/catalogue.js';
import type { Issue } from '../validation/issue.js';
import { Wording } from '../validation/wording.js';
import { watchPresses } from '../widgets/focus.js';
import type { Layout } from '../widgets/layout/layout.js';
import type { ViewContext } from '../widgets/view-context.js';
import { factoryListeners, widgets, type WidgetFactory } from '../widgets/widget-factory.js';
import { fire, reportError } from './events.js';
import { ModelLoader, type RefResolver } from './model-loader.js';
import { NativeForm } from './native-form.js';
import { listenUntil, localeOf, onLangChange } from './page-locale.js';
import { adoptStyles } from './styles.js';

/**
 * What `<tie-form>` and `<tie-bind>` share: a model, a value edited in place, and a part in the
 * native form.
 *
 * @fires {CustomEvent<Change>} tie-change - The value changed, by the user or through its live view.
 * @fires {CustomEvent<{ value: unknown }>} tie-submit - A valid value is being submitted. Cancel it to stop the native submit.
 * @fires {CustomEvent<{ error: FormtieError }>} tie-error - The author made a mistake. Cancel it to keep it off the console.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `querySelector` can't know the value's type
export abstract class FormElement<T = any> extends LitElement {
  static formAssociated = true;

  static override properties: PropertyDeclarations = {
    model: {},
    src: {},
    locale: {},
    name: {},
    readonly: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
    unstyled: { type: Boolean, reflect: true },
    widgets: { attribute: false },
    layout: { attribute: false },
    messages: { attribute: false },
    resolveRef: { attribute: false },
  };

  /** A class, a schema, a `describe()` result or a registered name. Without one, the value's own. */
  declare model: ModelSource | undefined;
  /** The address of a JSON Schema. */
  declare src: string | undefined;
  /** For numbers and messages. The nearest `lang` unless given. */
  declare locale: string | undefined;
  /** Goes before every posted name: `name="person"` gives `person[age]`. */
  declare name: string | undefined;
  declare readonly: boolean;
  declare disabled: boolean;
  /** Leaves the default styles out. */
  declare unstyled: boolean;
  /** The factory for this form. The page-wide `widgets` unless given. */
  declare widgets: WidgetFactory;
  /** How the fields are arranged. */
  declare layout: Layout | undefined;
  /** This form's own texts. */
  declare messages: Messages | undefined;
  /** Gives the documents that the schema's `$ref`s name. Without it, none is fetched. */
  declare resolveRef: RefResolver | undefined;

  /** @internal */
  readonly context: ViewContext;

  readonly #loader = new ModelLoader(() => this.requestUpdate());
  readonly #native: NativeForm;
  #session: Session | undefined;
  #connection: AbortController | undefined;

  /** The value that the page gave, or that has replaced it. */
  #given: unknown;
  #assigned = false;
  #opened: { model?: Model; inline?: string; failure?: unknown } = {};
  #configured: unknown[] = [];
  #error: FormtieError | undefined;

  constructor() {
    super();
    this.widgets = widgets;
    const factory = (): WidgetFactory => this.widgets ?? widgets;
    this.context = {
      get widgets() {
        return factory();
      },
      customControls: new Set(),
    };
    this.#native = new NativeForm({
      element: this,
      internals: this.attachInternals(),
      session: () => this.session,
      fault: () => (this.#session ? undefined : this.#error?.message),
      busy: () =>
        (this.#loader.pending ?? this.#session?.running.size) ? this.#settled() : undefined,

      post: (data) => this.#post(data),
    });
    // A value may have been set before the element was defined.
    if (Object.hasOwn(this, 'value')) {
      const { value } = this;
      delete (this as Partial<this>).value;
      this.value = value;
    }
  }

  /** The object being edited, in place. It reads back as its live view. */
  get value(): T {
    // Without a value of the page's, it takes the model to make one.
    if (this.#given === undefined && this.isUpdatePending) this.#open();
    return observe(this.#session && !this.#assigned ? this.#session.value : this.#given) as T;
  }

  set value(value: T | undefined) {
    this.#given = unwrap(value);
    this.#assigned = true;
    this.requestUpdate();
  }

  /** The current issues, shown or not. */
  get issues(): Issue[] {
    const { session } = this;
    return session ? allIssues(session) : [];
  }

  /** Whether the value differs from how it was loaded, or last marked clean. */
  get dirty(): boolean {
    return this.session?.history.changes().next().done === false;
  }

  /** Waits for the rules, then shows and gives all issues. Rejects if the model is at fault. */
  async validate(): Promise<Issue[]> {
    await this.#settled();
    const { session } = this;
    if (session) return validate(session);
    if (this.#error) throw this.#error;
    return [];
  }

  /** Puts a server's issues on their fields, in place of its earlier ones. Editing a field clears its own. */
  setIssues(issues: readonly { path?: Path; code?: string; message: string }[]): void {
    const { session } = this;
    if (this.#loader.pending) void this.#settled().then(() => this.setIssues(issues));
    else if (session) setServerIssues(session, issues);
  }

  /** The RFC 6902 patch from the value as loaded to the value now. */
  changes(): PatchOperation[] {
    return [...(this.session?.history.changes() ?? [])];
  }

  /** Takes the value as it is now for the loaded one, as after saving it. */
  markClean(): void {
    this.session?.history.markClean();
  }

  /** Puts the loaded value back, in the same objects, and hides the issues. */
  reset(): void {
    this.session?.reset();
  }

  /** Takes back one step. A run of typing is one. False if there is none. */
  undo(): boolean {
    return this.session?.step('back') ?? false;
  }

  /** Makes an undone step again. False if there is none. */
  redo(): boolean {
    return this.session?.step('forward') ?? false;
  }

  /** Reads the object again, after it was changed behind its live view. */
  refresh(): void {
    this.session?.refresh();
  }

  /** @internal The session, with every assignment and write so far taken in. */
  get session(): Session | undefined {
    this.#open();
    if (!this.isConnected) this.#session?.refresh();
    this.#session?.flush();
    return this.#session;
  }

  /** @internal Puts canonical values in what the native form is about to post. */
  protected abstract post(session: Session, data: FormData): void;

  /** @internal The model and value to use where the page gave none. */
  protected fallBack(model: Model | undefined, value: unknown): [Model, unknown] | undefined {
    if (model) return [model, value === undefined ? newValue(model) : value];
    return value === undefined ? undefined : [Model.of(INFERRED), value];
  }

  /** @internal Shows an author's mistake in place, and fires `tie-error`. */
  fail(thrown: unknown): void {
    const error = toFormtieError(thrown, 'bad-model');
    if (error === this.#session?.failure) {
      this.#given = this.#given === undefined ? undefined : this.#session.value;
      this.#close();
    }
    // A rule that fails is shown on its field, in words for the user.
    if (error.code !== 'rule-failed') this.#error = error;
    this.requestUpdate();
    reportError(this, error);
  }

  /** @internal Opens the model and value again at the next update. */
  protected reopen(): void {
    this.#opened = {};
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    const update = (): void => this.requestUpdate();
    const redraw = (): void => {
      this.#configured = [];
      if (this.#error?.code === 'unknown-widget') this.reopen();
      update();
    };
    this.#native.connect(signal);
    watchPresses(this.ownerDocument);
    onLangChange(update, signal);
    listenUntil(catalogue.listeners, redraw, signal);
    listenUntil(factoryListeners, redraw, signal);
    const stop = onModelRegistered((name) => {
      if (name !== this.model) return;
      this.#loader.forget();
      update();
    });
    // Inline scripts may come after the start tag, and after the script that defines the element.
    const children = new MutationObserver(update);
    children.observe(this, { childList: true });
    signal.addEventListener('abort', () => (stop(), children.disconnect()));
    document.addEventListener('readystatechange', update, { signal });
    this.#session?.setConnected(true);
    update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#session?.setConnected(false);
  }

  protected override createRenderRoot(): HTMLElement {
    // Generated fields go before the author's own children, such as a submit button.
    this.renderOptions.renderBefore = this.insertBefore(new Comment(), this.firstChild);
    return this;
  }

  protected override willUpdate(_changed: PropertyValues): void {
    if (this.isConnected && !this.unstyled) adoptStyles(this);
    this.#open();
    this.#session?.flush();
    this.#native.updateValidity(this.#session);
  }

  protected override render(): unknown {
    return this.#error
      ? html`<p class="tie-error" role="alert">${this.#error.message}</p>`
      : nothing;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do await Promise.all([this.#loader.pending, super.getUpdateComplete()]);
    while (this.#loader.pending ?? this.isUpdatePending);
    this.#session?.flush();
    const controls = [...this.context.customControls] as Partial<LitElement>[];
    await Promise.allSettled(
      controls.map((control) => control.isConnected && control.updateComplete),
    );
    return true;
  }

  #post(data: FormData): void {
    // The browser read the controls before the latest writes reached them, and rows may be gone.
    const names = (): string[] =>
      [...this.querySelectorAll('[name]')].map((named) => named.getAttribute('name')!);
    const read = names();
    const { session } = this;
    const present = new Set(names());
    for (const name of read) if (!present.has(name)) data.delete(name);
    if (session) this.post(session, data);
  }

  async #settled(): Promise<void> {
    for (this.#open(); this.#loader.pending; this.#open()) await this.#loader.pending;
    if (this.#session) await settled(this.#session);
  }

  #inline(type: string): string | undefined {
    if (document.readyState === 'loading') return undefined;
    return [...this.children].find((child) => child.matches(`script[type="application/${type}"]`))
      ?.textContent;
  }

  /** Takes in whatever has been set since the last time. */
  #open(): void {
    const loader = this.#loader;
    const { model, src, resolveRef } = this;
    loader.request({ model, src, resolveRef, inline: this.#inline('schema+json') });
    if (loader.pending) return;
    // The script that registers the name may be still to run.
    if (loader.error && typeof model === 'string' && document.readyState !== 'complete') return;
    const inline = this.#inline('json');
    const was = this.#opened;
    if (
      this.#assigned ||
      !('model' in was) ||
      was.model !== loader.model ||
      was.inline !== inline ||
      was.failure !== loader.error
    ) {
      this.#opened = { model: loader.model, inline, failure: loader.error };
      this.#error = undefined;
      try {
        if (loader.error) throw loader.error;
        // A value that the form made for one model is no start for another.
        const madeHere =
          this.#given === undefined &&
          (this.#assigned || was.inline !== inline || (inline === undefined && 'model' in was));
        let value =
          this.#assigned || !this.#session || madeHere ? this.#given : this.#session.value;
        if (value === undefined && inline !== undefined)
          value = parseJson(inline, 'The inline value');
        this.#assigned = false;
        this.#load(this.fallBack(loader.model, value));
      } catch (error) {
        this.#assigned = false;
        this.#close();
        this.fail(error);
      }
    }
    this.#configure();
  }

  #load(opening: [Model, unknown] | undefined): void {
    if (!opening) return this.#close();
    if (!this.#session) {
      const session = (this.#session = new Session({
        changed: (change) => fire(this, 'tie-change', change),
        failed: (error) => this.fail(error),
      }));
      session.listeners.add(() => this.#native.updateValidity(session));
      session.setConnected(this.isConnected);
      this.#configured = [];
      this.#configure();
      this.requestUpdate();
    }
    this.#session.load(...opening);
  }

  #close(): void {
    this.#session?.close();
    this.#session = undefined;
  }

  #configure(): void {
    const locale = this.locale || localeOf(this);
    const settings = {
      name: this.name ?? '',
      readonly: Boolean(this.readonly),
      disabled: this.disabled || Boolean(this.closest('fieldset:disabled')),
    };
    const now = [locale, this.messages, this.widgets, ...Object.values(settings)];
    if (now.every((setting, index) => setting === this.#configured[index])) return;
    this.#configured = now;
    this.#session?.configure(settings, new Wording(locale, this.messages));
  }
}
