import type { Model } from '../../model/model.js';
import type { Data } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import type { Definition, Rule } from '../defining/definition.js';
import type { ItemKey } from '../defining/options.js';
import type { Run } from '../running/run.js';
import type { Slot } from '../running/slot.js';
import type { Tag } from './members.js';
import type { Planner } from './planner.js';
import type { TypeId } from './types.js';

/** The models of one place in the graph. */
export interface Place {
  readonly from: Model;
  readonly to: Model;
  readonly contract: Model;
}

/** What a plan is worked out from. `isNested` if the author defined no mapping for the place. */
export interface Task extends Place {
  readonly planner: Planner;
  readonly definition: Definition;
  readonly isNested?: boolean;
}

/** How one member of the target is filled. */
export interface Step {
  readonly rule: Rule;
  readonly slot: Slot;
  /** The last key of `rule.to`. */
  readonly key: Key;
  /** The source's key, where an ordinary property read gets the value. */
  readonly sourceKey: Key | undefined;
  readonly read: NonNullable<Rule['compute']>;
  /** Whether an ordinary assignment puts the value on a new target. */
  readonly assigns: boolean;
  /** Whether only what `construct` puts in the member tells its type. */
  readonly isConstructed: boolean;
  readonly takesStrings: boolean;
  readonly takesNumbers: boolean;
  readonly takesBooleans: boolean;
}

export type Steps = readonly Step[];

/** A way to make an object or a collection. Two with one type and one manner give the same. */
export interface Making {
  /** That of the target, or of its items. */
  readonly type: TypeId;
  readonly manner: readonly unknown[];
}

/** How objects of one type become objects of another. */
export interface Plan extends Making, Place {
  readonly kind: 'object';
  readonly definition: Definition;
  /** What the author said, and what the convention adds. */
  readonly rules: readonly Rule[];
  /** The members that the target should have. */
  readonly members: readonly string[];
  readonly steps: Steps;
  /** All the steps, where some depend on the keys that a source turns out to have. */
  readonly stepsFor: ((source: Data, target: Data) => Steps) | undefined;
  /** For a record, whose entries come and go as a `Map`'s do: whether a key is one of them. */
  readonly isEntry: ((key: string) => boolean) | undefined;
  readonly key: ItemKey | undefined;
  /** What tells the branches of a union apart. */
  readonly tags: readonly Tag[];
  /** Makes the target, before the steps fill it. */
  readonly create: (source: Data, index: number) => Data;
  /** Where `create` chooses among classes: whether an existing object is not of the one it would. */
  readonly refuses?: (source: Data, index: number, current: Data) => boolean;
  /** The halves of a bridge. */
  readonly via: readonly [Plan, Plan] | undefined;
  /** For a provider, whose target comes finished: the plan that copies it onto an existing one. */
  readonly copier: (() => Plan) | undefined;
  /** Generated code that stands in for `makeObject`. */
  compiled?: (source: Data, run: Run, index: number) => Data;
}

/** How a collection is carried over. */
export interface Items extends Making {
  readonly kind: 'collection';
  /** An array becomes a plain array. */
  readonly isArray: boolean;
  /** A `Map` becomes a plain object. */
  readonly isRecord: boolean;
}

/** What becomes of the values of one class in one slot. */
export type Route = Plan | Items | { kind: 'value'; convert: (value: unknown) => unknown };

/** What a single member of the target would get from a source, renamed and converted. */
export function preview(steps: Steps, member: unknown, source: Data, index: number) {
  const step = stepTo(steps, member);
  const value = step?.read(source, index, {});
  const route = value == null ? undefined : step!.slot.route(value);
  return route?.kind === 'value' ? route.convert(value) : value;
}

export function stepTo(steps: Steps, member: unknown): Step | undefined {
  return steps.find(({ rule }) => rule.to.length === 1 && rule.to[0] === member);
}
