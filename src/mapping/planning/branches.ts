import { Model } from '../../model/model.js';
import type { Part } from '../../model/part.js';
import { remember } from '../../model/values/remember.js';

/** A member whose value picks the branch of a union, and the branches that each value may stand for. */
export type Tag = readonly [key: string, branches: ReadonlyMap<unknown, readonly Model[]>];

/** @internal The branches of each union. "X or null" is just X, and so is none. */
export function unionsOf({ parts }: Model): (readonly Part[])[] {
  return parts
    .flatMap((part) => [part.anyOf ?? [], part.oneOf ?? []])
    .filter((union) => union.length > 0 && !parts.some((part) => part.settles === union));
}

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
