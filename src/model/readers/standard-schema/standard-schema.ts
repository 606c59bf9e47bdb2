import { readSchema } from '../../json-schema/schema-reader.js';
import { atOnce } from '../../resumable.js';
import { madeDefault, type SchemaNode } from '../../schema-node.js';
import type { Data } from '../../values/data.js';
import { jsonSchemaOf } from './json-schema-of.js';
import { Notes } from './notes.js';

/** What a Standard Schema's `validate` answers. */
export interface StandardResult {
  readonly value?: unknown;
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[]
    | undefined;
}

/** A Zod 4 or ArkType schema, or a Valibot one after `toStandardJsonSchema`. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: Input } | undefined;
    readonly jsonSchema?: {
      readonly input: (options: { target: string; libraryOptions?: Data }) => unknown;
    };
  };
}

/** Reads the shape from the schema's JSON Schema, and keeps the schema itself for the verdict. */
export function readStandardSchema(source: StandardSchema): SchemaNode {
  const { vendor, validate } = source['~standard'];
  const notes = new Notes(vendor);
  const shape = jsonSchemaOf(source, notes.visit);
  // Without a `validate`, the JSON Schema is the judge.
  const advisory = typeof validate === 'function';
  const objects = (vendor === 'arktype' && (source as ArkType).select?.('structure')) || [];
  const adjust = (node: SchemaNode, schema: Data): void => {
    Object.assign(node, notes.of(schema));
    if (node.properties) addArkDefaults(node.properties, objects);
    if (node.properties && vendor === 'effect' && advisory) dropOptionalNulls(node);
  };
  const node = atOnce(readSchema(shape, { advisory, adjust }));
  return advisory ? { allOf: [node], standard: markingStock(source, notes) } : node;
}

interface ArkObject {
  props: { key: string; default?: unknown }[];
}
interface ArkType {
  select?(kind: string): ArkObject[];
}

/** ArkType's JSON Schema has lost what a default was. An object is found again by its keys. */
function addArkDefaults(properties: Record<string, SchemaNode>, objects: ArkObject[]): void {
  const { length } = Object.keys(properties);
  const alike = objects.filter(
    ({ props }) => props.length === length && props.every(({ key }) => key in properties),
  );
  for (const [key, member] of Object.entries(properties)) {
    const given = new Set(alike.map(({ props }) => props.find((one) => one.key === key)!.default));
    given.delete(undefined);
    const [value] = given;
    if (given.size !== 1 || member.default === undefined) continue;
    Object.assign(
      member,
      typeof value === 'function' ? madeDefault(value as () => unknown) : { default: value },
    );
  }
}

/** Effect writes `undefined` as `null`, which its `validate` refuses. */
function dropOptionalNulls({ properties, required }: SchemaNode): void {
  for (const [key, member] of Object.entries(properties!)) {
    const { anyOf } = member;
    const isOptional = !required?.includes(key) && String(anyOf?.at(-1)?.type) === 'null';
    if (isOptional) member.anyOf = anyOf!.slice(0, -1);
  }
}

/** The same schema, whose issues say whether their message is the library's or the author's. */
function markingStock({ '~standard': standard }: StandardSchema, notes: Notes): StandardSchema {
  const { vendor } = standard;
  const mark = (result: StandardResult): StandardResult => {
    if (!result.issues) return result;
    // ArkType's lists are subclasses of Array, which `map` would try to construct.
    const issues = Array.from(result.issues, (issue) => {
      const { message, path, code, type } = issue as typeof issue & Data;
      const stock = !notes.messages.has(message) && IS_STOCK[vendor]?.(issue);
      return { message, path, code: code ?? type, stock };
    });
    return { issues };
  };
  const validate = (value: unknown): StandardResult | Promise<StandardResult> => {
    const result = standard.validate(value);
    return 'then' in result ? result.then(mark) : mark(result);
  };
  return { '~standard': { vendor, validate } };
}

const matching = (pattern: RegExp) => (issue: Data) => pattern.test(String(issue.message));

/** By vendor, whether an issue is in the library's own words, which are written for programmers. */
const IS_STOCK: Record<string, ((issue: Data) => boolean) | undefined> = {
  zod: (issue) =>
    issue.code !== 'custom'
      ? matching(
          /^(Invalid (input|option)|Too (big|small)): expected |^Invalid (string|number): must |^Unrecognized keys?: "|^Invalid discriminator value\. |^Invalid (input|email address|URL|UUID|ISO \w+|IPv\d address)$/,
        )(issue)
      : issue.message === 'Invalid input',
  valibot: ({ message, received }) =>
    /^Invalid [\w -]+: /.test(String(message)) &&
    String(message).endsWith(`eceived ${String(received)}`),
  arktype(issue) {
    const meta = (issue.meta ?? {}) as Data;
    const isOwn = meta.message ?? meta.problem ?? meta.expected ?? issue.code === 'predicate';
    return !isOwn && matching(/(^|\s)must be |\(was .*\)$/s)(issue);
  },
  effect: matching(
    /^Missing key$|^Expected (a value |an integer|a string matching|string|number|boolean|")/,
  ),
};
