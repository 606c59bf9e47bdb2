import type { ModelSource } from '../../model/model-names.js';
import type { Data } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import type { ConvertOptions, MappingOptions } from './options.js';
import type { PairTable } from './pair-table.js';

export type Keys = readonly Key[];

/** What is said about one member. With nothing but `to`, the member is ignored. */
export interface Rule extends ConvertOptions {
  /** The target's member; empty for a free action. */
  to: Keys;
  /** The source's member. */
  from?: Keys;
  /** Looks for the source's member where no model says how it is spelt. */
  find?: (source: Data) => unknown;
  /** The source's model doesn't have the member, but a value of it may. */
  isGuess?: boolean;
  /** An item's key, which a new item needs even if the contract lacks it. */
  onlyIfNew?: boolean;
  compute?: (source: Data, index: number, target: Data) => unknown;
  /** `to` names a method, which is called with the value. */
  calls?: boolean;
  /** The mapping for the member or its items, or that mapping's identifier. */
  using?: Definition | string;
}

/** All that the author said about a mapping. A plan is worked out from it. */
export interface Definition {
  from?: ModelSource;
  to?: ModelSource;
  options: MappingOptions;
  rules: Rule[];
  construct?: (source: Data, index: number) => unknown;
  /** A function that does the whole job. */
  provide?: (source: unknown) => unknown;
  /** The two halves of a bridge. */
  via?: readonly [Definition, Definition];
  /** The mapping that this is the way back for. */
  reverses?: Definition;
  /** The first registry that it was added to. */
  home?: PairTable;
  /** Whether a change to it makes some plan stale. */
  planned?: boolean;
}

export function sameName(key: string): Rule {
  return { to: [key], from: [key] };
}

/** Whether one path is, or lies inside, another. */
export function isWithin(path: Keys, outer: Keys): boolean {
  return outer.length > 0 && outer.every((key, index) => String(key) === String(path[index]));
}
