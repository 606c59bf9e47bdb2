import { toKeys, type Path } from '../../../model/values/path.js';
import { badLayout, blocksIn, withRest, type Block } from './read-layout.js';

/** A path cut at each `*`: `lines.*.price` gives `lines` and `price`. In an array, `*` is just a key. */
export function stretchesOf(path: Path): Path[] {
  // At the end, a second `*` is no list but the rest of the row.
  const keys = typeof path === 'string' ? toKeys(path.replace(/\*\.\*$/, '*')) : [];
  if (!keys.includes('*')) return [path];
  const stretches: string[][] = [[]];
  for (const key of keys) {
    if (key === '*') stretches.push([]);
    else stretches.at(-1)!.push(String(key));
  }
  return stretches.map((stretch) => stretch.join('.'));
}

/**
 * Takes out the nodes that are only about the rows of one list, and makes them a layout of their
 * own, in `rows`. `lists` are those whose rows the given layout is for, outermost first.
 */
export function separateRows(top: Block, lists: readonly Path[] = []): Block {
  const depth = lists.length;
  const listOf = (path: Path): Path | undefined => stretchesOf(path).slice(0, -1)[depth];
  const named = [...blocksIn(top)].flatMap(({ path }) =>
    path === undefined || listOf(path) !== undefined ? [] : [nameOf(stretchesOf(path).at(-1)!)],
  );
  const rows = new Map<Path, Block[]>();

  const sort = (block: Block, isPanel: boolean): Block[] => {
    const inner = [...blocksIn(block)].filter(
      ({ kind, path }) => kind === 'rest' || path !== undefined,
    );
    const [list, ...others] = new Set(inner.map(({ path }) => listOf(path ?? '')));
    if (list === undefined || others.length || isPanel) return [keep(block)];
    const isFirst = !rows.has(list);
    rows.set(list, [...(rows.get(list) ?? []), block]);
    // The list goes where its rows are first spoken of, unless it has a node of its own.
    if (!isFirst || !list || named.includes(nameOf(list))) return [];
    return [{ kind: 'field', children: [], path: list }];
  };
  const keep = (block: Block): Block => {
    for (const { path } of block.when?.flat() ?? []) {
      if (
        stretchesOf(path)
          .slice(0, -1)
          .some((list, at) => list !== lists[at])
      )
        throw badLayout(
          block.place!,
          `tests "${path}" in a node that is not about those rows alone.`,
        );
    }
    const path = block.path && stretchesOf(block.path).at(-1);
    // `lines.*.*` is the rest of each row.
    if (block.kind === 'field' && !path) return { kind: 'rest', children: [] };
    const hasPanels = block.kind === 'tabs' || block.kind === 'steps';
    const sorted = block.children.map((child) => sort(child, hasPanels));
    const widths =
      block.kind === 'columns' ? block.widths?.filter((_, at) => sorted[at]!.length) : block.widths;
    return { ...block, path, widths, children: sorted.flat() };
  };

  const own = withRest(keep(top));
  const layouts = [...rows].map(([list, children]): [Path, Block] => [
    list,
    separateRows({ kind: 'fields', children }, [...lists, list]),
  ]);
  return { ...own, rows: new Map(layouts) };
}

function nameOf(path: Path): string {
  return toKeys(path).join('.');
}
