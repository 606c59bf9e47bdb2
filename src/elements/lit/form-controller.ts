import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Binder } from '../../features/bind/binding/binder.js';
import { bindControl, syncScriptEdits } from '../../features/bind/binding/bound-control.js';
import models from '../../features/models/index.js';
import numbers from '../../features/numbers/index.js';
import rules from '../../features/rules/index.js';
import unions from '../../features/unions/index.js';
import richWidgets from '../../features/widgets/index.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { register } from '../../model/features.js';
import type { ModelSource } from '../../model/model-names.js';
import { Model } from '../../model/model.js';
import { INFERRED } from '../../model/schema-node.js';
import { toModel } from '../../model/to-model.js';
import { newValue } from '../../model/values/new-value.js';
import type { Key, Path, PathOf } from '../../model/values/path.js';
import type { Field } from '../../state/field.js';
import { findField } from '../../state/fields/find-field.js';
import { historyOf, type History } from '../../state/history/history.js';
import type { PatchOperation } from '../../state/history/patch.js';
import {
  allIssues,
  setServerIssues,
  validate,
  type ServerIssues,
} from '../../state/issues/review.js';
import { observe, unwrap } from '../../state/observe.js';
import { Session } from '../../state/session.js';
import { catalogue, type Messages } from '../../validation/catalogue.js';
import type { Issue } from '../../validation/issue.js';
import { Wording } from '../../validation/wording.js';
import { watchPresses } from '../../widgets/focus.js';
import { widgets, type WidgetFactory } from '../../widgets/widget-factory.js';
import { fire, reportError, withRoot } from '../events.js';
import { listenUntil, localeOf, onLangChange } from '../page-locale.js';

/** What a `FormController` edits. It needs a model, a value or both. */
export interface FormControllerOptions<T> {
  /** Without one, the value's own. */
  model?: ModelSource<T>;
  /** Edited in place. Without one, a new value of the model. */
  value?: T;
  /** The host's nearest `lang` unless given. */
  locale?: string;
  messages?: Messages;
  /** Says how custom elements are read. The page-wide `widgets` unless given. */
  widgets?: WidgetFactory;
}

/**
 * Gives a Lit element's own template the state and validation of a form. The host renders again
 * when either changes, and fires `tie-change` and `tie-error`.
 *
 * @example
 * form = new FormController(this, { model: Person });
 * render() {
 *   return html`<input ${bind(this.form, 'name')} /> <p>${this.form.issue('name')}</p>`;
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a JSON Schema has no static type
export class FormController<T = any> implements ReactiveController {
  readonly #host: ReactiveControllerHost & Element;
  readonly #options: FormControllerOptions<T>;
  readonly #session: Session;
  readonly #history: History;
  readonly #binder: Binder;
  readonly #reported = new WeakSet<FormtieError>();
  #connection: AbortController | undefined;
  /** While the host is being drawn: the state that the drawing began with. */
  #drawing: string | undefined;

  constructor(host: ReactiveControllerHost & Element, options: FormControllerOptions<T>) {
    this.#host = host;
    this.#options = options;
    const session = (this.#session = new Session({
      changed: (change) => fire(host, 'tie-change', withRoot(change, this.value)),
      failed: (error) => reportError(host, error),
    }));
    register(models, numbers, unions, rules, richWidgets);
    this.#history = historyOf(session);
    this.value = options.value;
    this.#binder = new Binder(session, {
      widgets: options.widgets ?? widgets,
      resolved: () => this.#report(),
    });
    session.listeners.add(() => {
      if (this.#drawing === undefined) host.requestUpdate();
    });
    host.addController(this);
  }

  /** The object being edited, in place. It reads back as its live view. */
  get value(): T {
    return observe(this.#session.value) as T;
  }

  set value(value: T | undefined) {
    const { model: source } = this.#options;
    if (source === undefined && value === undefined) {
      throw new FormtieError('bad-model', 'A FormController needs a model or a value.');
    }
    const model = source === undefined ? Model.of(INFERRED) : toModel(source);
    this.#session.load(model, value === undefined ? newValue(model) : unwrap(value));
    if (this.#session.failure) throw this.#session.failure;
  }

  /** The current issues, shown or not. */
  get issues(): Issue[] {
    return allIssues(this.#session);
  }

  /** Whether the value differs from how it was loaded, or last marked clean. */
  get dirty(): boolean {
    return this.#history.dirty;
  }

  /** The field at a path, with its label, choices and rows. None while its row or branch is absent. */
  field(path: PathOf<T> | readonly Key[]): Field | undefined {
    this.#session.flush();
    return findField(this.#session.root, path as Path);
  }

  /** The text to show for a field's issues: empty until it is left or `validate()` is called. */
  issue(path: PathOf<T> | readonly Key[] = []): string {
    return (this.field(path)?.issues ?? []).map(({ message }) => message).join(' ');
  }

  /** Waits for the rules, then shows and gives all issues. */
  validate(): Promise<Issue[]> {
    syncScriptEdits(this.#binder);
    return validate(this.#session);
  }

  /** Puts a server's issues on their fields, in place of its earlier ones. */
  setIssues(issues: ServerIssues): void {
    setServerIssues(this.#session, issues);
  }

  /** The RFC 6902 patch from the value as loaded to the value now. */
  changes(): PatchOperation[] {
    return this.#history.changes();
  }

  /** Takes the value as it is now for the loaded one, as after saving it. */
  markClean(): void {
    this.#history.markClean();
    this.#host.requestUpdate();
  }

  /** Puts the loaded value back, in the same objects, and hides the issues. */
  reset(): void {
    this.#history.reset();
  }

  /** Takes back one step. False if there is none. */
  undo(): boolean {
    return this.#history.undo();
  }

  /** Makes an undone step again. False if there is none. */
  redo(): boolean {
    return this.#history.redo();
  }

  /** Reads the object again, after it was changed behind its live view. */
  refresh(): void {
    this.#session.refresh();
  }

  /** @internal Ties a control to a path, or unties it. */
  place(element: HTMLElement, path: Path | undefined): void {
    const binder = this.#binder;
    // The template's other parts, such as a select's options, may not be drawn yet.
    if (!binder.stale) queueMicrotask(() => this.hostUpdated());
    if (path === undefined) return binder.unbind(element);
    binder.bind(element, path, () => {
      // Only its class can say how it is read.
      if (!element.matches(':defined'))
        void customElements.whenDefined(element.localName).then(() => this.#retie(element));
      return bindControl(binder, element, path);
    });
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const reword = (): void => {
      const { locale = localeOf(this.#host), messages } = this.#options;
      this.#session.configure(this.#session.settings, new Wording(locale, messages));
    };
    watchPresses(this.#host.ownerDocument);
    onLangChange(reword, signal, this.#host.ownerDocument);
    listenUntil(catalogue.listeners, reword, signal);
    reword();
    this.#session.setConnected(true);
  }

  hostUpdate(): void {
    this.#session.flush();
    this.#beginDrawing();
  }

  hostUpdated(): void {
    if (!this.#binder.stale) return;
    if (this.#drawing === undefined) this.#beginDrawing();
    this.#binder.settle();
    this.#session.flush();
    // The template may have given a select other options, and a control's attributes an issue.
    syncScriptEdits(this.#binder);
    this.#redrawIfChanged();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#session.setConnected(false);
  }

  /**
   * Any method of the value may have written to it, also one that `render()` or `updated()` calls.
   * Until the drawing is over, only a change that shows calls for another, or there would be no end.
   */
  #beginDrawing(): void {
    this.#drawing = this.#state;
    queueMicrotask(() => {
      this.#redrawIfChanged();
      this.#drawing = undefined;
    });
  }

  #redrawIfChanged(): void {
    this.#session.flush();
    if (this.#drawing !== undefined && this.#drawing !== this.#state) this.#host.requestUpdate();
  }

  get #state(): string {
    const { version, jobs, findings } = this.#session;
    const issues = Array.from(findings.invalid, ({ id, input }) => `${id} ${input.touched}`);
    return [version, jobs.length, ...issues].join();
  }

  #retie(element: HTMLElement): void {
    const path = this.#binder.bindings.get(element)?.path;
    this.place(element, undefined);
    this.place(element, path);
  }

  #report(): void {
    for (const error of this.#binder.errors.values()) {
      if (!this.#reported.has(error)) reportError(this.#host, error);
      this.#reported.add(error);
    }
  }
}
