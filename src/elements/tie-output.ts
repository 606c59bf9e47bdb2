import type { PropertyDeclarations, PropertyValues } from 'lit';
import { dataKeys, isContainer } from '../model/data.js';
import { FormtieError, toFormtieError } from '../model/formtie-error.js';
import type { Model } from '../model/model.js';
import { didYouMean } from '../model/nearest.js';
import { toKeys } from '../model/path.js';
import type { Field } from '../state/field.js';
import { parseDisplay } from '../text/parse-display.js';
import type { Display } from '../text/print.js';
import { Wording } from '../validation/wording.js';
import { setText } from '../widgets/attributes.js';
import type { Claim } from './markup/binder.js';
import { claimOutput } from './markup/claim-output.js';
import { modelAt, valueAt } from './markup/markup-value.js';
import { PathElement } from './markup/path-element.js';
import { printField, printMember } from './markup/print-member.js';
import { showMistake } from './mistake-note.js';
import { localeOf, onLangChange } from './page-locale.js';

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

  #model: Model | undefined;
  /** Set while a `<tie-bind>` supplies the value. */
  #bound: { field: Field | undefined } | undefined;
  #reported: string | undefined;
  #connection: AbortController | undefined;

  constructor() {
    super();
    // As a native `<output>` is, so that a new result is announced.
    const internals = this.attachInternals();
    internals.role = 'status';
  }

  /** @internal Shows the result of an exchange. */
  receive(value: unknown, model: Model): void {
    this.value = value;
    this.#model = model;
    this.#print();
  }

  /** @internal */
  override get needsField(): boolean {
    return this.value === undefined;
  }

  /** @internal */
  override claim(): Claim {
    return claimOutput(this.path ?? '', (field) => {
      this.#bound = { field };
      this.#print();
    });
  }

  /** @internal Whether an exchange is to give it a value, whose members its form need not have. */
  get isTarget(): boolean {
    const exchanges = (this.getRootNode() as ParentNode).querySelectorAll('tie-exchange');
    return [...exchanges].some(
      (each) =>
        each
          .getAttribute('to')
          ?.split(/[\s,]+/)
          .includes(this.id) ?? each.contains(this),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    onLangChange(() => this.requestUpdate(), (this.#connection = new AbortController()).signal);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#bound = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('value') && (changed.get('value') === undefined) !== this.needsField)
      this.host?.rescan();
    this.#print();
  }

  #print(): void {
    try {
      const text = this.#text();
      if (text !== undefined) setText(this, text);
      this.#reported = undefined;
    } catch (thrown) {
      const error = toFormtieError(thrown, 'bad-display');
      if (error.message === this.#reported) return;
      this.#reported = error.message;
      this.replaceChildren();
      showMistake(this, error);
    }
  }

  #text(): string | undefined {
    const { value } = this;
    const path = this.path ?? '';
    const display = readDisplay(this.display);
    if (value === undefined) return this.#bound && printField(this.#bound.field, path, display);
    const keys = toKeys(path);
    const model = this.#model && modelAt(this.#model, value, keys);
    const member = valueAt(value, keys);
    const outer = valueAt(value, keys.slice(0, -1));
    if (member === undefined && !model && isContainer(outer) && !Array.isArray(outer)) {
      const key = String(keys.at(-1));
      const message = `The value has no "${key}".${didYouMean(key, dataKeys(outer))}`;
      if (!(key in outer)) throw new FormtieError('unknown-path', message, { path: keys });
    }
    return printMember(member, model, new Wording(this.host?.locale || localeOf(this)), display);
  }
}

function readDisplay(display: TieOutput['display']): Display | undefined {
  if (!display) return undefined;
  if (typeof display !== 'string') return display;
  const options = parseDisplay(display);
  if (options) return options;
  const message = `"${display}" is not a display. Use one such as currency:USD, number:2, percent, unit:meter, date:long, time or datetime.`;
  throw new FormtieError('bad-display', message);
}

declare global {
  interface HTMLElementTagNameMap {
    'tie-output': TieOutput;
  }
}
