import type { ModelSource } from '../../model/model-names.js';
import { Model } from '../../model/model.js';
import { ANYTHING, type SchemaNode } from '../../model/schema-node.js';
import { toModel } from '../../model/to-model.js';
import type { Class } from '../../model/values/data.js';
import { remember } from '../../model/values/remember.js';

/** What tells one type from another: its class, or for a schema the model of its members. */
export type TypeId = Class | Model;

/** The model of a value that nothing describes. */
export const UNKNOWN: Model = /* @__PURE__ */ Model.of(ANYTHING);

const SCALARS: Partial<Record<string, unknown>> = {
  string: String,
  number: Number,
  integer: Number,
  bigint: BigInt,
  boolean: Boolean,
  date: Date,
};

const lists = new WeakMap<Model, Model>();

/** Reads a model that may have been left out. `[Person]` is a list of them, as in a `type`. */
export function modelOf(source: ModelSource | undefined): Model {
  if (source === undefined) return UNKNOWN;
  const item: unknown = Array.isArray(source) && source[0];
  const isModel =
    typeof item === 'function' || item instanceof Model || '~standard' in Object(item);
  return isModel ? listOf(toModel(item as ModelSource)) : toModel(source);
}

export function listOf(item: Model): Model {
  return remember(lists, item, () => Model.of({ kind: 'array', items: { allOf: item.roots } }));
}

/** The class of the values of a model such as `string` or `date`. */
export function primitiveOf(model: Model): Class | undefined {
  return model.class ? undefined : (SCALARS[model.type] as Class | undefined);
}

/** A model less what one use of it adds, such as a label, so that all its uses compare equal. */
export function shapeOf(model: Model): Model {
  const unions = unionsOf(model);
  const isShaping = (node: SchemaNode): unknown =>
    (node.class ?? node.items ?? node.overlay) ||
    (node.properties ?? node.additionalProperties ?? node.patternProperties) ||
    unions.some((union) => union === node.anyOf || union === node.oneOf);
  return Model.ofAll(model.nodes.filter(isShaping));
}

/** A class is not read for this, so it may still lack what its constructor needs. */
export function typeOf(source: ModelSource | undefined): TypeId {
  if (typeof source === 'function' && !('~standard' in source)) return source as Class;
  const model = modelOf(source);
  return model.class ?? primitiveOf(model) ?? shapeOf(model);
}

/** What to call a type in a message. */
export function nameOf(type: TypeId): string {
  if (typeof type === 'function') return type.name;
  return type.options.label ?? `{ ${type.keys.slice(0, 5).join(', ')} }`;
}

export function isSubclass(type: unknown, base: unknown): boolean {
  if (typeof base !== 'function') return false;
  return type === base || (type as Class)?.prototype instanceof base;
}

/** @internal */
export function isCollectionType({ type, class: own }: Model): boolean {
  return type === 'array' || isSubclass(own, Set) || isSubclass(own, Map);
}

/** @internal Whether a model leaves the type to the value. */
export function isUntyped({ type }: Model): boolean {
  return type === 'any' || type === 'null' || type === 'never';
}

/** @internal The branches of each union. "X or null" is just X, and so is none. */
export function unionsOf({ nodes }: Model): (readonly SchemaNode[])[] {
  return nodes
    .flatMap((node) => [node.anyOf ?? [], node.oneOf ?? []])
    .filter((union) => union.length > 0 && !nodes.some((node) => node.settles === union));
}
