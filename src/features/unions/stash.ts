import type { Model } from '../../model/model.js';
import { isOfKind } from '../../model/shape.js';
import { classOf, isComputed, isContainer, readKey, writeKey } from '../../model/values/data.js';
import { emptyObject, newMember } from '../../model/values/new-value.js';
import { remember } from '../../model/values/remember.js';
import { write } from '../../state/edits/write.js';
import type { Field } from '../../state/field.js';
import { assign, erase } from '../../state/observe.js';
import type { Branch } from './union.js';
import { fits } from './validator/fits.js';
import type { Decision } from './variant.js';

/** How a branch was when the user left it. */
interface LeftBranch {
  readonly value: unknown;
  /** The choices that were made inside it. */
  readonly decisions: readonly Decision[];
}

/** Why an object has another model: the user chose a branch, which is new and gets its defaults, or not. */
type Reason = 'branch' | 'condition';

/**
 * What has left one field's value with a branch or a condition, and comes back with it. Nothing is
 * taken out of it, since an undo may take the branch away again unseen.
 */
export class Stash {
  readonly #branches = new Map<Branch | undefined, LeftBranch>();
  /** For each key, its values by the model that described them, the latest last. */
  readonly #members = new Map<string, Map<Model, unknown>>();
  /** The members that were in the object before a condition named them, with their values then. */
  readonly #found = new Map<string, unknown>();

  of(branch: Branch): LeftBranch | undefined {
    return this.#branches.get(branch);
  }

  leave(branch: Branch | undefined, how: LeftBranch): void {
    this.#branches.set(branch, how);
  }

  /** The object goes on to another branch, so it is no value to come back to. */
  stayedOn(branch: Branch | undefined): void {
    this.leave(branch, { ...this.#branches.get(branch)!, value: undefined });
  }

  /** The members that the earlier model described leave the object, and those of the new one come back. */
  exchange(field: Field, before: Model, reason: Reason): void {
    this.#putAway(field, before, reason);
    this.#bringBack(field, before, reason);
    if (reason === 'branch') changeClass(field);
  }

  #putAway(field: Field, before: Model, reason: Reason): void {
    const { model } = field;
    const object = field.container!;
    for (const key of new Set([...before.keys, ...Object.keys(object)])) {
      const value = readKey(object, key);
      if (!before.shows(key) && model.shows(key)) this.#found.set(key, value);
      if (!leaves(key, value, before, model, reason)) continue;
      if (reason === 'condition' && this.#wasFound(key, value, model)) continue;
      const values = remember(this.#members, key, () => new Map());
      values.delete(before.child(key));
      values.set(before.child(key), value);
      this.#found.delete(key);
      if (value === undefined) continue;
      erase(object, key);
      // Another condition may have looked at it.
      field.session.markStale(field);
    }
  }

  /** A condition takes away only what came with it. What it found stays, unless it would be kept changed and unseen. */
  #wasFound(key: string, value: unknown, after: Model): boolean {
    const found = this.#found.get(key);
    if (found === undefined || after.child(key).kind === 'never') return false;
    return found === value || after.hasControl(key);
  }

  #bringBack(field: Field, before: Model, reason: Reason): void {
    const { model } = field;
    const object = field.container!;
    const isNew = reason === 'branch';
    for (const key of new Set([...model.keys, ...this.#members.keys()])) {
      if (readKey(object, key) !== undefined || !model.hasControl(key)) continue;
      const now = model.child(key);
      const isNamed = model.shows(key);
      const appears = isNamed ? !before.shows(key) : !before.hasControl(key);
      if (!appears && (!isNew || before.child(key) === now)) continue;
      const entries = [...(this.#members.get(key) ?? [])];
      // A tag left with more said of it than is now, since the branch that it chooses left too.
      const [, kept] =
        entries.findLast(([was]) => now.roots.every((root) => was.roots.includes(root))) ??
        entries.findLast(
          ([, value]) => !isNew && isNamed && (value === undefined || isOfKind(value, now.type)),
        ) ??
        [];
      // A class's constructor has its own defaults.
      const isNeeded = now.options.default !== undefined || model.requires(key);
      const wanted = isNew && isNamed && isNeeded && !model.class;
      const value = kept === undefined && wanted ? newMember(now) : kept;
      if (value === undefined) continue;
      assign(object, key, value);
      field.session.markStale(field);
    }
  }
}

/** Whether a member goes with the model that is left. */
function leaves(key: string, value: unknown, before: Model, after: Model, reason: Reason): boolean {
  if (!before.hasControl(key)) return false;
  const switched = reason === 'branch';
  const now = after.child(key);
  const misfit = (): boolean => switched && before.child(key) !== now && !suits(now, value);
  if (after.shows(key)) return misfit();
  if (!before.shows(key)) return after.hasControl(key) ? misfit() : switched;
  // A key that was only demanded, as by `dependentRequired`, is still welcome.
  return switched || now.kind === 'never' || before.names(key);
}

/** Whether a member that two branches both name can keep its value in the new one. */
function suits(model: Model, value: unknown): boolean {
  if (!isOfKind(value, model.type)) return value === null && model.nullable;
  const mustFit = model.choices !== undefined || isContainer(value);
  return !mustFit || model.roots.every((root) => fits(root, value));
}

/** Where the branch is another class, an instance of that one takes the object's place and its members. */
function changeClass(field: Field): void {
  const { model } = field;
  const object = field.container!;
  if (!model.class || classOf(object) === model.class) return;
  const instance = emptyObject(model);
  for (const key of new Set([...Object.keys(object), ...model.keys])) {
    const value = readKey(object, key);
    if (value !== undefined && !isComputed(instance, key)) writeKey(instance, key, value);
  }
  write(field, instance);
}
