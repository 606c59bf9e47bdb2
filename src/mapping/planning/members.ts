import { sampleOf } from '../../model/classes/instances.js';
import { Model } from '../../model/model.js';
import { alternativesOf, NEVER } from '../../model/schema-node.js';
import { toModel } from '../../model/to-model.js';
import { readSafely } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import { remember } from '../../model/values/remember.js';
import type { Keys } from '../defining/definition.js';
import type { Place } from './plan.js';
import { isUntyped, listOf, shapeOf, unionsOf, UNKNOWN } from './types.js';

/** The members in their declared order, then those that only a branch or a condition has. */
export function membersOf(model: Model): readonly string[] {
  if (model.options.only) return model.keys;
  const branches = model.nodes.flatMap(alternativesOf).filter((one) => !model.nodes.includes(one));
  const others = branches.flatMap((branch) => membersOf(Model.of(branch)));
  return [...new Set([...model.keys, ...others])];
}

/** Whether a schema has room for a key that it doesn't name, as a dictionary does. */
export function admits(model: Model, key: string): boolean {
  return !model.options.only && model.covers(key) && model.child(key).type !== 'never';
}

/** Whether the model of a source says all that is to be read of it. A sample only shows some. */
function isBounded(model: Model): boolean {
  return Boolean(model.options.only ?? (!model.options.sampled && membersOf(model).length));
}

/** Whether that holds for an instance of any class too, which otherwise shows its own members. */
export function isClosed(model: Model): boolean {
  return model.class ? Boolean(model.options.only) : isBounded(model);
}

export function mayHave(source: Model, key: string): boolean {
  return !isBounded(source) || admits(source, key) || membersOf(source).includes(key);
}

/** What keeps members out at a place. Only where it is the same can two places share a target. */
export function limitsOf({ from, to, contract }: Place): unknown[] {
  const members = [isClosed(from) && membersOf(from), membersOf(contract)];
  return [from.options.only, to.options.only, members.join(';')];
}

/** Whether a schema describes keys that it doesn't name. */
export function isDictionary(model: Model): boolean {
  return model.nodes.some(
    (node) => node.patternProperties ?? (node.additionalProperties ?? NEVER) !== NEVER,
  );
}

/** What a member starts as. A model that says "list" doesn't say which kind of collection. */
export function initialOf(model: Model, key: Key): unknown {
  return model.class && readSafely(sampleOf(model.class) ?? {}, key);
}

/** The place at the end of a path on each side. With no path, nothing is known of that side. */
export function placeIn({ from, to, contract }: Place, source?: Keys, target?: Keys): Place {
  const at = (model: Model, path?: Keys): Model => path?.reduce(childOf, model) ?? UNKNOWN;
  return { from: at(from, source), to: at(to, target), contract: at(contract, target) };
}

/** The model at one step of a path. */
export function childOf(model: Model, key: Key): Model {
  const name = String(key);
  const child = model.child(model.type === 'array' && /^\d+$/.test(name) ? Number(key) : key);
  // A form edits these as numbers, but they are text, or may be.
  if (child.options.numeral) return child.options.numeral === 'text' ? toModel(String) : UNKNOWN;
  if (!isUntyped(child) || model.covers(name)) return child;
  const owners = branchesOf(model).filter((one) => one.shows(name) || !isUntyped(one.child(name)));
  return commonTo(owners.map((owner) => owner.child(name))) ?? child;
}

/** What the branches of a union say of one member, as far as they agree. */
function commonTo(models: Model[]): Model | undefined {
  const [first] = models;
  const isAlike = (one: Model): boolean =>
    (one === first || !one.slots) &&
    one.type === first!.type &&
    one.options.format === first!.options.format &&
    shapeOf(one) === shapeOf(first!);
  // Choices may only be what picks the branch, and then other values are as good.
  if (models.every((one) => !one.choices && isAlike(one))) return first;
  if (models.every((one) => one.keys.length && !isDictionary(one))) {
    return Model.of({ anyOf: models.map(({ roots }) => ({ allOf: roots })) });
  }
  // A list may be a list of itself, so only one level is looked into.
  const items = models.map((one) => one.type === 'array' && !one.slots && one.child(0));
  const item = items.every((one) => one && one.type !== 'array') && commonTo(items as Model[]);
  return item ? listOf(item) : undefined;
}

/** A member whose value picks the branch of a union, and the branches that each value may stand for. */
export type Tag = readonly [key: string, branches: ReadonlyMap<unknown, readonly Model[]>];

/** The branches of a model's unions, and of the unions in those. */
export function branchesOf(model: Model): Model[] {
  const found = new Set([model]);
  for (const outer of found) {
    for (const branch of unionsOf(outer).flat()) found.add(Model.of(branch));
  }
  return [...found].slice(1);
}

export function tagsOf(model: Model): Tag[] {
  const byKey = new Map<string, Map<unknown, Model[]>>();
  for (const branch of branchesOf(model)) {
    for (const key of branch.keys) {
      for (const { value } of branch.child(key).choices ?? []) {
        const branches = remember(byKey, key, () => new Map());
        remember(branches, value, () => []).push(branch);
      }
    }
  }
  return [...byKey];
}
