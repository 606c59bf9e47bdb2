import type { PropertyValues } from 'lit';
import { FormtieError } from '../model/formtie-error.js';
import type { Field } from '../state/field.js';
import { createElement } from '../widgets/attributes.js';
import { FieldView } from '../widgets/field-view.js';
import type { Claim } from './markup/binder.js';
import { PathElement, type PathHost } from './markup/path-element.js';
import { showMistake } from './mistake-note.js';

/**
 * One generated field, with its label and its issues, among the markup of a `<tie-bind>`. It is
 * empty while its row or branch is absent.
 *
 * @example
 * <tie-field path="phones"></tie-field>
 *
 * @tagname tie-field
 * @attr {string} path - Which member of the value.
 * @fires {CustomEvent<{ error: FormtieError }>} tie-error - It is not inside a `<tie-bind>`.
 */
export class TieField extends PathElement {
  readonly #frame = createElement('div');
  #view: FieldView | undefined;
  #mistake: Element | undefined;

  /** @internal */
  get field(): Field | undefined {
    return this.#view?.field;
  }

  /** @internal */
  override claim(host: PathHost): Claim {
    // A cloned row comes with a dead copy of the original's field.
    this.querySelector('.tie-field')?.remove();
    let own: FieldView | undefined;
    const show = (field?: Field): void => {
      this.#frame.className = host.unstyled ? '' : 'tie-styled';
      if (field === own?.field) return;
      own?.dispose();
      own?.element.remove();
      // A move to another form is seen by the two forms in either order.
      if (this.#view === own) this.#view = undefined;
      own = undefined;
      if (!field) return;
      this.#view = own = new FieldView(field, host.context);
      this.#frame.append(own.element);
      if (this.#frame.parentNode !== this) this.append(this.#frame);
    };
    return { path: this.path ?? '', show, dispose: show };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#mistake?.remove();
    if (!this.isConnected || this.host || this.closest('tie-bind:not(:defined)')) return;
    const message = `<tie-field path="${String(this.path ?? '')}"> must be inside a <tie-bind>.`;
    this.#mistake = showMistake(this, new FormtieError('no-binder', message));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-field': TieField;
  }
}
