import type { Data } from './data.js';
import { FormtieError, messageOf } from './formtie-error.js';
import type { Kind } from './options.js';
import type { Part } from './part.js';
import { readJsonSchema } from './read-json-schema.js';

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

const KINDS: Record<string, Kind | undefined> = { date: 'date', bigint: 'bigint', file: 'file' };

/** Marks the types that JSON lacks. The libraries differ in how they let us. */
function tag(type: unknown, schema: Data): Data {
  const kind = KINDS[String(type).toLowerCase()];
  if (!kind) return schema;
  delete schema.type;
  return Object.assign(schema, { 'x-tie': { ...(schema['x-tie'] as Data), kind } });
}

const LIBRARY_OPTIONS: Record<string, Data | undefined> = {
  zod: {
    unrepresentable: 'any',
    override: (at: { zodSchema: { _zod: { def: Data } }; jsonSchema: Data }) =>
      tag(at.zodSchema._zod.def.type, at.jsonSchema),
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema: (at: { valibotSchema: Data; jsonSchema: Data }) =>
      tag(at.valibotSchema.type, at.jsonSchema),
  },
  arktype: {
    fallback: {
      default: (at: { code: string; domain?: string; proto?: { name: string }; base: Data }) =>
        tag(at.domain ?? at.proto?.name ?? at.code, at.base),
    },
  },
};

export function readStandardSchema(standard: StandardSchema): Part {
  const { vendor, jsonSchema } = standard['~standard'];
  if (!jsonSchema) {
    const message = `This ${vendor} schema can't give its shape. Use Zod 4.2 or ArkType 2.1.28 or later, or wrap a Valibot schema in toStandardJsonSchema().`;
    throw new FormtieError('bad-model', message);
  }
  let shape: unknown;
  try {
    shape = jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] });
  } catch (cause) {
    const message = `This ${vendor} schema can't give its shape: ${messageOf(cause)}`;
    throw new FormtieError('bad-model', message, { cause });
  }
  return { allOf: [readJsonSchema(shape, {}, true)], standard };
}
