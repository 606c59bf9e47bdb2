import { Model } from '../../model/model.js';
import { expand, nodesByKey, type SchemaNode } from '../../model/schema-node.js';
import { namedChoices } from '../../model/shape.js';
import { fingerprint } from '../../model/values/json-copy.js';
import { remember } from '../../model/values/remember.js';

export interface Branch {
  /** As the schema has it. */
  source: SchemaNode;
  /** What choosing it adds to the model. */
  node: SchemaNode;
  /** In a `oneOf`: the branches that a value of this one might fit as well, itself among them. */
  rivals?: readonly SchemaNode[];
}

/** How a form presents a union. */
export type Union =
  /** A select of its own picks the branch. */
  | { style: 'chooser'; branches: Branch[] }
  /** The member at `key` picks it. `tags` makes that a choice, and `demand` requires it. */
  | {
      style: 'tagged';
      branches: Branch[];
      key: string;
      tags: SchemaNode;
      demand: SchemaNode;
      whole: SchemaNode;
    }
  /** The branches have the same controls. `node` is what they have in common. */
  | { style: 'constraints'; node: SchemaNode };

const unions = new WeakMap<Model, Map<readonly SchemaNode[], Union>>();
const branchLists = new WeakMap<readonly SchemaNode[], Branch[]>();

/** Works out what a `oneOf` or `anyOf` means, given what else is known of the value. */
export function unionOf(context: Model, sources: readonly SchemaNode[], exclusive: boolean): Union {
  const known = remember(unions, context, () => new Map());
  return remember(known, sources, () => classify(context, sources, exclusive));
}

const outlines = new WeakMap<Model, SchemaNode>();

/** A branch as it is in its context, good for its type alone. It costs the same however many others there are. */
export function within(context: Model, source: SchemaNode): Model {
  const outline = remember(outlines, context, () => {
    const { link, allOf, anyOf, oneOf, ...own } = context.options;
    const { types, nullable } = context;
    return {
      ...own,
      type: types && (nullable ? [...types, 'null'] : types),
      nullable: nullable || undefined,
    };
  });
  return Model.of(outline, source);
}

function classify(context: Model, sources: readonly SchemaNode[], exclusive: boolean): Union {
  const typeOf = ({ source }: Branch): string => within(context, source).type;
  const all = remember(branchLists, sources, () => branchesOf(sources, exclusive));
  const branches = all.filter((branch) => typeOf(branch) !== 'never');
  const filled = branches.filter((branch) => typeOf(branch) !== 'null');
  const models = filled.map(({ source }) => Model.of(source));
  const type = commonType(filled.map(typeOf));
  // The `type` that holds whichever branch does, if each states it.
  const isStated = type && models.every(({ types }) => types);
  const node: SchemaNode = isStated ? { type: context.nullable ? [type, 'null'] : [type] } : {};
  const key = type === 'object' && models[0]!.keys.find((name) => tellsApart(models, name));
  if (key) {
    const properties = nodesByKey([[key, tagChooser(context, models, key)]]);
    return {
      style: 'tagged',
      branches: filled,
      key,
      tags: { ...node, properties, settles: sources },
      demand: { required: [key] },
      whole: exclusive ? { oneOf: sources } : { anyOf: sources },
    };
  }
  if (filled.length && !(type && models.every((model) => onlyConstrains(context, model, type)))) {
    return { style: 'chooser', branches };
  }
  const suggested = models.flatMap((model) => model.choices ?? []).map(({ value }) => value);
  if (suggested.length) node.examples = suggested;
  return { style: 'constraints', node };
}

/** The discriminating member: a choice of every branch's tag, under the branch's title. */
function tagChooser(context: Model, branches: readonly Model[], key: string): SchemaNode {
  const tags = branches.flatMap((one) => namedChoices(one.child(key), one.options.label ?? '')!);
  const node: SchemaNode = {
    enum: tags.map(({ value }) => value),
    advisory: branches[0]!.options.advisory,
  };
  const known = context.child(key);
  // A box to tick stays one.
  if (known.kind !== 'boolean') node.options = known.options.options ?? known.choices ?? tags;
  return node;
}

function branchesOf(sources: readonly SchemaNode[], exclusive: boolean): Branch[] {
  const kinds = sources.map((source) => jsonKindOf(Model.of(source)));
  const isShared = new Map<string | undefined, boolean>();
  for (const kind of kinds) isShared.set(kind, isShared.has(kind));
  return sources.map((source, index) => {
    const node: SchemaNode = { allOf: [source], settles: sources, advisory: source.advisory };
    // The only branch of its type can't be mistaken for another.
    const hasRival = isShared.has(undefined) || isShared.get(kinds[index]);
    return { source, node, rivals: exclusive && hasRival ? sources : undefined };
  });
}

/** The one JSON type that a branch states, if it states just one. */
function jsonKindOf({ nodes, nullable }: Model): string | undefined {
  const stated = nodes.find(({ type }) => type?.length === 1)?.type![0];
  if (nullable && stated !== 'null') return undefined;
  return stated === 'integer' ? 'number' : stated;
}

function commonType(all: readonly string[]): string | undefined {
  const types = new Set(all);
  if (types.has('number')) types.delete('integer');
  const [type] = types;
  return types.size === 1 && TYPES.includes(type!) ? type : undefined;
}

/** Whether each branch allows values of its own at a key. */
function tellsApart(models: readonly Model[], key: string): boolean {
  const lists = models.map((model) => model.declares(key) && model.child(key).choices);
  const tags = lists.flatMap((choices) => choices || []).map(({ value }) => fingerprint(value));
  return lists.length > 1 && lists.every(Boolean) && new Set(tags).size === tags.length;
}

/** Whether a branch needs no controls but those that are there anyway. */
function onlyConstrains(context: Model, branch: Model, type: string): boolean {
  const nodes = expand(branch.roots);
  if (type === 'array') {
    return Boolean(context.options.items) || !nodes.some((node) => node.items ?? node.prefixItems);
  }
  return (
    type !== 'object' ||
    nodes.every(
      (node) =>
        [...Object.keys(node.properties ?? {}), ...(node.required ?? [])].every((key) =>
          context.declares(key),
        ) &&
        !node.patternProperties &&
        (!node.additionalProperties || node.additionalProperties.kind === 'never'),
    )
  );
}

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];
const TYPE_BRANCHES = TYPES.map((type): Branch => {
  const source = { type: [type] };
  return { source, node: source };
});

/** @internal The choice of a type, for a list of types or for any JSON value. */
export function typeBranches({ types, nullable }: Model): Branch[] {
  return TYPE_BRANCHES.filter((_, index) => {
    const type = TYPES[index]!;
    if (!types) return type !== 'integer';
    return type === 'null' ? nullable : (types as string[]).includes(type);
  });
}

const settled = new WeakMap<Model, Set<unknown>>();

/** Whether one of a model's nodes stands for a branch of this union. */
export function isSettled(model: Model, union: unknown): boolean {
  return remember(settled, model, () => new Set(model.nodes.map((node) => node.settles))).has(
    union,
  );
}
