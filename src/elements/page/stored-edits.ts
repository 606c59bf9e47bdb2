import type { Finding } from '../../model/keywords.js';
import type { Model } from '../../model/model.js';
import { isBlank, isContainer } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import type { Pairs } from '../../model/values/pair-rows.js';
import type { Key } from '../../model/values/path.js';
import { areAlike, hasRows, modelFor, originsOf, SAME_CONTENT } from '../../state/baseline/rows.js';
import type { Field } from '../../state/field.js';
import { differs, plain } from '../../state/history/patch.js';
import {
  capture,
  membersOf,
  objectOf,
  withMembers,
  type Snapshot,
} from '../../state/history/snapshot.js';
import { membersJson } from '../../state/json/plain-json.js';
import type { Session } from '../../state/session.js';
import type { Secrets } from './secrets.js';

/** A member's JSON, or with no `value` its absence. */
export interface StoredMember {
  readonly path: Key[];
  readonly value?: unknown;
}

/** Edits as the stores hold them, with no secrets. docs/draft-format.md describes each member. */
export interface StoredEdits {
  readonly changes: StoredMember[];
  readonly texts: { readonly path: Key[]; readonly text: string; readonly issue?: Finding }[];
  readonly was?: StoredMember[];
  readonly rows?: { readonly path: Key[]; readonly from: Pairs }[];
  readonly branches?: { readonly path: Key[]; readonly chosen: number[] }[];
}

type SecretTest = Pick<Secrets, 'has'>;

/** The edits that lead from one recorded value to another. */
export function editsBetween(
  described: Model,
  secrets: SecretTest,
  base: unknown,
  mine: unknown,
): Required<StoredEdits> {
  const edits: Required<StoredEdits> = { changes: [], texts: [], was: [], rows: [], branches: [] };

  /** `stored` says which of the two are stored already, with an object or a list around them. */
  function visit(
    model: Model,
    path: Key[],
    from: unknown,
    to: unknown,
    stored?: 'was' | 'both',
  ): void {
    if (!differs(from, to)) return;
    if (
      [from, to].some(
        (one) => one != null && secrets.has(modelFor(model, one), path, objectOf(one)),
      )
    ) {
      // That a secret was taken away is no secret.
      if (isBlank(plain(to)) && !isBlank(plain(from))) edits.texts.push({ path, text: '' });
      return;
    }
    const json = (one: unknown): unknown => plain(withoutSecrets(model, secrets, one, path));
    const shape = modelFor(model, to);
    const isAlike = areAlike(to, from);
    const [old, now] = [membersOf(from), membersOf(to)];
    const pairs =
      isAlike &&
      hasRows(shape, to) &&
      originsOf(shape, [...now.values()], [...old.values()], SAME_CONTENT);
    const hasMoved = pairs && pairs.some((origin, at) => origin !== at);
    const isWhole = !(isAlike && to.keys);
    if (isWhole && stored !== 'both') {
      const value = json(to);
      if (hasMoved || !sameData(value, json(from))) edits.changes.push({ path, value });
    }
    // It takes all of an object to tell which branch it was in.
    const inner = isWhole ? 'both' : (stored ?? (model.varies ? 'was' : undefined));
    if (inner && !stored) edits.was.push({ path, value: json(from) });
    if (pairs) {
      edits.rows.push({ path, from: pairs });
      pairs.forEach((origin, at) => {
        if (origin !== undefined)
          visit(shape.child(at), [...path, at], old.get(origin), now.get(at), inner);
      });
    } else if (isAlike) {
      const before = modelFor(model, from);
      for (const key of new Set([...now.keys(), ...old.keys()])) {
        const owner = now.get(key) === undefined ? before : shape;
        visit(owner.child(key), [...path, key], old.get(key), now.get(key), inner);
      }
    }
  }

  visit(described, [], base, mine);
  return edits;
}

/** The edits since a recorded value, with what only the controls hold. */
export function editsSince(
  session: Session,
  secrets: Secrets,
  base: unknown,
): Required<StoredEdits> {
  const edits = editsBetween(session.model, secrets, base, capture(session.value, base));
  const isSecret = ({ model, path, value }: Field): boolean => secrets.has(model, path, value);
  const visit = (field: Field): void => {
    const { path, input, value, model, choosers } = field;
    if (isSecret(field)) return;
    const { invalid, pending, emptied } = input;
    // An empty text keeps a default from showing again.
    const isCleared =
      emptied && value === undefined && !choosers.length && 'default' in model.options;
    const text = invalid?.text ?? (pending || (isCleared ? '' : undefined));
    // The text of a whole object has its members in it.
    if (text !== undefined && !field.walk().some(isSecret))
      edits.texts.push({ path, text, issue: invalid?.isWidgets && invalid.finding });
    if (choosers.length && emptied)
      edits.branches.push({ path, chosen: choosers.map(({ selected }) => selected) });
    field.children.forEach(visit);
  };
  visit(session.root);
  return edits;
}

/** A recorded value with JSON's types, and without its secrets. It still knows its objects. */
export function withoutSecrets(
  described: Model,
  secrets: SecretTest,
  recorded: unknown,
  path: Key[] = [],
): unknown {
  const model = modelFor(described, recorded);
  const value = objectOf(recorded);
  if (secrets.has(model, path, value)) return typeof path.at(-1) === 'number' ? null : undefined;
  if (!areAlike(recorded, recorded)) {
    const json = value instanceof Set ? [...value] : membersJson(plain(recorded));
    return isContainer(json) ? withoutSecrets(described, secrets, capture(json), path) : json;
  }
  const members = [...membersOf(recorded)].map(
    ([key, member]) =>
      [key, withoutSecrets(model.child(key), secrets, member, [...path, key])] as const,
  );
  return withMembers(recorded as Snapshot, members);
}
