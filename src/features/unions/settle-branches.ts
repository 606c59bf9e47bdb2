import type { Model } from '../../model/model.js';
import type { Key } from '../../model/values/path.js';
import type { Merge, Versions } from '../../state/baseline/apply-edits.js';
import { areAlike, hasRows, modelFor } from '../../state/baseline/rows.js';
import { differs } from '../../state/history/patch.js';
import { membersOf, objectOf, withMembers } from '../../state/history/snapshot.js';

/** How one place is described in the person's value, in the newer baseline and in the merge of the two. */
type Models = [mine: Model, newer: Model, merged: Model];

/**
 * Two people's edits may be in different branches, or one's may hide a member that the other has filled in.
 * This leaves the merged value with the members of the branch that it is in.
 */
export function settleBranches(
  model: Model,
  versions: Versions,
  merged: unknown,
  merge: Merge,
): unknown {
  return settle([model, model, model], versions, merged, merge);
}

function settle(
  models: Models,
  { base, mine, newer }: Versions,
  merged: unknown,
  merge: Merge,
): unknown {
  const isAsOneHadIt = [mine, newer].some((one, at) => one === merged && models[at] === models[2]);
  if (isAsOneHadIt || !areAlike(merged, mine) || !areAlike(merged, newer)) return merged;
  const [own, theirs] = [modelFor(models[0], mine), modelFor(models[1], newer)];
  const [old, edited, fresh, members] = [base, mine, newer, merged].map(membersOf) as Members;

  // What one of them has taken away with its branch is no reason to stay in that branch.
  const hasLeft = (key: string): boolean =>
    old.get(key) !== undefined &&
    own.shows(key) !== theirs.shows(key) &&
    (own.shows(key) ? fresh : edited).get(key) === undefined;
  const telling = [...members].filter(([key]) => !merged.keys || !hasLeft(key as string));
  const model = modelFor(models[2], withMembers(merged, telling));

  const rows = hasRows(model, merged) && [old, edited, fresh].map(byObject);
  const keys = rows
    ? members.keys()
    : new Set([...members.keys(), ...edited.keys(), ...fresh.keys()]);
  const settled = [...keys].map((key) => {
    const member = members.get(key);
    const [before, typed, given] = rows
      ? rows.map((each) => each.get(objectOf(member)))
      : [old.get(key), edited.get(key), fresh.get(key)];
    if (typeof key === 'string') {
      const [inOwn, inTheirs] = [own.shows(key), theirs.shows(key)];
      if (model.shows(key)) {
        // Whoever had it out of sight has not emptied it.
        if (inOwn !== inTheirs && (inOwn ? given : typed) === undefined)
          return [key, inOwn ? typed : given] as const;
      } else if (inOwn || inTheirs) {
        const isEdit = merge.isTyping(mine, key) || (typed !== undefined && differs(before, typed));
        if (inOwn && isEdit) merge.conflicts.push({ key, model: own.child(key), kept: 'newer' });
        // What a record holds without showing it stays.
        return [key, inOwn ? (inTheirs ? undefined : given) : typed] as const;
      }
    }
    const inner = [own, theirs, model].map((each) => each.child(key)) as Models;
    return [
      key,
      settle(inner, { base: before, mine: typed, newer: given }, member, merge),
    ] as const;
  });
  return settled.every(([key, member]) => member === members.get(key))
    ? merged
    : withMembers(merged, settled);
}

type Members = [Map<Key, unknown>, Map<Key, unknown>, Map<Key, unknown>, Map<Key, unknown>];

function byObject(rows: Map<Key, unknown>): Map<unknown, unknown> {
  return new Map([...rows.values()].map((row) => [objectOf(row), row]));
}
