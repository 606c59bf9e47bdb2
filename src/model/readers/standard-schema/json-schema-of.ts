import { FormtieError, messageOf } from '../../errors/formtie-error.js';
import type { Kind } from '../../options.js';
import type { Data } from '../../values/data.js';
import type { StandardSchema } from './standard-schema.js';

/** Meets each schema as a library writes it, with the library's name for its type and its own node. */
export type Visit = (schema: Data, type: unknown, node: never) => void;

export interface ZodNode {
  _zod: {
    def: Data & { checks?: ZodNode[]; error?: () => unknown; values?: unknown[] };
    bag: { Class?: { name: string } };
  };
}

/** By vendor, what gives a schema its JSON Schema. */
const REMEDIES: Record<string, string | undefined> = {
  zod: 'Use Zod 4.2 or later. With zod/mini, give z.toJSONSchema(schema).',
  valibot: 'Wrap it in toStandardJsonSchema() from @valibot/to-json-schema.',
  arktype: 'Use ArkType 2.1.28 or later.',
  effect: 'Wrap it in Schema.toStandardJSONSchemaV1() too.',
};

/** The kind for a library's name of a type that JSON lacks. */
export function kindNamed(type: unknown): Kind | undefined {
  const kind = String(type).toLowerCase().replace('blob', 'file');
  return /^(date|bigint|file)$/.test(kind) ? (kind as Kind) : undefined;
}

/** By vendor, the options that make a library go on where JSON has no words. */
function hooksOf(visit: Visit): Record<string, Data | undefined> {
  const visited = (schema: Data, type: unknown, node: unknown): Data => {
    visit(schema, type, node as never);
    return schema;
  };
  return {
    zod: {
      unrepresentable: 'any',
      override: ({ zodSchema: { _zod }, jsonSchema }: { zodSchema: ZodNode; jsonSchema: Data }) =>
        visited(jsonSchema, _zod.bag.Class?.name ?? _zod.def.type, _zod.def),
    },
    valibot: {
      errorMode: 'ignore',
      overrideSchema: ({ valibotSchema: node, jsonSchema }: Record<string, Data>) =>
        visited(jsonSchema!, (node!.class as Data | undefined)?.name ?? node!.type, node),
      overrideAction: ({ valibotAction, jsonSchema }: Record<string, Data>) =>
        visited(jsonSchema!, undefined, valibotAction),
    },
    arktype: {
      fallback: {
        // The value itself is found later.
        defaultValue: () => null,
        default: (at: Data & { base: Data; proto?: { name: string } }) =>
          visited(at.base, at.domain ?? at.proto?.name ?? at.code, at),
      },
    },
  };
}

/** Asks a Standard Schema for its JSON Schema. */
export function jsonSchemaOf(source: StandardSchema, visit: Visit): unknown {
  const { vendor, jsonSchema } = source['~standard'];
  const reason = `This ${vendor} schema can't give its shape`;
  if (!jsonSchema) {
    const remedy = REMEDIES[vendor] ?? 'Convert it to a JSON Schema.';
    throw new FormtieError('bad-model', `${reason}. ${remedy}`);
  }
  try {
    return jsonSchema.input({ target: 'draft-2020-12', libraryOptions: hooksOf(visit)[vendor] });
  } catch (cause) {
    throw new FormtieError('bad-model', `${reason}: ${messageOf(cause)}`, { cause });
  }
}
