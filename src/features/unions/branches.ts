import type { Feature } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { isObject } from '../../model/values/data.js';
import { newItem, newValue } from '../../model/values/new-value.js';
import type { Key } from '../../model/values/path.js';
import { remember } from '../../model/values/remember.js';
import { isOpening, readsAll, type Edit } from '../../state/edit.js';
import { canEmpty } from '../../state/edits/empty.js';
import { editAsUser } from '../../state/edits/user-edit.js';
import { takeOut, write } from '../../state/edits/write.js';
import type { Chooser, Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import { featureTexts } from '../../validation/english-features.js';
import { branchNames } from './branch-names.js';
import { records } from './records.js';
import { settleBranches } from './settle-branches.js';
import { Stash } from './stash.js';
import type { Branch } from './union.js';
import { fits } from './validator/fits.js';
import { validator } from './validator/validator.js';
import { resolveVariant, type Cause, type Decision, type Variant } from './variant.js';

/** Unions and conditions: which apply to a value, and what leaves and returns with them. */
export const branches: Feature = {
  name: 'branches',
  english: featureTexts,
  includes: [validator, records],
  sessionHooks: () => new Branches(),
  variantFor: (model, value) => resolveVariant(model, value, 'load').model,
  settleBranches,
};

/** What applies to one field's value. */
interface Resolved extends Variant {
  readonly value: unknown;
  /** The branch that a discriminating member had chosen when the field was last read. */
  readonly formerTag?: Branch;
}

const NO_DEFAULT = { default: undefined };

class Branches implements Hooks {
  readonly #resolved = new WeakMap<Field, Resolved>();
  readonly #stashes = new WeakMap<Field, Stash>();

  shape(field: Field, model: Model, edit: Edit, inside?: readonly (readonly Key[])[]): Model {
    const before = this.#resolved.get(field);
    if (inside) {
      if (!before) return model;
      // Code can move a value to another branch by any member, but the user only by what a condition reads.
      const mayMove = edit.by !== 'user' && before.decisions.some(({ about }) => about !== 'tag');
      if (!mayMove && before.verdicts.hold(inside, before.model)) return before.model;
    } else if (!field.base.varies) {
      if (before) this.#resolved.delete(field);
      return model;
    }
    const { value } = field;
    const earlier = edit.by === 'reset' ? [] : before?.decisions;
    const variant = resolveVariant(model, value, causeOf(field, edit, before), earlier);
    const formerTag = before?.model === field.model ? tagOf(before) : before?.formerTag;
    this.#resolved.set(field, { ...variant, value, formerTag });
    return variant.model;
  }

  reshaped(field: Field, before: Model, { by, field: edited }: Edit): void {
    if (field.kind !== 'object') return;
    const now = this.#resolved.get(field);
    const isChosen = by === 'user' && (edited === field || now?.formerTag !== tagOf(now));
    this.#stashOf(field).exchange(field, before, isChosen ? 'branch' : 'condition');
  }

  forget(field: Field): void {
    this.#stashes.delete(field);
  }

  firstShape(_field: Field, base: Model): Model | undefined {
    return base.varies ? resolveVariant(base, undefined, 'load').model : undefined;
  }

  choosers(field: Field): Chooser[] | undefined {
    const offered = this.#resolved.get(field)?.decisions.filter((decision) => decision.offered);
    return offered?.map(({ about, branches, chosen }) => ({
      labels: branchNames(field, branches),
      selected: branches.indexOf(chosen!),
      select: (index) => editAsUser({ field }, () => this.#switch(field, about, index)),
    }));
  }

  #switch(field: Field, about: Decision['about'], index: number): void {
    const { value, base, input } = field;
    // Each reading makes new decisions, and one that changes nothing doesn't draw the chooser again.
    const resolved = this.#resolved.get(field);
    const decision = resolved?.decisions.find((one) => one.about === about);
    if (!resolved || !decision) return;
    const stash = this.#stashOf(field);
    const left = decision.chosen;
    const chosen = decision.branches[index];
    input.enter(undefined);
    input.open();
    // The choices made inside a branch come back with it, and so their members do.
    const others = resolved.decisions.filter((one) => one !== decision);
    stash.leave(left, { value, decisions: others.filter(({ offered }) => offered) });
    const kept = chosen && stash.of(chosen);
    const decisions = [
      { ...decision, chosen, borrowed: undefined },
      ...others,
      ...(kept?.decisions ?? []),
    ];
    this.#resolved.set(field, { ...resolved, decisions });
    if (!chosen) return canEmpty(field) ? takeOut(field) : undefined;

    const { model } = resolveVariant(base, undefined, 'user', decisions);
    // Members that the branches share stay where they are; the stash sees to the others.
    if (field.container && !Array.isArray(value) && model.kind === 'object')
      return stash.stayedOn(left);
    // The default of the union as a whole may belong to another branch.
    const preset = model.options.default;
    const own =
      preset === undefined || fits(chosen.source, preset) ? model : model.with(NO_DEFAULT);
    const next = kept?.value === undefined ? newValue(own) : kept.value;
    if (next !== undefined) write(field, next);
    else if (field.role === 'property' && field.parent) takeOut(field, false);
    else write(field, newItem(own));
  }

  #stashOf(field: Field): Stash {
    return remember(this.#stashes, field, () => new Stash());
  }
}

function causeOf(field: Field, edit: Edit, before: Resolved | undefined): Cause {
  // Validating reads everything again, which is no reason to leave the branch that the user chose.
  const isIdle =
    readsAll(edit) && before?.decisions.length && before.value === field.value && isAsRead(field);
  if (edit.by === 'user' || (isIdle && edit.by !== 'reset')) return 'user';
  return isOpening(edit) ? 'load' : 'code';
}

/** Whether the fields account for all of a value, and none of it has changed since they read it. */
function isAsRead(field: Field): boolean {
  const { value, children } = field;
  if (!Object.is(value, field.read())) return false;
  if (!isObject(value)) return true;
  const filled = children.filter((child) => child.value !== undefined);
  return filled.length === Object.keys(value).length && children.every(isAsRead);
}

/** The branch that a discriminating member has chosen. */
function tagOf(variant: Variant | undefined): Branch | undefined {
  return variant?.decisions.findLast(({ offered }) => !offered)?.chosen;
}
