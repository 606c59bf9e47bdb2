import { newItem, newValue } from '../model/create-value.js';
import { isContainer, readKey } from '../model/data.js';
import { labelFor } from '../model/label.js';
import { Model } from '../model/model.js';
import { isOfKind } from '../model/shape.js';
import { fits } from '../validation/fits.js';
import { resolveVariant, type Decision } from '../validation/variant.js';
import { canEmpty, takeOut, write } from './edit.js';
import { nameOf } from './field-wording.js';
import type { Field } from './field.js';
import { assign, erase } from './observe.js';

/** A choice between the branches of a union. */
export interface Chooser {
  readonly labels: readonly string[];
  /** -1 while none is chosen. */
  readonly selected: number;
  /** Switches to a branch. -1 empties a field that is `clearable`. */
  select(index: number): void;
}

/** Values that left with their branch, the latest last. A key of `undefined` is the whole value. */
export type Stash = { key?: string; model: unknown; value: unknown }[];

export function choosersOf(field: Field): Chooser[] {
  const offered = field.variant?.decisions.filter((decision) => decision.offered) ?? [];
  return offered.map((decision) => ({
    labels: branchLabels(field, decision),
    selected: decision.branches.indexOf(decision.chosen!),
    select: (index) => field.session.edit(field, () => switchBranch(field, decision, index)),
  }));
}

function branchLabels(field: Field, { branches }: Decision): string[] {
  const { translate } = field.session.wording;
  const models = branches.map(({ source }) => Model.of(source));
  const shared = (key: string): boolean => models.every((model) => model.declares(key));
  const names = models.map((model): string[] => {
    const { label, definition, format } = model.options;
    const kind =
      field.say(`kind.${model.kind === 'bigint' ? 'integer' : model.kind}`) || field.say('null');
    const keys = model.keys
      .filter((key) => !shared(key))
      .sort((a, b) => +model.requires(b) - +model.requires(a));
    const item = model.kind === 'array' && field.say(`kind.${model.child(0).kind}`);
    return [
      label && translate(label),
      model.choices?.length === 1 && nameOf(field, model.choices[0]!.value),
      model.kind === 'object' && definition && labelFor(definition),
      keys.slice(0, 3).map(labelFor).join(', '),
      kind,
      definition && labelFor(definition),
      (item || format) && `${kind} (${item || format})`,
    ].filter((name) => typeof name === 'string' && name !== '') as string[];
  });
  // Each takes the first of its names that no other branch has.
  return names.map(
    (own, index) =>
      own.find((name) => names.every((other) => other === own || !other.includes(name))) ??
      field.say('item', { label: own[0], number: index + 1 }),
  );
}

function switchBranch(field: Field, decision: Decision, index: number): void {
  const { value, base, variant } = field;
  const stash = (field.stash ??= []);
  const left = decision.chosen;
  const chosen = (decision.chosen = decision.branches[index]);
  decision.borrowed = undefined;
  field.emptied = field.opened = true;
  const { model } = resolveVariant(base, undefined, 'user', variant);
  // Members that the branches share stay where they are; `exchangeMembers` sees to the others.
  if (chosen && field.container && !Array.isArray(value) && model.kind === 'object') return;
  if (value !== undefined) stash.push({ model: left, value });
  if (!chosen) return canEmpty(field) ? takeOut(field) : undefined;

  const kept = takeFrom(stash, (entry) => entry.key === undefined && entry.model === chosen);
  // The default of the union as a whole may belong to another branch.
  const preset = model.options.default;
  const own = preset === undefined || fits(chosen.source, preset) ? model : model.with(NO_DEFAULT);
  const next = kept ? kept.value : newValue(own);
  if (next !== undefined) write(field, next);
  else if (field.role === 'property' && field.parent) takeOut(field, false);
  else write(field, newItem(own));
}

const NO_DEFAULT = { default: undefined };

/**
 * After a branch or a condition has changed: the members that it described leave the object, and
 * those of the new one come back. If `fill`, the ones that it never had take their defaults.
 */
export function exchangeMembers(field: Field, before: Model, fill: boolean): void {
  const { model } = field;
  const object = field.container!;
  const stash = (field.stash ??= []);
  const shows = (of: Model, key: string): boolean =>
    of.declares(key) && of.child(key).kind !== 'never';
  for (const key of before.keys) {
    const value = readKey(object, key);
    if (value === undefined || !shows(before, key)) continue;
    const [was, now] = [before.child(key), model.child(key)];
    // A key that was only demanded, as by `dependentRequired`, is still welcome.
    const wasNamed = before.parts.some((part) => part.properties?.[key]);
    const stays = shows(model, key)
      ? !fill || was === now || suits(now, value)
      : !wasNamed && now.kind !== 'never' && !fill;
    if (stays) continue;
    stash.push({ key, model: was, value });
    erase(object, key);
  }
  for (const key of model.keys) {
    const now = model.child(key);
    if (readKey(object, key) !== undefined || !shows(model, key)) continue;
    const appears = !shows(before, key);
    if (!appears && (!fill || before.child(key) === now)) continue;
    const kept =
      takeFrom(stash, (entry) => entry.key === key && entry.model === now) ??
      takeFrom(stash, (entry) => entry.key === key && !fill && isOfKind(entry.value, now.type));
    const wanted = fill && (now.options.default !== undefined || model.requires(key));
    const value = kept ? kept.value : wanted ? newValue(now) : undefined;
    if (value !== undefined) assign(object, key, value);
  }
}

/** Whether a member that two branches both name can keep its value in the new one. */
function suits(model: Model, value: unknown): boolean {
  if (!isOfKind(value, model.type)) return value === null && model.nullable;
  const mustFit = model.choices !== undefined || isContainer(value);
  return !mustFit || model.roots.every((root) => fits(root, value));
}

function takeFrom(
  stash: Stash,
  matches: (entry: Stash[number]) => boolean,
): Stash[number] | undefined {
  const index = stash.findLastIndex(matches);
  return index < 0 ? undefined : stash.splice(index, 1)[0];
}
