import { keptBy } from '../../model/classes/guarded-state.js';
import { constructorOf, isValueObject } from '../../model/classes/instances.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { MAX_DEPTH } from '../../model/errors/limits.js';
import type { ModelSource } from '../../model/model-names.js';
import { toModel } from '../../model/to-model.js';
import { copyData } from '../../model/values/copy.js';
import {
  isContainer,
  isObject,
  raw,
  readKey,
  writeKey,
  type Data,
} from '../../model/values/data.js';
import { sameData, sameItems } from '../../model/values/equality.js';
import { isCollectionType, isSubclass, isUntyped, modelOf, UNKNOWN } from '../planning/types.js';
import { Run } from '../running/run.js';
import { contentsOf, isCollection, isSame } from '../running/values.js';
import { read, type JsonOptions } from './from-json.js';
import { matchRows } from './match-rows.js';
import { originOf, snapshotOf } from './origin.js';
import { shapeFor, type Shape } from './shape.js';
import { printerFor, writeSingle } from './single-values.js';

/** How `toJson` writes a value. */
export interface ToJsonOptions extends JsonOptions {
  /** The JSON before the edit. What was not edited, or is not described, comes from it unchanged. */
  base?: unknown;
  /** The member that tells which row of `base` an item is. The default is the list's `rowKey`, else `id` or `_id`. */
  key?: string;
}

/**
 * Makes the JSON for a value of the model, ready for `JSON.stringify`. With `base`, only what was
 * edited differs from that, and a cleared member is `null`.
 *
 * @example
 * const body = toJson(Person, person, { naming: snakeCase, base: json });
 */
export function toJson(model: ModelSource, value: unknown, options: ToJsonOptions = {}): unknown {
  const { naming, base, key } = options;
  const shape = shapeFor(modelOf(model), naming);
  const wantsObject = shape.model.type === 'object' && !isCollectionType(shape.model);
  const isMissing = value === null ? !shape.model.nullable : !isContainer(value);
  if (wantsObject && (isMissing || Array.isArray(value))) {
    const given = Array.isArray(value) ? 'a list. Give the model as [Model]' : String(value);
    throw new FormtieError('bad-source', `toJson needs an object, not ${given}.`);
  }
  const origin = originOf(value);
  const isFromBase = !!origin && sameData(origin.json, base);
  const writer = new Writer(key, isFromBase);
  try {
    return isObject(base) ? writer.write(shape, value, base) : writer.writeOver(shape, value, base);
  } catch (thrown) {
    throw writer.run.fail(thrown);
  }
}

/** Writes one value. */
export class Writer {
  readonly run = new Run();
  readonly key: string | undefined;
  /** Whether the value is the very one that was read from `base`, so that any other item is new. */
  readonly isFromBase: boolean;

  constructor(key: string | undefined, isFromBase: boolean) {
    this.key = key;
    this.isFromBase = isFromBase;
  }

  write(shape: Shape, given: unknown, base?: unknown): unknown {
    const value = raw(given);
    if (value == null) return null;
    const isSingle = !isContainer(value) || (isValueObject(value) && !isObject(base));
    if (!isCollection(value) && (isSingle || printerFor(value, base))) {
      return writeSingle(shape.model, value, base);
    }
    this.run.descend(MAX_DEPTH);
    const branch = shapeOfValue(shape, value);
    const isList = Array.isArray(value) || value instanceof Set;
    const from = isContainer(base) && Array.isArray(base) === isList ? base : undefined;
    let json: unknown;
    if (isList)
      json = this.#writeList(branch, contentsOf(value).items, from as unknown[] | undefined);
    else if (value instanceof Map) json = this.#writeMap(branch, value, from);
    else json = this.#writeObject(branch, value as Data, from, from && shape.branchFor(from, true));
    this.run.ascend();
    return json;
  }

  /** What was not edited, as it goes back. */
  copy(base: unknown): unknown {
    return copyData(base);
  }

  /** What a value would be written as, for comparing. */
  textOf(shape: Shape, value: unknown): string {
    return JSON.stringify(this.write(shape, value));
  }

  /** `base` itself if the value is still what that was read as. */
  #update(shape: Shape, value: unknown, was: unknown, base: unknown): unknown {
    const isUnedited = isSame(value, was) || this.textOf(shape, value) === this.textOf(shape, was);
    return isUnedited ? this.copy(base) : this.write(shape, value, base);
  }

  /** Writes one member or item, which is blamed if that fails. */
  #at<Json>(key: string | number, write: () => Json): Json {
    try {
      return write();
    } catch (thrown) {
      throw this.run.blame(thrown, [key]);
    }
  }

  writeOver(shape: Shape, value: unknown, base: unknown): unknown {
    if (base === undefined) return this.write(shape, value);
    return this.#update(shape, value, read(shape, base, this.run), base);
  }

  #writeList(shape: Shape, items: unknown[], base?: unknown[]): unknown[] {
    const rows = base ? matchRows(shape, items, base, this) : [];
    return items.map((item, at) =>
      this.#at(at, () => this.writeOver(shape.item(at), item, rows[at])),
    );
  }

  #writeMap(shape: Shape, map: Map<unknown, unknown>, base?: Data): Data {
    const json: Data = {};
    for (const [key, item] of map) {
      const name = String(writeSingle(UNKNOWN, key ?? String(key), undefined));
      const row = base && readKey(base, name);
      writeKey(
        json,
        name,
        this.#at(name, () => this.writeOver(shape.item(0), item, row)),
      );
    }
    return json;
  }

  /** `old` is the shape of `base`, which may be of another branch. */
  #writeObject(shape: Shape, value: Data, base: Data = {}, old?: Shape): Data {
    const json = this.copy(base) as Data;
    const before = old && (read(old, base, this.run) as Data);
    for (const member of old && old !== shape ? old.members : []) {
      const name = old!.nameIn(base, member);
      if (name && !shape.members.some(({ key }) => key === member.key)) delete json[name];
    }
    const defaults = originOf(value)?.defaults;
    for (const member of shape.members) {
      const { key, shape: inner } = member;
      if (member.isGetter && !inner.model.choices && !keptBy(value, key)) continue;
      const name = shape.nameIn(base, member);
      const written = this.#at(key, () => {
        const now = readKey(value, key);
        if (!before) return now === undefined ? now : this.write(inner, now);
        if (name !== undefined) return this.#update(inner, now, readKey(before, key), base[name]);
        const start = defaults?.get(key);
        if (start && sameItems(start, snapshotOf(now))) return undefined;
        return this.#update(inner, now, readKey(before, key), undefined);
      });
      if (written !== undefined) writeKey(json, name ?? member.name, written);
    }
    const entries = new Set(shape.entriesIn(value, false));
    for (const key of shape.entriesIn(base, true)) if (!entries.has(key)) delete json[key];
    for (const key of entries) {
      const now = value[key];
      const write = (): unknown => this.writeOver(shape.child(key), now, readKey(base, key));
      if (now === undefined || typeof now === 'function') delete json[key];
      else writeKey(json, key, this.#at(key, write));
    }
    return json;
  }
}

/** An instance is written as its own class, where the model names a base of that or no type at all. */
function shapeOfValue(shape: Shape, value: object): Shape {
  const own = isCollection(value) ? undefined : constructorOf(value);
  if (own && isSubclass(own, shape.model.class)) return shape.narrowedTo(own);
  const branch = shape.branchFor(value, false) ?? shape;
  return own && isUntyped(branch.model) && !branch.members.length
    ? shape.like(toModel(own))
    : branch;
}
