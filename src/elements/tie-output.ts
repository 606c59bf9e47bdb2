import type { PropertyDeclarations } from 'lit';
import type { Display } from '../text/print.js';
import { PathElement } from './path-element.js';

/**
 * Shows one value as formatted text: that of the `<tie-bind>` around it, or the result of an exchange
 * of any model. Until it has a value, its own content stays.
 *
 * @example
 * <tie-output path="total" display="currency:USD"></tie-output>
 *
 * @tagname tie-output
 * @attr {string} path - Which member of the value.
 * @fires {CustomEvent<{ error: FormtieError }>} tie-error - The path or the display is wrong.
 */
export class TieOutput extends PathElement {
  static override properties: PropertyDeclarations = { display: {}, value: { attribute: false } };

  /** A shorthand such as `currency:USD`, `percent:1` or `date:long`, or Intl options. Else the model's. */
  declare display: string | Display | undefined;
  /** The value that `path` leads into. An exchange sets it. It goes before a `<tie-bind>`'s. */
  declare value: unknown;

  /** @internal */
  readonly trigger = '<tie-output>';

  constructor() {
    super();
    // As a native `<output>` is, so that a new result is announced.
    const internals = this.attachInternals();
    internals.role = 'status';
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-output': TieOutput;
  }
}
