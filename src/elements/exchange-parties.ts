import { invalidSource } from '../exchange/exchange.js';
import { declare } from '../exchange/roles.js';
import { identityOf, type ExchangeContext } from '../exchange/step.js';
import { mapping, type Mapping } from '../mapping/mapping.js';
import { mappings } from '../mapping/registry.js';
import type { Model } from '../model/model.js';
import { raw } from '../state/observe.js';
import { settled } from '../state/review.js';
import { announceAll } from '../state/watchers.js';
import { FormElement } from './form-element.js';
import { TieOutput } from './tie-output.js';

/** The forms that are taking in a result just now, whose changes are therefore no news. */
export const receiving = new Set<EventTarget>();

/** The results that forms with no model or value of their own took whole. */
const adopted = new WeakSet<object>();

/** Makes the forms sources and targets, and `<tie-output>` a target, for any model. */
export function declareParties(): void {
  declare('source', FormElement, undefined, fillFromForm);
  declare('target', FormElement, undefined, showInForm);
  declare('target', TieOutput, undefined, function (this: TieOutput, value: unknown, { model }) {
    this.receive(value, model);
  });
}

/** Whether a form is evidently meant for a model, rather than merely convertible by convention. */
export function isFormFor(form: FormElement, model: Model): boolean {
  const own = form.session?.root.model;
  if (!own || (!own.class && own.options.sampled)) return true;
  const registered = mappings.find(own, model) ?? mappings.find(model, own);
  return identityOf(own) === identityOf(model) || registered !== undefined;
}

function converter(from: Model, to: Model): Mapping {
  return mappings.find(from, to) ?? mapping(from, to);
}

async function fillFromForm(
  this: FormElement,
  value: object,
  { model }: ExchangeContext,
): Promise<void> {
  if (this.isConnected) await this.updateComplete;
  const { session } = this;
  // A form whose model is at fault says so.
  if (!session) return void (await this.validate());
  await settled(session);
  // The user may have typed on while an earlier source was at work.
  if (session.flawed.size) throw invalidSource(this.issues);
  converter(session.root.model, model).apply(session.value, value);
}

async function showInForm(
  this: FormElement,
  value: object,
  { model, signal }: ExchangeContext,
): Promise<void> {
  if (this.isConnected) await this.updateComplete;
  signal.throwIfAborted();
  const { session } = this;
  receiving.add(this);
  try {
    if (!session || (adopted.has(raw(this.value) as object) && !this.model && !this.src)) {
      adopted.add((this.value = value));
    } else {
      // The object is edited in place, so other forms may be showing it too.
      announceAll(session.value as object);
      converter(model, session.root.model).apply(value, session.value);
      session.flush();
    }
  } finally {
    receiving.delete(this);
  }
  if (this.isConnected) await this.updateComplete;
}
