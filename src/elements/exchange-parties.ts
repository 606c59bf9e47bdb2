import { invalidSource } from '../exchange/exchange.js';
import { declare } from '../exchange/roles.js';
import { identityOf, type ExchangeContext } from '../exchange/step.js';
import { mapping, type Mapping } from '../mapping/mapping.js';
import { mappings } from '../mapping/registry.js';
import { isContainer, readSafely } from '../model/data.js';
import type { Model } from '../model/model.js';
import { canEmpty, takeOut } from '../state/edit.js';
import type { Field } from '../state/field.js';
import { assign, erase, raw } from '../state/observe.js';
import { settled } from '../state/review.js';
import type { Session } from '../state/session.js';
import { announceAll } from '../state/watchers.js';
import { FormElement } from './form-element.js';
import { TieOutput } from './tie-output.js';

/** The forms that are taking in a result just now, whose changes are therefore no news. */
export const receiving = new Set<EventTarget>();

/** The results that forms with no model or value of their own took whole. */
const adopted = new WeakSet<object>();

/** For the value of each run: what the fields of its source forms held when they were read. */
const readings = new WeakMap<object, Map<Field, unknown>>();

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
  const reading = readings.get(value) ?? new Map<Field, unknown>();
  for (const field of session.root.walk()) reading.set(field, field.value);
  readings.set(value, reading);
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
    } else update(session, value, model);
  } finally {
    receiving.delete(this);
  }
  if (this.isConnected) await this.updateComplete;
}

/** Writes a result into a form's object, but for what has been entered since the form was read. */
function update(session: Session, result: object, model: Model): void {
  const { root } = session;
  const newer = [...(readings.get(result) ?? [])].flatMap(([field, read]) => {
    const isNewer = field.session === session && !field.accessor && !Object.is(field.value, read);
    return isNewer && !field.isGroup ? [{ field, entered: field.value }] : [];
  });
  // Other forms may be showing the same object.
  announceAll(session.value as object);
  converter(model, root.model).apply(result, session.value);
  if (identityOf(model) === identityOf(root.model)) dropAbsent(root, result);
  for (const { field, entered } of newer) {
    if (field.disposed || !field.parent?.container) continue;
    if (entered === undefined) erase(field.parent.container, field.key);
    else assign(field.parent.container, field.key, entered);
  }
  session.flush();
}

/** A mapping leaves alone what its source lacks, but an earlier result must not show through. */
function dropAbsent(field: Field, value: unknown): void {
  if (value === undefined && field.accessor !== 'computed' && canEmpty(field)) takeOut(field);
  // An object that the mapping replaced has nothing left over.
  if (!isContainer(value) || field.read() !== field.container) return;
  for (const child of field.children) dropAbsent(child, readSafely(value, child.key));
}
