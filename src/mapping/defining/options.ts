import type { ModelSource } from '../../model/model-names.js';
import type { FieldType, Naming } from '../../model/options.js';
import type { Display } from '../../text/print.js';
import type { MemberName } from './member-types.js';

/** What identifies an item: the name of a member, or a function that is given items of both sides. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it meets items of every type in the graph
export type ItemKey = string | ((item: any) => unknown);

/** How `merge` brings a graph up to date. They hold for every object in it. */
export interface MergeOptions<Target = unknown> {
  /** The model that both sides share. Only its members are copied, in its order. */
  contract?: ModelSource;
  /**
   * Matches items, which otherwise go by position. Give pairs for a key per model.
   *
   * @example
   * { key: [[Line, 'sku'], [Phone, (phone) => phone.number]] }
   */
  key?: ItemKey | Iterable<readonly [ModelSource, ItemKey]>;
  /** The names of members to write before all others, in this order. */
  first?: readonly MemberName<Target>[];
  /** The names of members to write after all others, in this order. */
  last?: readonly MemberName<Target>[];
}

/** How a mapping treats its members, and the nested objects that it maps by convention. */
export interface MappingOptions<Target = unknown> extends MergeOptions<Target> {
  /** Which names belong together, besides those that differ only in case. */
  naming?: Naming | readonly Naming[];
  /** The locale for `display`; else the runtime's own. */
  locale?: string;
}

/** How one member, or each of its items, is converted. */
export interface ConvertOptions {
  /** The type to convert to, where the target's model doesn't tell. */
  type?: FieldType;
  /** Intl options to print the value with: `{ currency: 'EUR' }`. */
  display?: Display;
  /** The target's value for each of the source's. A numeric TypeScript `enum` serves both ways. */
  enum?: Readonly<Record<string, unknown>>;
}
