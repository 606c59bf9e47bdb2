import { FormtieError } from './errors/formtie-error.js';
import { didYouMean } from './errors/nearest.js';
import { membersOf } from './members.js';
import { Model } from './model.js';
import type { FieldOptions } from './options.js';
import { expand, INFERRED, partsByKey, type Part } from './part.js';
import { OPTION_NAMES, warnOfUnknown } from './sources/check-options.js';
import type { ModelSource, ValueOf } from './sources/model-names.js';
import { readOptions } from './sources/read-options.js';
import { toModel } from './to-model.js';
import { toKeys, type Key, type Path, type PathOf } from './values/path.js';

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
  const root = newNode(
    Object.fromEntries(Object.entries(own).filter(([name]) => OPTION_NAMES.includes(name))),
  );
  const add = (path: string, { items, ...options }: FieldOptions = {}): void => {
    const steps = locate(base, root, path, Boolean(options.type));
    Object.assign(steps.at(-1)!.node.part, readOptions(options, path));
    if (items) add(`${path}.*`, items);
  };
  for (const [path, options] of Object.entries<FieldOptions | undefined>(fields))
    add(path, options);
  for (const path of only) {
    for (const { parent, key } of locate(base, root, path, false)) {
      const listed = parent.part.only ?? [];
      if (key !== '*' && !listed.includes(key)) parent.part.only = [...listed, key];
    }
  }
  return base.with(root.part) as Model<ValueOf<Source>>;
}

const ITEM = /^(\*|\d+)$/;

interface Overlay {
  part: Part;
  members: Map<string, Overlay>;
}

function newNode(options: FieldOptions = {}): Overlay {
  const members = new Map<string, Overlay>();
  const overlay = (key: Key): Part[] =>
    ['*', String(key)].flatMap((at) => members.get(at)?.part ?? []);
  return { part: { ...readOptions(options), overlay }, members };
}

/** What a part says of one step of a path, which may be an index or `*`. */
function stepInto(part: Part, key: string): Part[] {
  if (key !== '*') return [...membersOf(part, key), ...membersOf(part, Number(key))];
  const patterned = Object.values(part.patternProperties ?? {});
  return patterned.concat(
    part.prefixItems ?? [],
    part.items ?? [],
    part.additionalProperties ?? [],
  );
}

/** Walks a path through the model, making the overlays on the way. */
function locate(
  base: Model,
  root: Overlay,
  path: Path,
  mayAdd: boolean,
): { parent: Overlay; key: string; node: Overlay }[] {
  const steps = [];
  let rest = toKeys(path).map(String);
  let parent = root;
  let parts = expand([...base.roots, root.part]);
  while (rest.length) {
    const known = parts.flatMap((part) => Object.keys(part.properties ?? {}));
    const isList = parts.some((part) => part.items ?? part.prefixItems);
    if (isList && !ITEM.test(rest[0]!)) rest = ['*', ...rest];
    // A key may have dots of its own.
    const length = rest.findIndex((_, end) => known.includes(rest.slice(0, end + 1).join('.'))) + 1;
    const key = rest.splice(0, length || 1).join('.');
    const inner = parts
      .flatMap((part) => (part.infer ? part : stepInto(part, key)))
      .filter((part) => part.kind !== 'never' || known.includes(key));
    const adds = mayAdd && !rest.length;
    if (!inner.length && !adds) {
      const message = `The model has no "${key}".${didYouMean(key, known)} To add it, give its type.`;
      throw new FormtieError('unknown-path', message, { path: toKeys(path) });
    }
    // A model that is the value's own has the member only if the value turns out to.
    const isUnsure = inner.some((part) => part.infer) && !ITEM.test(key);
    if (adds && (!inner.length || isUnsure)) (parent.part.properties ??= partsByKey())[key] ??= {};
    const node = parent.members.get(key) ?? newNode();
    parent.members.set(key, node);
    steps.push({ parent, key, node });
    const earlier = parts.flatMap((part) => part.overlay?.(key) ?? []);
    parts = expand([...inner, ...earlier, node.part]);
    parent = node;
  }
  return steps.length ? steps : [{ parent, key: '*', node: parent }];
}
