import type { Path } from '../model/values/path.js';

/**
 * How a form's fields are arranged: one node, or a list of them. Fields that it doesn't name still
 * appear, at `'*'` or else at the end.
 *
 * @example
 * form.layout = [
 *   { columns: ['firstName', 'lastName'] },
 *   { label: 'Post', fields: ['address.street', 'address.city'], when: { byPost: true } },
 * ];
 */
export type Layout = LayoutNode | readonly LayoutNode[];

type LayoutNode =
  | string
  | { readonly field: Path; readonly when?: When }
  | {
      readonly table: Path;
      readonly order?: readonly string[];
      readonly widths?: Widths;
      readonly when?: When;
    }
  | { readonly summary: boolean; readonly when?: When }
  | (Section & { readonly fields: readonly LayoutNode[] })
  | (Section & { readonly columns: readonly LayoutNode[]; readonly widths?: Widths })
  | (Section & { readonly tabs: readonly Panel[] })
  | (Section & { readonly steps: readonly Panel[] });

interface Section {
  readonly label?: string;
  readonly description?: string;
  readonly when?: When;
}

interface Panel extends Section {
  readonly label: string;
  readonly fields: readonly LayoutNode[];
}

/** Each column's share of the width: `[2, 1]` makes the first twice as wide. */
type Widths = readonly number[];

/** Tests by path, which must all hold; or a list of such sets, of which one must. */
type When = Tests | readonly Tests[];

/** Each is a value, a list of values, `{ not: test }` or a JSON Schema. */
type Tests = Readonly<Record<string, unknown>>;
