import { didYouMean } from './errors/did-you-mean.js';
import { FormtieError } from './errors/formtie-error.js';
import { membersOf } from './members.js';
import type { ModelSource, ValueOf } from './model-names.js';
import { Model } from './model.js';
import type { FieldOptions } from './options.js';
import { OPTION_NAMES, warnOfUnknown } from './read-options.js';
import { readFieldOptions } from './readers/read-class.js';
import { expand, INFERRED, nodesByKey, type SchemaNode } from './schema-node.js';
import { toModel } from './to-model.js';
import { toKeys, type Key, type Path, type PathOf } from './values/path.js';
import { takeKey } from './values/take-key.js';

/** What `describe()` adds. In a path, `*` stands for every item of a list. */
export interface Description<T = unknown> extends Pick<
  FieldOptions,
  'label' | 'validate' | 'debounce'
> {
  /** Options by path. One with a `type` may name a property that the source lacks. */
  fields?: { readonly [P in PathOf<T, '*' | number>]?: FieldOptions };
  /** The paths to show, in order. The others are kept, unseen and unchecked. */
  only?: readonly (PathOf<T, '*'> | readonly Key[])[];
}

/**
 * Adds options to a model without touching its source. With no source, the model is the value's own.
 *
 * @example
 * describe(Person, { fields: { 'address.city': { label: 'Town' } }, only: ['name', 'address.city'] })
 */
export function describe<Source extends ModelSource | undefined>(
  source: Source,
  { fields = {}, only = [], ...own }: Description<ValueOf<Source>> = {},
): Model<ValueOf<Source>> {
  const base = source === undefined ? Model.of(INFERRED) : toModel(source);
  warnOfUnknown(Object.keys(own), ['fields', 'only', ...OPTION_NAMES], 'describe()');
  const root = newOverlay(
    Object.fromEntries(Object.entries(own).filter(([name]) => OPTION_NAMES.includes(name))),
  );
  const add = (path: string, { items, ...options }: FieldOptions = {}): void => {
    const steps = locate(base, root, path, Boolean(options.type));
    Object.assign(steps.at(-1)!.overlay.node, readFieldOptions(options, path));
    if (items) add(`${path}.*`, items);
  };
  for (const [path, options] of Object.entries<FieldOptions | undefined>(fields))
    add(path, options);
  for (const path of only) {
    for (const { parent, key } of locate(base, root, path, false)) {
      const listed = parent.node.only ?? [];
      if (key !== '*' && !listed.includes(key)) parent.node.only = [...listed, key];
    }
  }
  return base.with(root.node) as Model<ValueOf<Source>>;
}

const ITEM = /^(\*|\d+)$/;

interface Overlay {
  node: SchemaNode;
  members: Map<string, Overlay>;
}

function newOverlay(options: FieldOptions = {}): Overlay {
  const members = new Map<string, Overlay>();
  const overlayAt = (key: Key): SchemaNode[] =>
    ['*', String(key)].flatMap((at) => members.get(at)?.node ?? []);
  return { node: { ...readFieldOptions(options), overlay: overlayAt }, members };
}

/** What a node says of one step of a path, which may be an index or `*`. */
function stepInto(node: SchemaNode, key: string): SchemaNode[] {
  if (key !== '*') return [...membersOf(node, key), ...membersOf(node, Number(key))];
  const patterned = Object.values(node.patternProperties ?? {});
  return patterned.concat(
    node.prefixItems ?? [],
    node.items ?? [],
    node.additionalProperties ?? [],
  );
}

/** Walks a path through the model, making the overlays on the way. */
function locate(
  base: Model,
  root: Overlay,
  path: Path,
  mayAdd: boolean,
): { parent: Overlay; key: string; overlay: Overlay }[] {
  const steps = [];
  let rest = toKeys(path).map(String);
  let parent = root;
  let nodes = expand([...base.roots, root.node]);
  while (rest.length) {
    const known = nodes.flatMap((node) => Object.keys(node.properties ?? {}));
    const isList = nodes.some((node) => node.items ?? node.prefixItems);
    if (isList && !ITEM.test(rest[0]!)) rest = ['*', ...rest];
    const key = takeKey(rest, (name) => known.includes(name));
    const inner = nodes
      .flatMap((node) => (node.infer ? node : stepInto(node, key)))
      .filter((node) => node.kind !== 'never' || known.includes(key));
    const adds = mayAdd && !rest.length;
    if (!inner.length && !adds) {
      const message = `The model has no "${key}".${didYouMean(key, known)} To add it, give its type.`;
      throw new FormtieError('unknown-path', message, { path: toKeys(path) });
    }
    // A model that is the value's own has the member only if the value turns out to.
    const isUnsure = inner.some((node) => node.infer) && !ITEM.test(key);
    if (adds && (!inner.length || isUnsure)) (parent.node.properties ??= nodesByKey())[key] ??= {};
    const overlay = parent.members.get(key) ?? newOverlay();
    parent.members.set(key, overlay);
    steps.push({ parent, key, overlay });
    const earlier = nodes.flatMap((node) => node.overlay?.(key) ?? []);
    nodes = expand([...inner, ...earlier, overlay.node]);
    parent = overlay;
  }
  return steps.length ? steps : [{ parent, key: '*', overlay: parent }];
}
