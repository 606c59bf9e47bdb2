import type { ReactiveController } from 'lit';
import { localeOf, onLangChange } from '../../../elements/page-locale.js';
import { TieOutput } from '../../../elements/tie-output.js';
import { didYouMean } from '../../../model/errors/did-you-mean.js';
import { FormtieError, toFormtieError } from '../../../model/errors/formtie-error.js';
import { register, type Feature } from '../../../model/features.js';
import type { Model } from '../../../model/model.js';
import { dataKeys, isContainer } from '../../../model/values/data.js';
import { toKeys, valueAt } from '../../../model/values/path.js';
import type { Field } from '../../../state/field.js';
import { parseDisplay } from '../../../text/parse-display.js';
import type { Display } from '../../../text/print.js';
import { Wording } from '../../../validation/wording.js';
import { setText } from '../../../widgets/attributes.js';
import numbers from '../../numbers/index.js';
import { modelAt } from '../paths.js';
import { printField, printMember } from './print-member.js';

export const outputFeature: Feature = {
  name: 'output',
  // A result may be of any model, and no form has looked at that.
  includes: [numbers],
  controllerFor: (element) => (element instanceof TieOutput ? new Printer(element) : undefined),
};

export function printerOf(output: TieOutput): Printer {
  register(outputFeature);
  return output.behaviour as Printer;
}

/** The behaviour of a `<tie-output>`. */
class Printer implements ReactiveController {
  #model: Model | undefined;
  /** Set while a `<tie-bind>` supplies the value. */
  #bound: { field: Field | undefined } | undefined;
  #hadValue = false;
  #connection: AbortController | undefined;

  constructor(readonly output: TieOutput) {}

  /** Shows the result of an exchange. */
  receive(value: unknown, model: Model): void {
    this.output.value = value;
    this.#model = model;
    this.hostUpdate();
  }

  /** Shows a field of the `<tie-bind>`. */
  follow(field: Field | undefined): void {
    this.#bound = { field };
    this.hostUpdate();
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const update = (): void => this.output.requestUpdate();
    onLangChange(update, signal, this.output.ownerDocument);
    // A morph puts the server's content back.
    const content = new MutationObserver(update);
    content.observe(this.output, { childList: true, characterData: true, subtree: true });
    signal.addEventListener('abort', () => content.disconnect());
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#bound = undefined;
  }

  hostUpdate(): void {
    // A value of its own goes before the `<tie-bind>`'s.
    if (this.#hadValue !== (this.#hadValue = this.output.value !== undefined))
      this.output.host?.binding?.rescan();
    try {
      const text = this.#text();
      if (text !== undefined) setText(this.output, text);
    } catch (thrown) {
      const error = toFormtieError(thrown, 'bad-display');
      if (this.output.querySelector('.tie-error')?.textContent === error.message) return;
      this.output.replaceChildren();
      this.output.showError(error);
    }
  }

  #text(): string | undefined {
    const { output } = this;
    const { value } = output;
    const path = output.path ?? '';
    const display = readDisplay(output.display);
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
    return printMember(
      member,
      model,
      new Wording(output.host?.locale || localeOf(output)),
      display,
    );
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
