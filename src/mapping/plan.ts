import type { Data } from '../model/data.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/path.js';
import type { Rule } from './definition.js';
import type { TypeId } from './members.js';
import type { ItemKey } from './options.js';
import type { Run } from './run.js';
import type { Slot } from './slot.js';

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
}

/** How objects of one type become objects of another. */
export interface Plan {
  readonly kind: 'object';
  readonly type: TypeId;
  readonly from: Model;
  readonly to: Model;
  /** What the author said, and what the convention adds. */
  readonly rules: readonly Rule[];
  /** The members that the target should have. */
  readonly members: readonly string[];
  readonly steps: readonly Step[];
  /** All the steps, where some depend on the keys that a source turns out to have. */
  readonly stepsFor: ((source: Data, target: Data) => readonly Step[]) | undefined;
  readonly key: ItemKey | undefined;
  readonly construct: ((source: Data, index: number) => unknown) | undefined;
  /** The halves of a bridge. */
  readonly via: readonly [Plan, Plan] | undefined;
  readonly provide: ((source: unknown) => unknown) | undefined;
  /** Generated code that stands in for the steps on a new target. */
  compiled: ((source: Data, run: Run, index: number) => unknown) | undefined;
}

/** What becomes of the values of one class in one slot. */
export type Route =
  | Plan
  | { readonly kind: 'collection'; readonly type: TypeId }
  | { readonly kind: 'value'; readonly convert: (value: unknown) => unknown };
