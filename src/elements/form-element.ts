import type { LitElement, PropertyDeclarations, PropertyValues } from 'lit';
import type { FormtieError } from '../model/errors/formtie-error.js';
import type { ModelSource } from '../model/model-names.js';
import { Model } from '../model/model.js';
import type { RefResolver } from '../model/schema-files.js';
import { INFERRED } from '../model/schema-node.js';
import { newValue } from '../model/values/new-value.js';
import { historyOf, type History } from '../state/history/history.js';
import type { PatchOperation } from '../state/history/patch.js';
import { allIssues, validate, type ServerIssues } from '../state/issues/review.js';
import { observe, unwrap } from '../state/observe.js';
import type { Session } from '../state/session.js';
import type { Messages } from '../validation/catalogue.js';
import type { Issue } from '../validation/issue.js';
import { longText } from '../widgets/add-ons/long-text.js';
import { passwordReveal } from '../widgets/add-ons/reveal.js';
import type { ViewContext } from '../widgets/view-hooks.js';
import { widgets, type WidgetFactory } from '../widgets/widget-factory.js';
import { errorNote } from './error-note.js';
import type { FormEvents } from './events.js';
import { AttachedHooks } from './form-hooks.js';
import type { Layout } from './layout.js';
import { excuseFromBrowserChecks } from './native/browser-checks.js';
import { FormControl } from './native/form-control.js';
import { GivenIssues } from './native/given-issues.js';
import { NativeForm } from './native/native-form.js';
import { postOwnEntries } from './native/own-entries.js';
import { SessionController } from './opening/session-controller.js';
import { watchSurroundings } from './opening/surroundings.js';
import { Baseline } from './page/baseline.js';
import { INSTANCE_ATTRIBUTE, Lifecycle } from './page/lifecycle.js';
import { Secrets } from './page/secrets.js';
import { removePlaceholders } from './placeholder.js';
import { adoptStyles } from './styles/default-sheet.js';

type Listens<Form, T> = <Type extends keyof FormEvents>(
  type: Type,
  listener: (this: Form, event: FormEvents<T>[Type]) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void;

/**
 * What `<tie-form>` and `<tie-bind>` share: a model, a value edited in place, and a part in the
 * native form.
 *
 * @fires {CustomEvent<Change>} tie-change - The value changed, by the user or through its live view.
 * @fires {CustomEvent<{ value: unknown, submitter: HTMLElement | null, valid: boolean }>} tie-submit - The value is being submitted. Cancel it to stop the native submit.
 * @fires {CustomEvent<{ error: FormtieError }>} tie-error - The page or its model has an error. Cancel it to keep it off the console.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `querySelector` can't know the value's type
export abstract class FormElement<T = any> extends FormControl {
  static override properties: PropertyDeclarations = {
    model: {},
    src: {},
    locale: {},
    name: {},
    readonly: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
    unstyled: { type: Boolean, reflect: true },
    immutable: { type: Boolean },
    post: {},
    warnUnsaved: { type: Boolean, attribute: 'warn-unsaved' },
    draft: {},
    markdown: { type: Boolean },
    explorer: { type: Boolean },
    widgets: { attribute: false },
    layout: { attribute: false },
    messages: { attribute: false },
    resolveRef: { attribute: false },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, INSTANCE_ATTRIBUTE];
  }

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
  /** The given value is never written to. Each edit makes a new root that shares what didn't change. */
  declare immutable: boolean;
  /** With `json`, the whole value is posted as JSON in one field, called as `name`, else `value`. */
  declare post: 'json' | undefined;
  /** The browser asks before the page is left with unsaved work. */
  declare warnUnsaved: boolean;
  /** Unsaved work is kept in this browser under this key. */
  declare draft: string | undefined;
  /** Descriptions are Markdown. */
  declare markdown: boolean;
  /** For a big model: closed groups, an outline and a search box. */
  declare explorer: boolean;
  /** The factory for this form. The page-wide `widgets` unless given. */
  declare widgets: WidgetFactory;
  /** How the fields are arranged. */
  declare layout: Layout | undefined;
  /** This form's own texts. */
  declare messages: Messages | undefined;
  /** Gives the documents that the schema's `$ref`s name. Without it, none is fetched. */
  declare resolveRef: RefResolver | undefined;

  declare addEventListener: Listens<this, T> & HTMLElement['addEventListener'];
  declare removeEventListener: Listens<this, T> & HTMLElement['removeEventListener'];

  /** @internal The tag that it has unless it is subclassed, as `features/table.ts` names it. */
  abstract readonly trigger: string;
  /** @internal */
  readonly context: ViewContext;

  /** @internal */
  readonly controller: SessionController = new SessionController(this, {
    complete: (model, value) => this.fallBack(model, value),
    started: (session) => {
      for (const hooks of [excuseFromBrowserChecks, longText(), passwordReveal()])
        session.addHooks(hooks);
      session.addHooks({ willEdit: (edit) => this.lifecycle.willEdit(session, edit) });
      this.baseline.started(session);
      session.listeners.add(() => this.native.updateValidity(session));
    },
  });
  /** @internal */
  readonly lifecycle: Lifecycle = new Lifecycle(this, () => this.#hooks.emit('willMorph'));
  /** @internal */
  readonly baseline: Baseline = new Baseline(this);
  /** @internal */
  readonly secrets: Secrets = new Secrets(this);
  /** @internal */
  protected readonly native: NativeForm;
  readonly #givenIssues = new GivenIssues(this, () => this.#issuesShown());
  readonly #hooks = new AttachedHooks(this);
  #shownError: { error: FormtieError; note: Element } | undefined;
  #connection: AbortController | undefined;

  constructor() {
    super();
    this.widgets = widgets;
    const factory = (): WidgetFactory => this.widgets ?? widgets;
    this.context = {
      get widgets() {
        return factory();
      },
      customControls: new Set(),
      arranged: (field) => this.#hooks.ask('widgetFor', field),
      loadWidget: (name) => void this.controller.features.has([name]),
    };
    const controller = this.controller;
    this.native = new NativeForm({
      element: this,
      internals: this.attachInternals(),
      session: () => this.syncControls(),
      blockingError: () => controller.blockingError?.message,
      busy: () =>
        (controller.loading ?? controller.session?.jobs.length) ? controller.settle() : undefined,
      submit: (session, submitter, valid) => this.baseline.submit(session, submitter, valid),
      refused: () => this.#issuesShown(),
      post: (data) => {
        // A script may submit before the first update.
        this.#hooks.attach();
        postOwnEntries(this, data, (session, own) => {
          if (!this.#hooks.ask('post', session, own)) this.postFields(session, own);
        });
      },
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
    return observe(this.controller.value) as T;
  }

  set value(value: T | undefined) {
    this.controller.given.assign(unwrap(value));
    this.requestUpdate();
  }

  /** The current issues, shown or not. */
  get issues(): Issue[] {
    const { session } = this;
    return session ? allIssues(session) : [];
  }

  /** Whether the value differs from how it was loaded, or last marked clean. */
  get dirty(): boolean {
    return this.#history?.dirty ?? false;
  }

  /** Waits for the rules, then shows and gives all issues. Rejects if the model has an error. */
  async validate(): Promise<Issue[]> {
    await this.controller.settle();
    const { session } = this;
    if (this.controller.blockingError) throw this.controller.blockingError;
    const issues = session ? await validate(session) : [];
    this.#issuesShown();
    return issues;
  }

  /** Puts a server's issues on their fields, in place of its earlier ones, and opens the tab or step with the first. Editing a field clears its own. */
  setIssues(issues: ServerIssues): void {
    this.#givenIssues.set(issues);
    this.#history?.refused();
  }

  /** The RFC 6902 patch from the value as loaded to the value now. */
  changes(): PatchOperation[] {
    return this.#history?.changes() ?? [];
  }

  /**
   * Takes a value for the loaded one, as after saving it. Give it the `value` of `tie-submit`, and what was
   * typed since stays unsaved. Without one, it takes the value as it is now.
   */
  markClean(submitted?: T): void {
    const { session } = this;
    if (session) this.baseline.markClean(session, submitted);
  }

  /** Takes a newer version of the record for the loaded one, and keeps the unsaved edits. One with another id is opened as a new value. */
  rebase(newer: T): void {
    if (!this.syncControls() || this.loading) this.value = newer;
    else this.baseline.ask('rebase', newer);
  }

  /** Puts the loaded value back, in the same objects, and hides the issues. */
  reset(): void {
    this.native.cancel();
    this.#history?.reset();
    this.#hooks.emit('didReset');
  }

  /** Takes back one step. A run of typing is one. False if there is none. */
  undo(): boolean {
    return this.#history?.undo() ?? false;
  }

  /** Makes an undone step again. False if there is none. */
  redo(): boolean {
    return this.#history?.redo() ?? false;
  }

  /** Reads the object again, after it was changed behind its live view. */
  refresh(): void {
    this.session?.refresh();
  }

  /** @internal The session, with every assignment and write so far applied. */
  get session(): Session | undefined {
    this.controller.open();
    if (!this.isConnected) this.controller.session?.refresh();
    this.controller.session?.flush();
    return this.controller.session;
  }

  /** @internal The session, also with what scripts have put in controls without an event. */
  syncControls(): Session | undefined {
    return this.session;
  }

  /** @internal Whether `postFields` posts the value of a control. */
  holds(control: Element): boolean {
    return control !== this && this.contains(control);
  }

  /** @internal Puts canonical values in what the native form is about to post. */
  protected abstract postFields(session: Session, data: FormData): void;

  /** @internal Whether the model that is showing is about to give way to one that is loading. */
  get loading(): boolean {
    return this.controller.isOpening;
  }

  /** @internal The model and value to use where the page gave none. */
  protected fallBack(model: Model | undefined, value: unknown): [Model, unknown] | undefined {
    if (model) return [model, value === undefined ? newValue(model) : value];
    return value === undefined ? undefined : [Model.of(INFERRED), value];
  }

  /** @internal Shows an author's error in place, and fires `tie-error`. */
  fail(thrown: unknown): void {
    this.controller.fail(thrown);
  }

  /** @internal Opens the model and value again at the next update. */
  protected reopen(): void {
    this.controller.invalidate();
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  override attributeChangedCallback(name: string, old: string | null, now: string | null): void {
    super.attributeChangedCallback(name, old, now);
    if (name === INSTANCE_ATTRIBUTE) this.lifecycle.instanceIdChanged(old, now);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    this.native.connect(signal);
    this.lifecycle.connect(signal);
    this.secrets.connect(signal);
    watchSurroundings(this, signal);
    this.controller.session?.setConnected(true);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.controller.session?.setConnected(false);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('widgets') && this.hasUpdated) this.controller.restyle();
    if (this.isConnected && !this.unstyled) adoptStyles(this);
    this.#hooks.attach();
    this.baseline.catchUp();
    this.controller.open();
    this.controller.session?.flush();
    if (this.controller.session) this.#hooks.emit('willDraw', this.controller.session, changed);
    this.native.updateValidity(this.controller.session);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.controller.session ?? this.#shownError) removePlaceholders(this);
  }

  protected override render(): unknown {
    const { controller } = this;
    const error = controller.features.error ?? controller.error;
    if (error !== this.#shownError?.error)
      this.#shownError = error && { error, note: errorNote(error, this, () => controller.retry()) };
    return this.#shownError?.note;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    do {
      await Promise.all([this.controller.loading, super.getUpdateComplete()]);
      this.controller.session?.flush();
    } while (this.controller.loading ?? this.isUpdatePending);
    const controls = [...this.context.customControls] as Partial<LitElement>[];
    await Promise.allSettled(
      controls.map((control) => control.isConnected && control.updateComplete),
    );
    return true;
  }

  get #history(): History | undefined {
    const { session } = this;
    return session && historyOf(session);
  }

  #issuesShown(): void {
    this.#hooks.emit('issuesShown');
  }
}
