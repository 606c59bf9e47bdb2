import { takesKindOf } from '../features/unions/best-branch.js';
import type { Branch } from '../features/unions/union.js';
import { fits } from '../features/unions/validator/fits.js';
import { resolveVariant, type Decision, type Variant } from '../features/unions/variant.js';
import { Model } from '../model/model.js';
import { possibleKeys, type SchemaNode } from '../model/schema-node.js';
import type { Data } from '../model/values/data.js';
import { groupValues } from '../model/values/group-values.js';
import type { Key } from '../model/values/path.js';

/** The model with the branches and conditions that apply to a value. */
export function modelFor(model: Model, value: unknown): Model {
  return model.varies ? resolveVariant(model, value, 'load').model : model;
}

/** What tells the branch of an object, where no tag does. */
export interface Evidence {
  /** The stored object's model. */
  readonly before?: Model;
  /** The stored members that are read-only. */
  readonly locked: Data;
  /** The keys that the request gives a value. */
  readonly filled: readonly string[];
  /** Where a request may be partial, as a form or a patch: the keys that it has, and those that it changes. */
  readonly posted: readonly string[];
  readonly edited: readonly string[];
}

/** The branches that a request is meant for, even if its value doesn't fit them. */
export function intendedVariant(model: Model, value: Data, evidence: Evidence): Variant {
  const { before, locked, filled, posted, edited } = evidence;
  return resolveWith(model, value, ({ branches, chosen, borrowed }) => {
    // The value has members of several branches of an `anyOf`, and keeps them all.
    if (borrowed) return chosen;
    let best = branches.filter(({ source }) => takesKindOf(Model.of(source), value));
    const known = posted.filter((key) => best.some((branch) => takes(branch, key)));
    const count = (branch: Branch, keys: readonly string[]): number =>
      keys.filter((key) => takes(branch, key)).length;
    // Each test decides between the branches that the ones before it left.
    const tests: ((branch: Branch) => number | boolean | undefined)[] = [
      (branch) => agrees(branch, locked),
      (branch) => count(branch, edited),
      (branch) => count(branch, known) === known.length,
      (branch) => fits(branch.source, value, model),
      (branch) => count(branch, filled),
      (branch) => before?.roots.includes(branch.node),
      (branch) => branch === chosen,
    ];
    for (const test of tests) {
      if (best.length < 2) break;
      const scores = best.map((branch) => Number(test(branch) ?? 0));
      const top = Math.max(...scores);
      best = best.filter((_, at) => scores[at] === top);
    }
    return best[0] ?? chosen;
  });
}

/**
 * The branches and conditions of a finished value. A union that it fits in no way stays on the
 * intended branch. `unfit` has those branches, which the value alone would not lead to.
 */
export function finalVariant(
  model: Model,
  value: unknown,
  intended: Variant,
): Variant & { unfit: SchemaNode[] } {
  const unfit: SchemaNode[] = [];
  const variant = resolveWith(model, value, ({ about, branches, chosen }) => {
    const meant = intended.decisions.find((decision) => decision.about === about)?.chosen;
    if (!meant || meant === chosen) return chosen;
    if (branches.some(({ source }) => fits(source, value, model))) return chosen;
    unfit.push(meant.node);
    return meant;
  });
  return { ...variant, unfit };
}

/** A branch, for the value at a path. */
export type PlacedBranch = readonly [path: readonly Key[], node: SchemaNode];

/** A model in which these branches are chosen, so that their issues are the ones reported. */
export function withBranches(model: Model, branches: readonly PlacedBranch[]): Model {
  return Model.ofAll([...model.roots, ...nodesFor(branches)]);
}

function nodesFor(branches: readonly PlacedBranch[]): SchemaNode[] {
  const own = branches.filter(([path]) => !path.length).map(([, node]) => node);
  const inner = groupValues(
    branches
      .filter(([path]) => path.length)
      .map(([[key, ...rest], node]): [Key, PlacedBranch] => [key!, [rest, node]]),
  );
  if (!inner.size) return own;
  const byKey = new Map([...inner].map(([key, placed]) => [key, nodesFor(placed)]));
  return [...own, { overlay: (key) => byKey.get(key) ?? [] }];
}

/** Resolves a model, with `pick` in the place of the person at each union's select. */
function resolveWith(
  model: Model,
  value: unknown,
  pick: (decision: Decision) => Branch | undefined,
): Variant {
  let variant = resolveVariant(model, value, 'load');
  for (let at = 0; at < variant.decisions.length; at++) {
    const decision = variant.decisions[at]!;
    const chosen = decision.offered && decision.about !== 'type' ? pick(decision) : decision.chosen;
    if (chosen === decision.chosen) continue;
    const made = [...variant.decisions.slice(0, at), { ...decision, chosen, borrowed: undefined }];
    variant = resolveVariant(model, value, 'user', made);
  }
  return variant;
}

function takes({ source }: Branch, key: string): boolean {
  const model = Model.of(source);
  const isOpen = model.freeForm && !model.branches && !model.keys.length;
  if (isOpen || model.declares(key) || model.covers(key)) return model.hasControl(key);
  return possibleKeys([source]).includes(key);
}

function agrees({ source }: Branch, members: Data): boolean {
  const model = Model.of(source);
  return Object.entries(members).every(
    ([key, member]) =>
      !model.shows(key) || model.child(key).roots.every((root) => fits(root, member)),
  );
}
