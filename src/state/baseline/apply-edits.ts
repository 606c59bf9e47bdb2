import { provider } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { pairRows } from '../../model/values/pair-rows.js';
import type { Key } from '../../model/values/path.js';
import { differs } from '../history/patch.js';
import { membersOf, objectOf, Snapshot, withMembers } from '../history/snapshot.js';
import { areAlike, hasRows, modelFor, originsOf, recordedKey, SAME_OBJECT } from './rows.js';

/** One place in the baseline, in the person's value and in a newer baseline, each as recorded. */
export interface Versions {
  base?: unknown;
  mine?: unknown;
  newer?: unknown;
}

/** A member that both have changed, in ways that don't go together. */
export interface Conflict {
  readonly key: Key;
  readonly model: Model;
  /** Whose change is in the result. */
  readonly kept: 'mine' | 'newer';
}

export interface MergeOptions {
  /** Where both have changed something, the newer baseline wins. */
  yields?: boolean;
  /** For each object the keys, and for each list the items, that hold text which is not in the value. They count as edited. */
  typing?: ReadonlyMap<unknown, ReadonlySet<unknown>>;
}

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** Leaves a merged value with the members of one branch, and notes the edits that this drops. */
    settleBranches?(model: Model, versions: Versions, merged: unknown, merge: Merge): unknown;
  }
}

/**
 * Makes the edits that lead from `base` to `mine` in `newer`, whose rows a `Recogniser` has been
 * through. Nothing is written: the result is a snapshot, like the three.
 */
export function applyEdits(
  model: Model,
  versions: Versions,
  options: MergeOptions = {},
): [merged: unknown, conflicts: Conflict[]] {
  const merge = new Merge(options);
  const merged = merge.member(model, '', versions, options.typing?.has(objectOf(versions.mine)));
  const settle = provider('settleBranches');
  return [settle ? settle(model, versions, merged, merge) : merged, merge.conflicts];
}

/** A row, and whether its boxes hold text which is not in the value. */
interface Row extends Versions {
  isTyping?: boolean;
}

/** One run of `applyEdits`. */
export class Merge {
  readonly conflicts: Conflict[] = [];

  constructor(readonly options: MergeOptions) {}

  isTyping(holder: unknown, key: unknown): boolean | undefined {
    return this.options.typing?.get(objectOf(holder))?.has(key);
  }

  member(described: Model, key: Key, versions: Versions, isTyping = false): unknown {
    const { base, mine, newer } = versions;
    if (mine === base && !isTyping) return newer;
    if (newer === base) return mine;
    if (!areAlike(newer, mine) || described.kind === 'enum') {
      if (!isTyping && !differs(base, mine)) return newer;
      if (!this.options.yields || !differs(base, newer)) return mine;
      if (isTyping || differs(mine, newer))
        this.conflicts.push({ key, model: described, kept: 'newer' });
      return newer;
    }
    const model = modelFor(described, mine);
    const own = mine as Snapshot;
    const old = membersOf(areAlike(base, own) ? base : undefined);
    if (hasRows(model, own))
      return new Snapshot(
        own.object,
        undefined,
        this.#rows(model, key, [...old.values()], own, newer),
      );
    const [edited, theirs] = [membersOf(own), membersOf(newer)];
    const members = [...new Set([...theirs.keys(), ...edited.keys()])].map((name) => {
      const inner = { base: old.get(name), mine: edited.get(name), newer: theirs.get(name) };
      return [
        name,
        this.member(
          model.child(name),
          name,
          inner,
          this.isTyping(own, own.keys ? name : objectOf(inner.mine)),
        ),
      ] as const;
    });
    return withMembers(own, members);
  }

  #rows(list: Model, key: Key, base: unknown[], mine: Snapshot, newer: Snapshot): unknown[] {
    const loaded: Row[] = base.map((row) => ({ base: row }));
    const own: Row[] = originsOf(list, mine.members, base).map((from, at) =>
      Object.assign(loaded[from!] ?? {}, {
        mine: mine.members[at],
        isTyping: this.isTyping(mine, objectOf(mine.members[at])),
      }),
    );
    const known = [...new Set([...loaded, ...own])];
    const marks = known.map((row) => ('base' in row ? row.base : row.mine));
    const theirs: Row[] = pairRows(newer.members, marks, [SAME_OBJECT]).map((from, at) =>
      Object.assign(known[from!] ?? {}, { newer: newer.members[at] }),
    );

    const { yields } = this.options;
    const isRemoved = (row: Row): boolean => 'base' in row && !('mine' in row);
    const isEdited = (row: Row): boolean => row.isTyping || differs(row.base, row.mine);
    const gone = loaded.filter((row) => !('newer' in row));
    const strangers = theirs.filter((row) => !('base' in row || 'mine' in row));
    const keys = new Set(strangers.map((row) => recordedKey(row.newer, list)));
    // A row that seems gone may be one of those that seem new. That matters if the person has touched it.
    const isUnsettled = (row: Row): boolean => {
      const rowKey = recordedKey(row.base, list);
      if (!strangers.length || (rowKey !== undefined && !keys.has(rowKey))) return false;
      // Editing a number or a text makes another, so which of them was edited is not known.
      return row.base instanceof Snapshot ? isEdited(row) : isEdited(row) || loaded.some(isRemoved);
    };
    const isWhole = gone.some(isUnsettled);
    // The person has edited a row that is gone, or has removed one that has changed.
    const disputed = yields
      ? theirs.filter((row) => isRemoved(row) && differs(row.base, row.newer))
      : [];
    disputed.push(...gone.filter((row) => 'mine' in row && isEdited(row)));
    if (isWhole || disputed.length)
      this.conflicts.push({ key, model: list, kept: yields ? 'newer' : 'mine' });

    const dropped = new Set([...gone, ...loaded.filter(isRemoved)]);
    for (const row of disputed) if (!yields || 'newer' in row) dropped.delete(row);
    const stays = (row: Row): boolean => !dropped.has(row);
    const rows = isWhole
      ? yields
        ? theirs
        : own
      : interleave(loaded, own.filter(stays), theirs.filter(stays));
    return rows.map((row, at) => {
      if (!('mine' in row && 'newer' in row)) return 'mine' in row ? row.mine : row.newer;
      return this.member(list.child(at), key, row, row.isTyping);
    });
  }
}

/** The order is the person's if they have moved a row. A row that only the other list has stays before its next. */
function interleave(loaded: Row[], own: Row[], theirs: Row[]): Row[] {
  const staying = new Set(own);
  const unmoved = loaded.filter((row) => staying.has(row));
  const hasMoved = own.filter((row) => 'base' in row).some((row, at) => row !== unmoved[at]);
  const [lead, other] = hasMoved ? [own, theirs] : [theirs, own];
  const before = new Map<Row, Row[]>(lead.map((row) => [row, []]));
  const waiting: Row[] = [];
  for (const row of other) {
    if (before.has(row)) before.set(row, waiting.splice(0));
    else waiting.push(row);
  }
  return [...lead.flatMap((row) => [...before.get(row)!, row]), ...waiting];
}
