import type { Model } from '../../model/model.js';
import { isBlank } from '../../model/values/data.js';
import { sameData, sameItems } from '../../model/values/equality.js';
import { fingerprint } from '../../model/values/json-copy.js';
import { pairRows, type PairingRule, type Pairs } from '../../model/values/pair-rows.js';
import { differs, plain } from '../history/patch.js';
import { membersOf, objectOf, Snapshot } from '../history/snapshot.js';
import { digitsIn } from '../json/exact-json.js';
import { areAlike, hasRows, modelFor, recordedKey, SAME_OBJECT } from './rows.js';

/** Recognises the objects that we have in a value that came from elsewhere. */
export class Recogniser {
  /** For each of our objects that was recognised, the one that it came as. */
  readonly sources = new Map<object, object>();

  /**
   * The newer value, recorded as if the objects of `known` held it. A reply to a save has the rows that
   * were sent, whatever it has made of them.
   */
  adopt(base: Model, newer: unknown, known: unknown, isReply = false): unknown {
    // A choice is one value, even if it is an object, and other fields may hold that very object.
    if (!areAlike(newer, known) || base.kind === 'enum')
      return sameData(plain(newer), plain(known)) ? known : newer;
    const { object, keys, members: old } = known as Snapshot;
    const model = modelFor(base, known);
    const ours = membersOf(known);
    const pairs = hasRows(model, newer) && this.#pair(model, newer.members, old, isReply);
    const members = [...membersOf(newer)].map(([key, member], index) =>
      this.adopt(model.child(key), member, ours.get(pairs ? pairs[index]! : key), isReply),
    );
    this.sources.set(object, this.sources.get(newer.object) ?? newer.object);
    const isSame = sameItems(members, old) && sameItems(newer.keys ?? [], keys ?? []);
    return isSame ? known : new Snapshot(object, newer.keys, members, newer.json);
  }

  #pair(list: Model, rows: readonly unknown[], known: readonly unknown[], isReply: boolean): Pairs {
    const { sources } = this;
    const rules: PairingRule<unknown>[] = [
      { mark: (row) => recordedKey(row, list) },
      { mark: (row) => contentOf(row), repeats: true },
      // A server gives a row its id, and whatever else nobody can type.
      {
        mark: (row) => contentOf(row, list.child(0)),
        repeats: true,
        accepts: (row, earlier) => isReply || covers(row, earlier),
      },
      { mark: () => isReply || undefined },
    ];
    const isFree = (row: unknown): boolean => !sources.has(objectOf(row) as object);
    const forFree = rules.map((rule): PairingRule<unknown> => ({
      ...rule,
      mark: (row, isEarlier) => (isFree(row) ? rule.mark(row, isEarlier) : undefined),
    }));
    const bySource: PairingRule<unknown> = {
      mark: (row, isEarlier) => (isEarlier ? sources.get(objectOf(row) as object) : objectOf(row)),
    };
    return pairRows(rows, known, [SAME_OBJECT, bySource, ...forFree]);
  }
}

/** Equal for rows that hold the same. With a model, only what a person has filled in counts. */
function contentOf(recorded: unknown, base?: Model): string {
  if (!areAlike(recorded, recorded)) return fingerprint(plain(recorded));
  const model = base && modelFor(base, recorded);
  const digits = model ? undefined : digitsIn(recorded.object);
  const members = [...membersOf(recorded)].flatMap(([key, member]) => {
    const inner = model?.child(key);
    const isShown = typeof key === 'number' || model?.hasControl(key);
    if (member === undefined) return [];
    if (inner && (!isShown || inner.options.readonly || isBlank(plain(member)))) return [];
    return `${JSON.stringify(key)}:${digits?.get(String(key)) ?? contentOf(member, inner)}`;
  });
  return `{${members.sort().join()}}`;
}

/** Whether a row still holds all that an earlier one did. */
export function covers(row: unknown, earlier: unknown): boolean {
  if (!areAlike(row, earlier)) return isBlank(earlier) || !differs(row, earlier);
  const members = membersOf(row);
  return [...membersOf(earlier)].every(([key, member]) => covers(members.get(key), member));
}
