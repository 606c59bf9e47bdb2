import { FormtieError } from '../model/errors/formtie-error.js';
import { PathElement } from './path-element.js';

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
  /** @internal */
  readonly trigger = '<tie-field>';

  protected override willUpdate(): void {
    const isAlone = this.isConnected && !this.host && !this.closest('tie-bind:not(:defined)');
    const message = `<tie-field path="${String(this.path ?? '')}"> must be inside a <tie-bind>.`;
    this.showError(isAlone ? new FormtieError('no-binder', message) : undefined);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-field': TieField;
  }
}
