import { newItem, newMember, newValue } from '../model/create-value.js';
import { isContainer, readKey } from '../model/data.js';
import type { Model } from '../model/model.js';
import { isOfKind } from '../model/shape.js';
import { fits } from '../validation/fits.js';
import { resolveVariant, type Decision } from '../validation/variant.js';
import { branchNames } from './branch-names.js';
import { canEmpty, takeOut, write } from './edit.js';
import type { Field } from './field.js';
import { hasControl } from './member-edits.js';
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
  return offered.map(({ about, branches, chosen }) => ({
    labels: branchNames(field, branches),
    selected: branches.indexOf(chosen!),
    select: (index) => field.session.edit(field, () => switchBranch(field, about, index)),
  }));
}

function switchBranch(field: Field, about: Decision['about'], index: number): void {
  const { value, base, variant } = field;
  // Each reading makes new decisions, and one that changes nothing doesn't draw the chooser again.
  const decision = variant?.decisions.find((one) => one.about === about);
  if (!decision) return;
  const left = decision.chosen;
  const chosen = (decision.chosen = decision.branches[index]);
  decision.borrowed = undefined;
  field.emptied = field.opened = true;
  // The choices made inside a branch come back with it, and so their members do.
  const { decisions } = variant!;
  putAway(field, { model: left?.source, value: decisions.filter(({ offered }) => offered) });
  const inner = chosen && field.stash!.find(({ model }) => model === chosen.source);
  if (inner) decisions.push(...(inner.value as Decision[]));
  const { model } = resolveVariant(base, undefined, 'user', variant);
  // Members that the branches share stay where they are; `exchangeMembers` sees to the others.
  if (chosen && field.container && !Array.isArray(value) && model.kind === 'object') return;
  putAway(field, { model: left, value });
  if (!chosen) return canEmpty(field) ? takeOut(field) : undefined;

  const kept = field.stash!.findLast((entry) => entry.key === undefined && entry.model === chosen);
  // The default of the union as a whole may belong to another branch.
  const preset = model.options.default;
  const own = preset === undefined || fits(chosen.source, preset) ? model : model.with(NO_DEFAULT);
  const next = kept?.value === undefined ? newValue(own) : kept.value;
  if (next !== undefined) write(field, next);
  else if (field.role === 'property' && field.parent) takeOut(field, false);
  else write(field, newItem(own));
}

const NO_DEFAULT = { default: undefined };
/** Marks, in a stash, the step at which a key was last in the object without a control. */
const UNSEEN = {};

/**
 * After a branch or a condition has changed: the members that it described leave the object, and
 * those of the new one come back. If `fill`, the ones that it never had take their defaults.
 */
export function exchangeMembers(field: Field, before: Model, fill: boolean): void {
  const { model } = field;
  const object = field.container!;
  const { steps } = field.session.history;
  for (const key of new Set([...before.keys, ...Object.keys(object)])) {
    const value = readKey(object, key);
    // What was kept unseen, and shows only while a number is half typed, is not the user's to lose.
    if (value !== undefined && !hasControl(before, key))
      putAway(field, { key, model: UNSEEN, value: steps });
    const glimpsed = field.stash?.some(
      (entry) => entry.key === key && entry.model === UNSEEN && entry.value === steps,
    );
    if (glimpsed || !leaves(key, value, before, model, fill)) continue;
    putAway(field, { key, model: before.child(key), value });
    if (value === undefined) continue;
    erase(object, key);
    // Another condition may have looked at it.
    field.session.markStale(field);
  }
  const stash = field.stash?.filter((entry) => entry.model !== UNSEEN) ?? [];
  for (const key of new Set([...model.keys, ...stash.flatMap(({ key }) => key ?? [])])) {
    const now = model.child(key);
    if (readKey(object, key) !== undefined || !hasControl(model, key)) continue;
    const appears = model.shows(key) ? !before.shows(key) : !hasControl(before, key);
    if (!appears && (!fill || before.child(key) === now)) continue;
    const mayReturn = !fill && model.shows(key);
    // A tag left with more said of it than is now, since the branch that it chooses left too.
    const describes = (was: Model): boolean => now.roots.every((root) => was.roots.includes(root));
    const kept =
      stash.findLast((entry) => entry.key === key && describes(entry.model as Model)) ??
      stash.findLast(
        (entry) =>
          entry.key === key &&
          mayReturn &&
          (entry.value === undefined || isOfKind(entry.value, now.type)),
      );
    const wanted =
      fill && model.shows(key) && (now.options.default !== undefined || model.requires(key));
    const value = kept?.value === undefined && wanted ? newMember(now) : kept?.value;
    if (value === undefined) continue;
    assign(object, key, value);
    field.session.markStale(field);
  }
}

/** Whether a member goes with the model that is left: by a `switched` branch, or by a condition. */
function leaves(
  key: string,
  value: unknown,
  before: Model,
  after: Model,
  switched: boolean,
): boolean {
  if (!hasControl(before, key)) return false;
  const now = after.child(key);
  const misfit = (): boolean => switched && before.child(key) !== now && !suits(now, value);
  if (after.shows(key)) return misfit();
  if (!before.shows(key)) return hasControl(after, key) ? misfit() : switched;
  // A key that was only demanded, as by `dependentRequired`, is still welcome.
  return switched || now.kind === 'never' || before.parts.some((part) => part.properties?.[key]);
}

/** Whether a member that two branches both name can keep its value in the new one. */
function suits(model: Model, value: unknown): boolean {
  if (!isOfKind(value, model.type)) return value === null && model.nullable;
  const mustFit = model.choices !== undefined || isContainer(value);
  return !mustFit || model.roots.every((root) => fits(root, value));
}

/** An entry outlasts its value's return, since an undo may take the branch away again unseen. */
function putAway(field: Field, entry: Stash[number]): void {
  const others = field.stash?.filter(
    ({ key, model }) => key !== entry.key || model !== entry.model,
  );
  field.stash = [...(others ?? []), entry];
}
