import type { Class } from './values/data.js';
import type { Path } from './values/path.js';

/** What a field holds. Widgets are registered against these. */
export type Kind =
  | 'string'
  | 'number'
  | 'integer'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'enum'
  | 'file'
  | 'object'
  | 'array'
  | 'null'
  | 'any'
  | 'never';

/** `String`, `Number`, `Boolean`, `Date`, `BigInt`, `File`, a class, `[Type]` or `() => Type`. */
export type FieldType =
  | Class
  | BigIntConstructor
  | readonly [FieldType]
  // The compiler doesn't take the `[Type]` that an arrow gives for a tuple.
  | (() => FieldType | readonly FieldType[]);

/** One thing to choose, and what it is called. */
export interface Choice {
  value: unknown;
  label: string;
  /** The heading that it is listed under. */
  group?: string;
  /** A line of help beside the label. */
  description?: string;
  /** Shown, but not to be chosen. */
  disabled?: boolean;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a decorator can't know its class's type */

/** What a rule or a loader of choices may look at. It runs again when something that it read changes. */
export interface RuleContext {
  /** The object that holds the field. */
  readonly parent: any;
  /** The form's whole value. */
  readonly root: any;
  /** Aborted when the result is no longer wanted. */
  readonly signal: AbortSignal;
  /** What has been typed into a combobox, whose `options` function gives the matches. */
  readonly query?: string;
  /** The values that a combobox holds, when it asks its `options` function for their labels. */
  readonly values?: readonly unknown[];
}

/** A message, `false` for a general one, or messages for members. Anything else means "valid". */
export type RuleResult =
  | string
  | boolean
  | null
  | void
  | { path?: Path; code?: string; message: string }
  | readonly { path?: Path; code?: string; message: string }[];

/** A check of your own: `(value, { parent }) => value === parent.password || 'They differ.'`. */
export type Rule = (value: any, context: RuleContext) => RuleResult | PromiseLike<RuleResult>;

/* eslint-enable @typescript-eslint/no-explicit-any */

/** A sentence with `{placeholders}`, its forms by plural category, or a function that gives it. */
export type Message =
  | string
  | Readonly<Partial<Record<Intl.LDMLPluralRule, string>>>
  | ((values: Readonly<Record<string, string>>) => string);

/** How a property is described: in `@field()`, in `describe()`, or under a schema's `"x-tie"`. */
export interface FieldOptions {
  /** Needed where the initial value doesn't tell. */
  type?: FieldType;
  label?: string;
  description?: string;
  placeholder?: string;
  autocomplete?: string;
  /** The name of a registered widget, such as `textarea`, `radios` or `range`. */
  widget?: string;
  /** Intl options for printing: `{ style: 'currency', currency: 'EUR' }`. */
  display?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;
  /** Values or `{ value, label }` pairs to choose from, or a function that loads them. */
  options?:
    | readonly unknown[]
    | ((context: RuleContext) => readonly unknown[] | PromiseLike<readonly unknown[]>);
  required?: boolean;
  readonly?: boolean;
  hidden?: boolean;
  /** Lower comes first. Fields without one follow, as declared. */
  order?: number;
  validate?: Rule;
  /** Milliseconds of quiet before `validate` or `options` runs again after an edit. */
  debounce?: number;
  /** This field's own wording, by message key. */
  messages?: Readonly<Record<string, Message>>;
  default?: unknown;
  examples?: readonly unknown[];
  deprecated?: boolean;
  writeOnly?: boolean;
  format?: string;
  enum?: readonly unknown[];
  const?: unknown;
  minimum?: number | bigint | Date | string;
  maximum?: number | bigint | Date | string;
  exclusiveMinimum?: number | bigint | Date | string;
  exclusiveMaximum?: number | bigint | Date | string;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string | RegExp;
  /** Options for each item of a list: `{ label: 'Phone' }`. */
  items?: FieldOptions;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
  /** Decimal places held in an integer: with 2, the value 1999 is shown and typed as 19.99. */
  scale?: number;
  /** The files to take, as for `<input accept>`: `'image/*,.pdf'`. */
  accept?: string;
  /** The size of the largest file to take, in bytes. */
  maxSize?: number;
  /** The member that tells a list's rows apart. Without it, `id` or `_id`. */
  rowKey?: string;
  /** What each row of a list is called: a template such as `'{name}'`, or a function of its value. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator can't know the row's type
  rowTitle?: string | ((row: any) => string);
  /** Starts closed: a group, or each row of a list. */
  collapsed?: boolean;
  /** `false` takes away a list's Add button. */
  addable?: boolean;
  /** `false` takes away the means to reorder a list's rows. */
  movable?: boolean;
  /** `false` takes away the Remove button of each row. */
  removable?: boolean;
}

/**
 * A naming convention. It is given a member's name, or a dotted path, from either side; two
 * members belong together when it makes them the same, ignoring case. Where nothing shows how the
 * other side spells a member, as in `toJson`, what it gives is written.
 *
 * @example
 * const hungarian: Naming = (name) => name.replace(/^m_/, '');
 */
export type Naming = (name: string) => string;
