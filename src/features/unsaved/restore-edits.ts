import type { Secrets } from '../../elements/page/secrets.js';
import { withoutSecrets, type StoredEdits } from '../../elements/page/stored-edits.js';
import { provider } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { startsWith, type Key } from '../../model/values/path.js';
import { remember } from '../../model/values/remember.js';
import { applyEdits, type Conflict } from '../../state/baseline/apply-edits.js';
import { Recogniser } from '../../state/baseline/recognise.js';
import { modelFor } from '../../state/baseline/rows.js';
import { CODE } from '../../state/edit.js';
import { refuseText } from '../../state/edits/enter.js';
import { write } from '../../state/edits/write.js';
import type { Field } from '../../state/field.js';
import { historyOf } from '../../state/history/history.js';
import { differs, plain } from '../../state/history/patch.js';
import { capture, membersOf, objectOf, Snapshot } from '../../state/history/snapshot.js';
import { nearestField } from '../../state/issues/findings.js';
import { Reviver } from './reviver.js';
import { storedVersions } from './stored-versions.js';

/** Stored edits, as they would apply to a field's value as it is now. */
export class Restoration {
  readonly #conflicts: Conflict[];

  readonly #field: Field;
  readonly #model: Model;
  readonly #edits: StoredEdits;
  readonly #recogniser = new Recogniser();
  /** The value that the edits gave, the value now, and what comes of the two. None has secrets. */
  readonly #mine: unknown;
  readonly #newer: unknown;
  readonly #merged: unknown;

  /** With `yields`, what has changed since the edits were made stays as it is. */
  constructor(field: Field, secrets: Pick<Secrets, 'has'>, edits: StoredEdits, yields = false) {
    const { session, path } = field;
    const described = field.parent ? field.base : session.model;
    const model = (this.#model = provider('inferredFor')?.(described, field.value) ?? described);
    this.#field = field;
    this.#edits = edits;

    const now = plain(withoutSecrets(session.model, secrets, capture(session.value)));
    const { base, mine } = storedVersions(model, path, edits, now);
    const adopt = (recorded: unknown): unknown =>
      this.#recogniser.adopt(model, withoutSecrets(model, secrets, recorded, path), base);
    // The form may have edits already. Its baseline has those rows as the stored edits knew them.
    adopt(memberAt(historyOf(session).clean, path));
    const newer = this.#recogniser.adopt(model, adopt(capture(field.value)), mine);

    const typing = typingIn(mine, this.#within(edits.texts));
    const [merged, conflicts] = applyEdits(model, { base, mine, newer }, { yields, typing });
    [this.#mine, this.#newer, this.#merged] = [mine, newer, merged];

    // A row that is kept though the record no longer has it is made anew, and no store had its secrets.
    const present = new Set(objectsIn(model, newer, path).map(({ object }) => object));
    const loaded = new Set(objectsIn(model, base, path).map(({ object }) => object));
    const remade = objectsIn(model, merged, path).filter(
      ({ object }) => loaded.has(object) && !present.has(object),
    );
    const lostSecrets = remade.flatMap((row) =>
      row.model.keys
        .filter((key) => secrets.has(row.model.child(key), [...row.path, key], undefined))
        .map((key): Conflict => ({ key, model: row.model.child(key), kept: 'newer' })),
    );
    this.#conflicts = [...conflicts, ...lostSecrets];
  }

  /** Whether the form has all that the edits would bring. */
  get isApplied(): boolean {
    const isThere = ({ path, text }: StoredEdits['texts'][number]): boolean => {
      const field = this.#fieldAt(path);
      return field?.input.isUnread
        ? (field.input.pending || field.text) === text
        : !text && !field?.value;
    };
    const isMoved = (one: unknown, other: unknown): boolean =>
      one !== other &&
      one instanceof Snapshot &&
      (one.object !== objectOf(other) ||
        [...membersOf(one)].some(([key, member]) => isMoved(member, membersOf(other).get(key))));
    const isSame = !differs(this.#merged, this.#newer) && !isMoved(this.#merged, this.#newer);
    return isSame && !this.#conflicts.length && this.#within(this.#edits.texts).every(isThere);
  }

  /** Makes the edits, as one step to undo. Gives those that could not be made. */
  apply(): Conflict[] {
    const top = this.#field;
    const reviver = new Reviver(this.#newer, this.#recogniser.sources);
    top.session.pipeline.apply(CODE, () => {
      const value = reviver.revive(this.#model, this.#merged, this.#newer, top.value);
      if (value !== top.value) write(top, value);
      // Even if nothing was written, the step has to end. The next key would otherwise be part of it.
      top.session.markStale(top);
    });
    for (const { path, chosen } of this.#within(this.#edits.branches ?? [])) {
      const field = this.#fieldAt(path);
      const merged = field && memberAt(this.#merged, field.path.slice(top.path.length));
      // A value that has changed since says for itself which branch it is in.
      if (differs(memberAt(this.#mine, path), merged)) continue;
      // One choice may bring the next chooser.
      chosen.forEach((branch, index) => {
        const chooser = field?.choosers[index];
        if (chooser && chooser.selected !== branch) chooser.select(branch);
      });
    }
    for (const { path, text, issue } of this.#within(this.#edits.texts)) {
      const field = this.#fieldAt(path);
      if (!field) continue;
      if (issue)
        refuseText(field, text, {
          code: String(issue.code),
          message: issue.message && String(issue.message),
        });
      else if (field.isGroup && text) field.pendingText = text;
      else field.setText(text);
      if (field.input.invalid) field.touch();
    }
    return [...this.#conflicts, ...reviver.refused];
  }

  /** The entries that are about this field or its members, with their paths from there. */
  #within<Entry extends { path: Key[] }>(entries: readonly Entry[]): Entry[] {
    const { path: top } = this.#field;
    return entries
      .filter(({ path }) => startsWith(path, top))
      .map((entry) => ({ ...entry, path: entry.path.slice(top.length) }));
  }

  /** The field that was at a path when the edits were stored, wherever its row is now. */
  #fieldAt(path: readonly Key[]): Field | undefined {
    let [mine, merged] = [this.#mine, this.#merged];
    const keys = path.map((key) => {
      const rows =
        typeof key === 'number' && merged instanceof Snapshot
          ? merged.members.map(objectOf)
          : undefined;
      mine = membersOf(mine).get(key);
      const place =
        rows && rows[key as number] !== objectOf(mine) ? rows.indexOf(objectOf(mine)) : key;
      merged = membersOf(merged).get(place);
      return place;
    });
    const [field, rest] = nearestField(this.#field, keys);
    return rest.length ? undefined : field;
  }
}

function memberAt(recorded: unknown, path: readonly Key[]): unknown {
  return path.reduce((outer, key) => membersOf(outer).get(key), recorded);
}

/** The objects and lists of a recorded value, each with its model. */
function objectsIn(
  described: Model,
  recorded: unknown,
  path: Key[],
): { object: object; model: Model; path: Key[] }[] {
  if (!(recorded instanceof Snapshot)) return [];
  const model = modelFor(described, recorded);
  const inner = [...membersOf(recorded)].flatMap(([key, member]) =>
    objectsIn(model.child(key), member, [...path, key]),
  );
  return [{ object: recorded.object, model, path }, ...inner];
}

/** What `applyEdits` needs to know of the texts that boxes held. */
function typingIn(mine: unknown, texts: StoredEdits['texts']): Map<unknown, Set<unknown>> {
  const typing = new Map<unknown, Set<unknown>>();
  for (const { path } of texts) {
    let holder = mine;
    for (const key of path) {
      const member = membersOf(holder).get(key);
      const keys = remember(typing, objectOf(holder) ?? {}, () => new Set());
      keys.add(typeof key === 'number' ? objectOf(member) : key);
      holder = member;
    }
  }
  return typing;
}
