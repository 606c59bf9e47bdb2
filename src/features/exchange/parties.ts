import { FormElement } from '../../elements/form-element.js';
import { TieBind } from '../../elements/tie-bind.js';
import { TieOutput } from '../../elements/tie-output.js';
import { invalidSource } from '../../exchange/exchange.js';
import type { Role } from '../../exchange/roles.js';
import { identityOf, type ExchangeContext, type Step } from '../../exchange/step.js';
import { mapping, type Mapping } from '../../mapping/mapping.js';
import { mappings } from '../../mapping/registry.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import type { Finding } from '../../model/keywords.js';
import type { Model } from '../../model/model.js';
import { isContainer, readSafely } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { newValue } from '../../model/values/new-value.js';
import { valueAt } from '../../model/values/path.js';
import { canEmpty } from '../../state/edits/empty.js';
import { takeOut } from '../../state/edits/write.js';
import type { Field } from '../../state/field.js';
import { nearestField, SERVER } from '../../state/issues/findings.js';
import { reveal, settled } from '../../state/issues/review.js';
import { assign, erase } from '../../state/observe.js';
import type { Change, Session } from '../../state/session.js';
import { announceAll } from '../../state/watchers.js';
import { printerOf } from '../bind/output/printer.js';
import { modelAt } from '../bind/paths.js';

/** The forms that are receiving a result just now, whose changes must not start another run. */
export const receiving = new Set<EventTarget>();

/** The live views of the results that forms with no model or value of their own took whole. */
export const adopted = new WeakSet<object>();

/** For the value of each run: what the fields of its source forms held when they were read. */
const readings = new WeakMap<object, Map<Field, unknown>>();

/** The fields that have changed while they had the focus. */
const typedIn = new WeakSet<Field>();

/** Takes note of the `tie-change` that sets off a live run. */
export function noteTyping(event: Event): void {
  const { session } = event.target as Partial<FormElement>;
  if (!session) return;
  const [field] = nearestField(session.root, (event as CustomEvent<Change>).detail.path);
  if (field.active) typedIn.add(field);
}

/** Tells a source which model it feeds, in case it has none of its own. */
export function prepare(party: Element, model: Model): void {
  if (party instanceof TieBind) party.binding?.expect(model);
}

/** Makes the forms sources and targets, and `<tie-output>` a target, for any model. */
export function stepOfElement(party: object, role: Role): Step<never, never> | undefined {
  if (party instanceof FormElement) return role === 'source' ? fillFromForm : showInForm;
  return party instanceof TieOutput && role === 'target' ? showInOutput : undefined;
}

function showInOutput(this: TieOutput, value: unknown, { model }: ExchangeContext): void {
  printerOf(this).receive(value, model);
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
  { model, quiet }: ExchangeContext,
): Promise<void> {
  if (this.isConnected) await this.updateComplete;
  prepare(this, model);
  if (this.isConnected) await this.updateComplete;
  const { session } = this;
  // A form whose model has an error says so.
  if (!session) return void (await this.validate());
  await settled(session);
  const mapper = converter(session.root.model, model);
  if (!mappings.find(session.root.model, model)) refuseEmptied(session, model);
  try {
    if (!session.findings.invalid.size) mapper.apply(session.value, value);
  } catch (error) {
    blameText(session, model, error);
  }
  // The user may also have typed on while an earlier source was at work.
  if (session.findings.invalid.size) {
    if (!quiet) reveal(session.root);
    throw invalidSource(this.issues);
  }
  const reading = readings.get(value) ?? new Map<Field, unknown>();
  for (const field of session.root.walk()) reading.set(field, field.value);
  readings.set(value, reading);
}

/** The class's default must not stand in, unseen, for what the user has taken away. */
function refuseEmptied({ root, value }: Session, model: Model): void {
  for (const field of root.walk()) {
    const wanted =
      field.input.emptied && field.value === undefined && modelAt(model, value, field.path);
    if (wanted && wanted.options.definite && wanted.options.mandatory !== false && !wanted.nullable)
      objectTo(field, { code: 'required' });
  }
}

/** Text that the model's type can't hold is the user's to mend. Anything else is thrown on. */
function blameText(session: Session, model: Model, error: unknown): void {
  const path = error instanceof FormtieError && error.code === 'bad-conversion' && error.path;
  const [field] = nearestField(session.root, path || []);
  if (!path || typeof field.value !== 'string') throw error;
  const variant = modelAt(model, session.value, path)?.type;
  objectTo(field, field.value.trim() ? { code: 'type', variant } : { code: 'required' });
}

/** As with a server's, the issue lasts until the field changes. */
function objectTo(field: Field, finding: Finding): void {
  field.session.findings.replace(field, SERVER, [finding]);
  field.session.flush();
}

async function showInForm(
  this: FormElement,
  value: object,
  { model, signal, quiet }: ExchangeContext,
): Promise<void> {
  if (this.isConnected) await this.updateComplete;
  signal.throwIfAborted();
  const { session } = this;
  receiving.add(this);
  try {
    if (!session || (adopted.has(this.value as object) && !this.model && !this.src)) {
      this.value = value;
      adopted.add(this.value as object);
    } else if (quiet || readings.get(value)?.has(session.root)) {
      // Undoing an edit takes its result with it.
      session.pipeline.amend(() => update(session, value, model, quiet));
    } else update(session, value, model);
  } finally {
    receiving.delete(this);
  }
  if (this.isConnected) await this.updateComplete;
}

/** Writes a result into a form's object, but for what the user is entering or has taken away. */
function update(session: Session, result: object, model: Model, isLive?: boolean): void {
  const { root } = session;
  const isDefault = ({ path }: Field): boolean =>
    sameData(valueAt(result, path), valueAt(newValue(model), path));
  const newer = [...(readings.get(result) ?? [])].flatMap(([field, read]) => {
    if (field.session !== session || field.isGroup || field.accessor === 'computed') return [];
    const isUsers =
      field.input.invalid !== undefined ||
      (!field.accessor && !Object.is(field.value, read)) ||
      (isLive && typedIn.has(field) && field.active) ||
      (field.input.emptied && (field.value ?? '') === '' && isDefault(field));
    return isUsers ? [{ field, entered: field.value }] : [];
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
