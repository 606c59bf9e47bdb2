import { didYouMean } from '../../../model/errors/did-you-mean.js';
import { FormtieError } from '../../../model/errors/formtie-error.js';
import { isObject, type Data } from '../../../model/values/data.js';
import type { Path } from '../../../model/values/path.js';
import { readCondition, type Condition } from './condition.js';

const SECTION = ['label', 'description', 'when'];

/** The key that tells what a node is, and the others that such a node may have. */
const KINDS = {
  field: ['when'],
  table: ['order', 'widths', 'when'],
  summary: ['when'],
  fields: SECTION,
  columns: [...SECTION, 'widths'],
  tabs: SECTION,
  steps: SECTION,
};

type Kind = keyof typeof KINDS;

const isText = (value: unknown): value is string => typeof value === 'string';
const isPath = (value: unknown): value is Path => isText(value) || Array.isArray(value);
const listOf = (isItem: (item: never) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(isItem as (item: unknown) => boolean);

/** What the value at a key must be. */
const VALUES: Record<string, [isRight: (value: unknown) => boolean, what: string]> = {
  when: [
    (value) => [value].flat().every(isRecord),
    'an object of tests by path, such as { subscribed: true }',
  ],
  widths: [
    listOf((width) => Number.isFinite(width) && width > 0),
    'an array of numbers above 0, such as [2, 1]',
  ],
  // Only a table can stand for the whole value, where that is a list.
  field: [(path) => isPath(path) && path.length > 0, 'a path'],
  table: [isPath, 'a path'],
  order: [listOf(isText), 'an array of keys'],
  label: [isText, 'text'],
  description: [isText, 'text'],
};

/** A node of a layout, checked and in one form. */
export interface Block {
  readonly kind: Kind | 'rest';
  readonly children: Block[];
  /** Where the author wrote it, for errors. */
  readonly place?: string;
  readonly path?: Path;
  readonly order?: readonly string[];
  readonly widths?: readonly number[];
  readonly label?: string;
  readonly description?: string;
  readonly when?: Condition;
  /** At the top of a layout: the layouts of the rows of its lists. */
  readonly rows?: ReadonlyMap<Path, Block>;
}

export function readLayout(layout: unknown): Block {
  return { kind: 'fields', children: readNodes([layout].flat(), 'layout') };
}

/** Gives a layout its one place for the fields that it doesn't name. */
export function withRest(top: Block): Block {
  const isRest = ({ kind }: Block): boolean => kind === 'rest';
  const hiding = [...blocksIn(top)].find(
    (block) => block.when && [...blocksIn(block)].some(isRest),
  );
  if (hiding)
    throw badLayout(hiding.place!, 'has "*" under a condition. Name the fields that it hides.');
  const rests = [...blocksIn(top)].filter(isRest);
  if (rests.length > 1) throw badLayout('layout', 'has "*" twice. Keep one.');
  if (!rests.length) endOf(top).children.push({ kind: 'rest', children: [] });
  return top;
}

/** A block and all inside it, in order. */
export function* blocksIn(block: Block): Generator<Block> {
  yield block;
  for (const child of block.children) yield* blocksIn(child);
}

export function badLayout(place: string, reason: string): FormtieError {
  return new FormtieError('bad-layout', `${place} ${reason}`);
}

/** After the steps, a field would show under every one of them, so it goes in the last. */
function endOf(section: Block): Block {
  for (const child of section.children.toReversed()) {
    if (child.when) continue;
    const step = child.kind === 'steps' && child.children.findLast(({ when }) => !when);
    if (step) return endOf(step);
    if (child.kind === 'fields' && endOf(child) !== child) return endOf(child);
  }
  return section;
}

function readNodes(nodes: unknown, place: string): Block[] {
  if (!Array.isArray(nodes)) throw badLayout(place, 'must be an array.');
  return nodes.map((node, index) => readNode(node, `${place}[${index}]`));
}

function readNode(node: unknown, place: string): Block {
  if (node === '*') return { kind: 'rest', children: [] };
  if (typeof node === 'string') return readNode({ field: node }, place);
  if (!isRecord(node))
    throw badLayout(place, 'must be a path, or an object such as { fields: [] }.');
  const kind = kindOf(node, place);
  for (const [key, [isRight, what]] of Object.entries(VALUES)) {
    if (node[key] !== undefined && !isRight(node[key]))
      throw badLayout(`${place}.${key}`, `must be ${what}.`);
  }
  const when = node.when ? readCondition([node.when].flat()) : undefined;
  const path = (node.field ?? node.table) as Path | undefined;
  const block: Block = { ...node, kind, children: [], place, path, when };
  if (kind === 'summary') return node.summary ? block : { ...block, kind: 'fields' };
  if (path !== undefined) return block;

  const { widths } = block;
  const children = readNodes(node[kind], `${place}.${kind}`);
  if (widths && widths.length !== children.length)
    throw badLayout(
      `${place}.widths`,
      `must have a number for each of the ${children.length} columns.`,
    );
  if (kind === 'tabs' || kind === 'steps') {
    const index = children.findIndex((panel) => panel.kind !== 'fields' || !panel.label);
    if (index >= 0) throw badLayout(`${place}.${kind}[${index}]`, 'needs a "label" and "fields".');
  }
  return { ...block, children };
}

function kindOf(node: Data, place: string): Kind {
  const kinds = Object.keys(KINDS) as Kind[];
  const keys = Object.keys(node).filter((key) => node[key] !== undefined);
  const [kind, second] = kinds.filter((key) => keys.includes(key));
  if (second) throw badLayout(place, `has both "${kind}" and "${second}". Make them two nodes.`);
  const allowed = kind ? [kind, ...KINDS[kind]] : [...kinds, ...SECTION];
  const stray = keys.find((key) => !allowed.includes(key));
  if (stray !== undefined)
    throw badLayout(place, `can't have "${stray}".${didYouMean(stray, allowed)}`);
  if (!kind) throw badLayout(place, `needs one of: ${kinds.join(', ')}.`);
  return kind;
}

function isRecord(value: unknown): value is Data {
  return isObject(value) && !Array.isArray(value);
}
