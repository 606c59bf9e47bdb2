import type { Choice, FieldOptions, Kind } from './options.js';
import type { StandardSchema } from './standard-schema/standard-schema.js';
import { NONE, type Class } from './values/data.js';

/**
 * One statement about a value, whatever it was read from. It is a JSON Schema 2020-12 whose
 * references are direct links, so the validator takes it as it is, plus what a schema can't say.
 */
export interface Part extends Omit<FieldOptions, 'type' | 'required' | 'items'> {
  type?: readonly string[];
  required?: readonly string[];
  properties?: Record<string, Part>;
  patternProperties?: Record<string, Part>;
  additionalProperties?: Part;
  unevaluatedProperties?: Part;
  propertyNames?: Part;
  dependentSchemas?: Record<string, Part>;
  prefixItems?: readonly Part[];
  items?: Part;
  unevaluatedItems?: Part;
  contains?: Part;
  minContains?: number;
  maxContains?: number;
  allOf?: readonly Part[];
  anyOf?: readonly Part[];
  oneOf?: readonly Part[];
  not?: Part;
  if?: Part;
  then?: Part;
  else?: Part;

  /** A JavaScript type. It replaces whatever earlier parts say of the type. */
  kind?: Kind;
  class?: Class;
  /** The part of a nested class, read on first use so that classes can refer to one another. */
  link?: () => Part;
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
  overlay?: (key: string | number) => Part[];
  /** The keys of `properties` in the author's order. */
  listed?: readonly string[];
  /** The members to show, in order. */
  only?: readonly string[];
  /** The name of the definition that a `$ref` points to. */
  definition?: string;
  /** A key that must be absent, by a `not` that stands beside this part. */
  forbids?: string;
  /** The union that this part answers by standing for one of its branches. */
  settles?: readonly Part[];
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
  /** This part's `description` is Markdown. */
  markdown?: boolean;
  /** Derived from a Standard Schema: it gives shape and wording, but no verdict. */
  advisory?: boolean;
}

export const NEVER: Part = { not: {}, kind: 'never' };
/** In place of `NEVER` where another name would do, by `patternProperties`. */
export const MISNAMED: Part = { ...NEVER };
export const ANYTHING: Part = {};
export const INFERRED: Part = { infer: true, native: true };

/** A map for `properties`, in which `__proto__` and `constructor` are keys like any other. */
export function partsByKey(entries: Iterable<readonly [string, Part]> = []): Record<string, Part> {
  const parts = Object.create(null) as Record<string, Part>;
  for (const [key, part] of entries) parts[key] = part;
  return parts;
}

/** The values that a part's `const` or `enum` allows. */
export function valuesOf(part: Part): readonly unknown[] | undefined {
  return part.const === undefined ? part.enum : [part.const];
}

/** The branches of a part's `anyOf`, and those of its `oneOf`. */
export function unionsOf({ anyOf, oneOf }: Part): readonly (readonly Part[])[] {
  return (anyOf ?? oneOf) ? [anyOf, oneOf].filter((branches) => branches !== undefined) : NONE;
}

/** The parts that a part includes, or may include by a branch or a condition. */
export function alternativesOf(part: Part): Part[] {
  const { link, allOf, anyOf, oneOf, then, else: otherwise, dependentSchemas } = part;
  // Most parts have none, and every part of a schema is asked when it is read.
  if (!(link ?? allOf ?? anyOf ?? oneOf ?? then ?? otherwise ?? dependentSchemas)) return [];
  return [link?.(), allOf, anyOf, oneOf, then, otherwise, Object.values(dependentSchemas ?? {})]
    .flat()
    .filter((inner) => inner !== undefined);
}

/** The parts that are asked about the same value as this one. */
export function consultedBy(part: Part): Part[] {
  return alternativesOf(part).concat(part.not ?? [], part.if ?? []);
}

/** The keys that these parts name, in any branch. */
export function possibleKeys(roots: readonly Part[]): string[] {
  return expand(roots).flatMap((part) => Object.keys(part.properties ?? {}));
}

/** The parts with every branch and condition that might ever apply. */
export function expand(
  roots: readonly Part[],
  inside: (part: Part) => readonly Part[] = alternativesOf,
): Part[] {
  const parts = new Set(roots);
  for (const part of parts) for (const inner of inside(part)) parts.add(inner);
  return [...parts];
}
