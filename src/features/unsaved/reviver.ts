import { provider } from '../../model/features.js';
import { Model } from '../../model/model.js';
import { isRecord, readSafely, type Data } from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import { emptyObject } from '../../model/values/new-value.js';
import type { Key } from '../../model/values/path.js';
import type { Conflict } from '../../state/baseline/apply-edits.js';
import { modelFor } from '../../state/baseline/rows.js';
import { plain } from '../../state/history/patch.js';
import { membersOf, Snapshot } from '../../state/history/snapshot.js';
import { digitsIn, placeDigits } from '../../state/json/exact-json.js';
import { assign, erase } from '../../state/observe.js';

/** Writes recorded JSON into a value, with the model's types. Its objects stay, and so do their secrets. */
export class Reviver {
  /** The members that a setter would not take. */
  readonly refused: Conflict[] = [];
  /** What each object of the value holds, as JSON. */
  readonly #current = new Map<object, Snapshot>();

  /** `sources` has the value's own object for each one that `current` names otherwise. */
  constructor(
    current: unknown,
    readonly sources: ReadonlyMap<object, object>,
  ) {
    const visit = (recorded: unknown): void => {
      if (!(recorded instanceof Snapshot)) return;
      this.#current.set(recorded.object, recorded);
      recorded.members.forEach(visit);
    };
    visit(current);
  }

  /** The value for a place that has `held`, which is `current` as JSON. */
  revive(described: Model, json: unknown, current?: unknown, held?: unknown): unknown {
    if (json === current) return held;
    const model = provider('inferredFor')?.(described, held) ?? described;
    if (!(json instanceof Snapshot)) return scalarFor(model, json);
    // A choice is replaced and never written into, since the model may hold that very object.
    const before = model.kind === 'enum' ? undefined : this.#current.get(json.object);
    const own = before && (this.sources.get(json.object) ?? json.object);
    if (before === json && !(held instanceof Map || held instanceof Set)) return own;
    if (!json.keys) {
      const old = (own ?? []) as unknown[];
      const rows = json.members.map((row, at) => {
        // An item that is no object is found by what it holds.
        const from = row instanceof Snapshot ? -1 : (before?.members.indexOf(row) ?? -1);
        return from < 0 ? this.revive(model.child(at), row) : old[from];
      });
      if (held instanceof Set) return new Set(rows);
      carry(json, rows);
      return held === old && sameItems(rows, old) ? old : rows;
    }
    const shape = subclassFor(model, plain(json) as Data);
    const stays =
      isRecord(own) && (!shape.class || own instanceof shape.class) && !(held instanceof Map);
    const object = stays ? own : held instanceof Map ? {} : emptyObject(shape);
    this.#fill(modelFor(shape, json), object, json, stays ? before : undefined);
    carry(json, object);
    return held instanceof Map ? new Map(Object.entries(object)) : object;
  }

  #fill(model: Model, object: Data, json: Snapshot, before: Snapshot | undefined): void {
    const [members, old] = [membersOf(json), membersOf(before)];
    const put = (key: Key): Conflict | undefined => {
      const [member, held, inner] = [members.get(key), readSafely(object, key), model.child(key)];
      if (member === old.get(key) || (before && inner.options.readonly)) return undefined;
      try {
        if (member === undefined) erase(object, key);
        else {
          const value = this.revive(inner, member, old.get(key), held);
          // A getter may hand out a copy, and a change to that counts only once the setter has it.
          if (value !== readSafely(object, key)) assign(object, key, value);
        }
        return undefined;
      } catch {
        return { key, model: inner, kept: 'newer' };
      }
    };
    // A setter may refuse a value until another is in, so each gets a second try.
    for (const key of [...new Set([...members.keys(), ...old.keys()])].filter(put)) {
      const conflict = put(key);
      if (conflict) this.refused.push(conflict);
    }
  }
}

function carry(json: Snapshot, object: object): void {
  const digits = digitsIn(json.object);
  if (digits) placeDigits(object, digits);
}

function scalarFor(model: Model, json: unknown): unknown {
  if (typeof json !== 'string') return json;
  if (model.options.scalar) return model.options.scalar.parse(json);
  if (model.type === 'bigint') return BigInt(json);
  return model.type === 'date' ? new Date(json) : json;
}

/** The declared subclass whose tag the JSON has. */
function subclassFor(model: Model, json: Data): Model {
  const hasTag = (branch: Model): boolean =>
    branch.keys.some((key) => key in json && branch.child(key).options.const === json[key]);
  const branches = (model.class && model.options.oneOf) ?? [];
  return branches.map((node) => Model.of(node)).find(hasTag) ?? model;
}
