import type { PropertyValues } from 'lit';
import type { Session } from '../state/session.js';
import { formEntries } from '../state/text/form-entries.js';
import type { Issue } from '../validation/issue.js';
import { createElement, setAttribute } from '../widgets/attributes.js';
import { FieldView } from '../widgets/field-view.js';
import { FormElement } from './form-element.js';
import { replaceEntries } from './native/own-entries.js';
import { inlineScript } from './opening/model-loader.js';

/**
 * Generates a labelled form that edits an object in place.
 *
 * @example
 * <tie-form src="person.schema.json"></tie-form>
 *
 * @tagname tie-form
 * @cssprop --tie-gap - The space between fields.
 * @cssprop --tie-column - The least width of a layout's column.
 * @cssprop --tie-radius - The corner radius of controls.
 * @cssprop --tie-accent - The colour of focus rings and ticks.
 * @cssprop --tie-error - The colour of issues.
 * @cssprop --tie-muted - The colour of descriptions.
 * @cssprop --tie-border - The colour of controls' borders.
 * @cssprop --tie-background - The background of controls.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `querySelector` can't know the value's type
export class TieForm<T = any> extends FormElement<T> {
  /** @internal */
  readonly trigger = '<tie-form>';
  #view: FieldView | undefined;

  override async validate(): Promise<Issue[]> {
    // The layout's conditions take effect with the update, and spare the fields that they hide.
    if ((this.layout ?? inlineScript(this, 'layout+json')) && this.isConnected)
      await this.updateComplete;
    return super.validate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The last layout may have caused the error that closed the form.
    if (changed.has('layout') && this.hasUpdated && !this.session) this.reopen();
    super.willUpdate(changed);
    const { session } = this;
    if (session && this.#view?.field !== session.root) {
      this.#dispose();
      session.pipeline.run(() => void (this.#view = new FieldView(session.root, this.context)));
    }
    if (!this.session) this.#dispose();
  }

  protected override createRenderRoot(): HTMLElement {
    return createElement('div');
  }

  protected override render(): unknown {
    return [super.render(), this.#view?.element];
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const frame = this.renderRoot as HTMLElement;
    setAttribute(frame, 'class', !this.unstyled && 'tie-styled');
    // What is typed while another value waits to be opened would be lost with this one.
    frame.toggleAttribute('inert', this.loading && this.controller.given.isNew);
    // It goes before the author's own children, and back there if another script takes it out.
    if (!frame.firstElementChild) frame.remove();
    else if (frame.parentNode !== this) this.prepend(frame);
  }

  /** @internal */
  override holds(control: Element): boolean {
    return this.renderRoot?.contains(control);
  }

  /** @internal */
  protected override postFields(session: Session, data: FormData): void {
    // Radios go by their field's id, which is no name to post.
    for (const { name } of this.#view?.element.querySelectorAll<HTMLInputElement>(
      '[type=radio]:checked',
    ) ?? []) {
      data.delete(name);
    }
    replaceEntries(data, formEntries(session.root));
  }

  #dispose(): void {
    this.#view?.dispose();
    this.#view = undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-form': TieForm;
  }
}
