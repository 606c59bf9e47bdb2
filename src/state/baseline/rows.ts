import { isValueObject } from '../../model/classes/instances.js';
import { provider } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { classOf } from '../../model/values/data.js';

import { fingerprint } from '../../model/values/json-copy.js';
import { keyOf, pairRows, type PairingRule, type Pairs } from '../../model/values/pair-rows.js';
import { plain } from '../history/patch.js';
import { objectOf, Snapshot } from '../history/snapshot.js';
import { digitsIn } from '../json/exact-json.js';

// A snapshot keeps the very object that it recorded. That is how a row knows the row that it came from.

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** A model with the branches and conditions that apply to a value. */
    variantFor?(model: Model, value: unknown): Model;
    /** A model with what only a sample or an instance can tell. */
    inferredFor?(model: Model, value: unknown): Model;
  }
}

/** The model as it applies to a recorded value. */
export function modelFor(model: Model, recorded: unknown): Model {
  const inferred = provider('inferredFor')?.(model, objectOf(recorded)) ?? model;
  return (inferred.varies && provider('variantFor')?.(inferred, plain(recorded))) || inferred;
}

/** Whether two recorded values can be compared member by member. A plain object may stand for an instance. */
export function areAlike(one: unknown, other: unknown): one is Snapshot {
  if (!(one instanceof Snapshot && other instanceof Snapshot)) return false;
  const [type, otherType] = [classOf(one.object), classOf(other.object)];
  const isSameKind = !one.keys === !other.keys && (!type || !otherType || type === otherType);
  return isSameKind && [one, other].every(({ object }) => !isValueObject(object));
}

/** Whether it is a list of rows. A tuple's places are more like an object's members. */
export function hasRows(model: Model, recorded: Snapshot): boolean {
  return !recorded.keys && !model.slots;
}

/** The key of a row in a list with this model, or the id of a record. */
export function recordedKey(recorded: unknown, list?: Model): string | undefined {
  if (!(recorded instanceof Snapshot)) return undefined;
  const { object, keys = [], members } = recorded;
  const member = (name: string): unknown =>
    digitsIn(object)?.get(name) ?? plain(members[keys.indexOf(name)]);
  return keyOf(member, list?.options.rowKey);
}

export const SAME_OBJECT: PairingRule<unknown> = { mark: objectOf, repeats: true };

export const SAME_CONTENT: PairingRule<unknown> = {
  mark: (row) => fingerprint(plain(row)),
  repeats: true,
};

/** For each row of an edited list, the row of the baseline that it came from. A script's copy of a row has its key. */
export function originsOf(
  list: Model,
  rows: readonly unknown[],
  base: readonly unknown[],
  ...more: PairingRule<unknown>[]
): Pairs {
  return pairRows(rows, base, [SAME_OBJECT, { mark: (row) => recordedKey(row, list) }, ...more]);
}
