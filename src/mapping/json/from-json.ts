import { keptBy } from '../../model/classes/guarded-state.js';
import { refuseTag } from '../../model/classes/subclasses.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { MAX_DEPTH } from '../../model/errors/limits.js';
import type { ModelSource, ValueOf } from '../../model/model-names.js';
import type { Model } from '../../model/model.js';
import {
  classOf,
  descriptorOf,
  isContainer,
  isObject,
  readSafely,
  writeKey,
  type Data,
} from '../../model/values/data.js';
import { isCollectionType, isSubclass, modelOf } from '../planning/types.js';
import { instantiate } from '../running/instantiate.js';
import { Run } from '../running/run.js';
import {
  contentsOf,
  isCollection,
  refill,
  type Collection,
  type Contents,
} from '../running/values.js';
import { noteOrigin, snapshotOf } from './origin.js';
import { shapeFor, type Namings, type Shape } from './shape.js';
import { readSingle } from './single-values.js';

/** How JSON differs from the model. */
export interface JsonOptions {
  /** How the JSON spells the members' names, such as `snakeCase`. */
  naming?: Namings;
}

/** The type of a model's values, where `[Person]` is a list. */
export type Parsed<Source> = Source extends readonly (infer Item)[]
  ? ValueOf<Item>[]
  : ValueOf<Source>;

/**
 * Makes the model's value from parsed JSON: instances of its classes, with their dates, sets and
 * registered types. A member that can't be read is an error that names it.
 *
 * @example
 * const person = fromJson(Person, await response.json(), { naming: snakeCase });
 */
export function fromJson<Source extends ModelSource>(
  model: Source,
  json: unknown,
  options?: JsonOptions,
): Parsed<Source> {
  const shape = shapeFor(modelOf(model), options?.naming);
  const run = new Run();
  checkSource(shape.model, json);
  try {
    const value = read(shape, json, run);
    noteOrigin(value, { json });
    return value as Parsed<Source>;
  } catch (thrown) {
    throw run.fail(thrown);
  }
}

function checkSource(model: Model, json: unknown): void {
  const wantsObject = model.type === 'object' && !isCollectionType(model);
  let reason: string | undefined;
  if (json === undefined || (isObject(json) && !isContainer(json))) {
    reason = `${String(json)}. Give what await response.json() gives`;
  } else if (wantsObject && Array.isArray(json)) reason = 'a list. Give the model as [Model]';
  else if (wantsObject && typeof json === 'string') reason = 'text. Parse it first';
  else if (wantsObject && !isObject(json) && !model.nullable) reason = `${json}. Give an object`;
  if (reason) throw new FormtieError('bad-source', `The JSON is ${reason}.`);
}

/** `initial` is what the holder's constructor put there, which shows the kind of collection. */
export function read(given: Shape, json: unknown, run: Run, initial?: unknown): unknown {
  if (json == null || typeof json === given.passes) return json;
  const shape = given.branchFor(json, true);
  if (typeof json !== 'object') return readSingle((shape ?? given).model, json);
  if (!shape) refuseTag(given.class!);
  const type = shape.takesLists && isCollection(initial) ? initial.constructor : shape.class;
  const isMap = shape.takesLists && type !== Array && isSubclass(type, Map);
  const isList = Array.isArray(json);
  if (isList ? shape.takesLists && !isMap : isMap) {
    return readItems(shape, json, (type ?? Array) as new () => Collection, run);
  }
  if (isList || !shape.takesObjects || !(json.constructor === Object || isContainer(json))) {
    return readSingle(shape.model, json);
  }
  return readMembers(shape, json as Data, instantiate(shape.class), run);
}

function readItems(shape: Shape, json: object, Type: new () => Collection, run: Run): Collection {
  run.descend(MAX_DEPTH);
  const { items, keys }: Contents = Array.isArray(json)
    ? { items: json.slice() }
    : contentsOf(json);
  let at = 0;
  try {
    for (; at < items.length; at++) {
      const row = items[at];
      const item = (items[at] = read(shape.item(at), row, run));
      if (isObject(row)) noteOrigin(item, { json: row });
    }
  } catch (thrown) {
    throw run.blame(thrown, [keys ? String(keys[at]) : at]);
  }
  run.ascend();
  if (Type === Array) return items;
  const target = new Type();
  refill(target, { items, keys });
  return target;
}

function readMembers(shape: Shape, json: Data, target: Data, run: Run): Data {
  run.descend(MAX_DEPTH);
  let absent: string[] | undefined;
  let key = '';
  try {
    for (const member of shape.members) {
      key = member.key;
      const inner = member.shape;
      let value = member.isPlain ? json[member.name] : undefined;
      if (value !== undefined && typeof value === inner.passes) {
        target[key] = value;
        continue;
      }
      const name = value === undefined ? shape.nameIn(json, member) : undefined;
      if (name !== undefined) value = json[name];
      if (value === undefined) (absent ??= []).push(key);
      else if (member.isGetter) fillKept(inner, value, target, key, run);
      else
        writeKey(target, key, read(inner, value, run, inner.takesLists && readSafely(target, key)));
    }
    for (key of shape.entriesIn(json, true)) {
      const isMethod = classOf(target) && typeof descriptorOf(target, key)?.value === 'function';
      if (!isMethod) writeKey(target, key, read(shape.child(key), json[key], run));
    }
  } catch (thrown) {
    throw run.blame(thrown, [key]);
  }
  if (absent && shape.class) {
    const defaults = new Map(absent.map((one) => [one, snapshotOf(readSafely(target, one))]));
    noteOrigin(target, { json, defaults });
  }
  run.ascend();
  return target;
}

/** A getter is skipped, unless it gives an object or a list that it keeps. */
function fillKept(shape: Shape, json: unknown, holder: Data, key: string, run: Run): void {
  const kept = isObject(json) && keptBy(holder, key);
  if (isCollection(kept)) refill(kept, contentsOf(read(shape, json, run, kept) as object));
  else if (kept) readMembers(shape, json, kept, run);
}
