import type { Choice, FieldOptions, Kind } from './options.js';
import type { StandardSchema } from './readers/standard-schema/standard-schema.js';
import type { Class } from './values/data.js';

/**
 * One statement about a value, whatever it was read from. It is a JSON Schema 2020-12 whose
 * references are direct links, so the validator takes it as it is, plus what a schema can't say.
 */
export interface SchemaNode extends Omit<FieldOptions, 'type' | 'required' | 'items'> {
  type?: readonly string[];
  required?: readonly string[];
  properties?: Record<string, SchemaNode>;
  patternProperties?: Record<string, SchemaNode>;
  additionalProperties?: SchemaNode;
  unevaluatedProperties?: SchemaNode;
  propertyNames?: SchemaNode;
  dependentSchemas?: Record<string, SchemaNode>;
  prefixItems?: readonly SchemaNode[];
  items?: SchemaNode;
  unevaluatedItems?: SchemaNode;
  contains?: SchemaNode;
  minContains?: number;
  maxContains?: number;
  allOf?: readonly SchemaNode[];
  anyOf?: readonly SchemaNode[];
  oneOf?: readonly SchemaNode[];
  not?: SchemaNode;
  if?: SchemaNode;
  then?: SchemaNode;
  else?: SchemaNode;

  /** A JavaScript type. It replaces whatever earlier nodes say of the type. */
  kind?: Kind;
  class?: Class;
  /** The node of a nested class, read on first use so that classes can refer to one another. */
  link?: () => SchemaNode;
  /** The `required` option: present, and not blank either. */
  mandatory?: boolean;
  nullable?: boolean;
  /** From a class or a sample, where `''` stands for "nothing entered". */
  native?: boolean;
  /** A class member that starts with a value, and so may not be `undefined`. */
  definite?: boolean;
  /** A getter without a setter. */
  computed?: boolean;
  /** The type is that of the value found there. */
  infer?: boolean;
  /** Keys that turn up later are inferred too. */
  sampled?: boolean;
  /** Names the `@field` whose type nothing tells, unless `describe()` does. */
  untyped?: string;
  /** What `describe()` adds to the member at a key. */
  overlay?: (key: string | number) => SchemaNode[];
  /** The keys of `properties` in the author's order. */
  listed?: readonly string[];
  /** The members to show, in order. */
  only?: readonly string[];
  /** A `$ref` as it was written. */
  ref?: string;
  /** The name of the definition that it points to. */
  definition?: string;
  /** A key that must be absent, by a `not` that stands beside this node. */
  forbids?: string;
  /** The union that this node answers by standing for one of its branches. */
  settles?: readonly SchemaNode[];
  /** The schema whose own `validate` gives the issues. */
  standard?: StandardSchema;
  /**
   * The number may also be its digits in a string. `type` and the limits are the number's, and
   * this says what a new value is stored as.
   */
  numeral?: 'number' | 'text';
  /** Makes the default anew for each value. `default` is then just one of its results. */
  makeDefault?: () => unknown;
  /** The values of `enum`, with their labels. */
  namedValues?: Choice[];
  /** The body of a PATCH: a new value has only what is constant. */
  sparse?: boolean;
  /** The string holds a file. */
  encoding?: 'data-url' | 'base64';
  /** This node's `description` is Markdown. */
  markdown?: boolean;
  /** Derived from a Standard Schema: it gives shape and wording, but no verdict. */
  advisory?: boolean;
}

export const NEVER: SchemaNode = { not: {}, kind: 'never' };
/** In place of `NEVER` where another name would do, by `patternProperties`. */
export const MISNAMED: SchemaNode = { ...NEVER };
export const ANYTHING: SchemaNode = {};
export const INFERRED: SchemaNode = { infer: true, native: true };

/** A map for `properties`, in which `__proto__` and `constructor` are keys like any other. */
export function nodesByKey(
  entries: Iterable<readonly [string, SchemaNode]> = [],
): Record<string, SchemaNode> {
  const nodes = Object.create(null) as Record<string, SchemaNode>;
  for (const [key, node] of entries) nodes[key] = node;
  return nodes;
}

/** The values that a node's `const` or `enum` allows. */
export function valuesOf(node: SchemaNode): readonly unknown[] | undefined {
  return node.const === undefined ? node.enum : [node.const];
}

/** The branches of a node's `anyOf`, and those of its `oneOf`. */
export function unionsOf({ anyOf, oneOf }: SchemaNode): readonly (readonly SchemaNode[])[] {
  return [anyOf, oneOf].filter((branches) => branches !== undefined);
}

/** The nodes that a node includes, or may include by a branch or a condition. */
export function alternativesOf(node: SchemaNode): SchemaNode[] {
  const { link, allOf, anyOf, oneOf, then, else: otherwise, dependentSchemas } = node;

  return [link?.(), allOf, anyOf, oneOf, then, otherwise, Object.values(dependentSchemas ?? {})]
    .flat()
    .filter((inner) => inner !== undefined);
}

/** The nodes that are asked about the same value as this one. */
export function consultedBy(node: SchemaNode): SchemaNode[] {
  return alternativesOf(node).concat(node.not ?? [], node.if ?? []);
}

/** The keys that these nodes name, in any branch. */
export function possibleKeys(roots: readonly SchemaNode[]): string[] {
  return expand(roots).flatMap((node) => Object.keys(node.properties ?? {}));
}

/** The nodes with every branch and condition that might ever apply. */
export function expand(
  roots: readonly SchemaNode[],
  inside: (node: SchemaNode) => readonly SchemaNode[] = alternativesOf,
): SchemaNode[] {
  const nodes = new Set(roots);
  for (const node of nodes) for (const inner of inside(node)) nodes.add(inner);
  return [...nodes];
}

/** A default that a function gives. */
export function madeDefault(make: () => unknown): SchemaNode {
  return { default: make(), makeDefault: make };
}
