import type { Model } from '../model/model.js';
import type { Session } from '../state/session.js';
import type { Issue } from '../validation/issue.js';
import { createElement } from '../widgets/attributes.js';
import { FormElement } from './form-element.js';
import type { FormHooks } from './form-hooks.js';
import { controllerFor } from './shell.js';

/** @internal What a `<tie-bind>` asks of its feature. */
export interface BindController extends FormHooks {
  /** The model and value to open, with the markup's for what the page didn't give. */
  open(model: Model | undefined, value: unknown): [Model, unknown] | undefined;
  /** Ties the markup to a session, or with none lets go of it. */
  bind(session: Session | undefined): void;
  /** Has the markup looked at again. */
  rescan(): void;
  /** A change to the markup is noticed a moment after it is made, unless this is called. */
  catchUp(): Promise<void> | undefined;
  /** Reads what scripts have put in the controls without an event. */
  syncControls(): void;
  /** Has a form with no model read numbers where an exchange's model has them. */
  expect(model: Model): void;
  postControls(data: FormData): void;
  render(): unknown;
}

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
  /** @internal */
  readonly trigger = '<tie-bind>';
  #binding: BindController | undefined;

  /** @internal Its behaviour. No value is opened until that is here. */
  get binding(): BindController | undefined {
    return (this.#binding ??= controllerFor<BindController>(this));
  }

  /** @internal */
  override get session(): Session | undefined {
    const session = super.session;
    this.binding?.bind(session);
    return session;
  }

  /** @internal */
  override syncControls(): Session | undefined {
    const { session } = this;
    this.binding?.syncControls();
    return session;
  }

  override validate(): Promise<Issue[]> {
    this.syncControls();
    return super.validate();
  }

  /** @internal */
  override reopen(): void {
    super.reopen();
  }

  /** @internal The errors and the unplaced issues are in the markup only while there are any. */
  placeNotes(): void {
    const notes = this.renderRoot as HTMLElement | undefined;
    if (!notes?.querySelector('[role=alert]')) notes?.remove();
    else if (notes.parentNode !== this) this.prepend(notes);
  }

  /** @internal */
  protected override fallBack(
    model: Model | undefined,
    value: unknown,
  ): [Model, unknown] | undefined {
    return this.binding!.open(model, value);
  }

  /** @internal */
  protected override postFields(_session: Session, data: FormData): void {
    this.binding!.postControls(data);
  }

  protected override createRenderRoot(): HTMLElement {
    return createElement('div', { class: 'tie-notes' });
  }

  protected override render(): unknown {
    return [super.render(), this.binding?.render()];
  }

  protected override updated(): void {
    this.placeNotes();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.binding?.catchUp();
    return super.getUpdateComplete();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-bind': TieBind;
  }
}
