import { html, nothing, type PropertyValues } from 'lit';
import { formEntries } from '../state/form-entries.js';
import type { Session } from '../state/session.js';
import { FieldView } from '../widgets/field-view.js';
import { FormElement } from './form-element.js';
import { replaceEntries } from './form-data.js';

/**
 * Generates a labelled form that edits an object in place.
 *
 * @example
 * <tie-form src="person.schema.json"></tie-form>
 *
 * @tagname tie-form
 * @cssprop --tie-gap - The space between fields.
 * @cssprop --tie-radius - The corner radius of controls.
 * @cssprop --tie-accent - The colour of focus rings and ticks.
 * @cssprop --tie-error - The colour of issues.
 * @cssprop --tie-muted - The colour of descriptions.
 * @cssprop --tie-border - The colour of controls' borders.
 * @cssprop --tie-background - The background of controls.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `querySelector` can't know the value's type
export class TieForm<T = any> extends FormElement<T> {
  #view: FieldView | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { session } = this;
    if (this.#view?.field === session?.root) return;
    this.#view?.dispose();
    this.#view = undefined;
    session?.guard(() => (this.#view = new FieldView(session.root, this.context)));
  }

  protected override render(): unknown {
    const fields =
      this.#view &&
      html`<div class=${this.unstyled ? nothing : 'tie-styled'}>${this.#view.element}</div>`;
    return [super.render(), fields];
  }

  /** @internal */
  protected override post(session: Session, data: FormData): void {
    // Radios go by their field's id, which is no name to post.
    for (const { name } of this.#view?.element.querySelectorAll<HTMLInputElement>(
      '[type=radio]:checked',
    ) ?? []) {
      data.delete(name);
    }
    replaceEntries(data, formEntries(session.root));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-form': TieForm;
  }
}
