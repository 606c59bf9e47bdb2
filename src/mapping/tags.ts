import { Model } from '../model/model.js';
import { unionsOf } from './members.js';

/** A member whose value picks the branch of a union. */
export interface Tag {
  readonly key: string;
  /** The branches that each value may stand for. */
  readonly branches: ReadonlyMap<unknown, readonly Model[]>;
}

/** The branches of a model's unions, and of the unions in those. */
function branchesOf(model: Model): Model[] {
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
        const branches = byKey.get(key) ?? new Map<unknown, Model[]>();
        byKey.set(key, branches.set(value, [...(branches.get(value) ?? []), branch]));
      }
    }
  }
  return [...byKey].map(([key, branches]) => ({ key, branches }));
}

/** If two values of a tag pick different branches, the members that only the old one has. */
export function membersLeftBy(
  { branches }: Tag,
  old: unknown,
  next: unknown,
): string[] | undefined {
  const [left, entered] = [branches.get(old), branches.get(next)];
  if (!left || !entered || left.some((branch) => entered.includes(branch))) return undefined;
  const members = left.flatMap((branch) => branch.keys);
  return members.filter((key) => !entered.some((branch) => branch.declares(key)));
}

/** The model of an object or a list that only one branch describes. */
export function branchMember(model: Model, key: string): Model | undefined {
  const owners = model.covers(key) ? [] : branchesOf(model).filter((one) => one.declares(key));
  const [member, ...others] = new Set(owners.map((owner) => owner.child(key)));
  const isNested = member && (/object|array/.test(member.type) || unionsOf(member).length > 0);
  return isNested && !others.length ? member : undefined;
}
