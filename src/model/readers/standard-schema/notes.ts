import { madeDefault, type SchemaNode } from '../../schema-node.js';
import type { Data } from '../../values/data.js';
import { kindNamed, type Visit, type ZodNode } from './json-schema-of.js';

const NOTE = 'x-tie-note';

/** Reads a schema as its library holds it. `note` adds to the node that is read from its JSON Schema. */
type Reader = (
  source: never,
  schema: Data,
  note: (node: SchemaNode) => void,
  messages: Set<unknown>,
) => void;

/** Zod's checks, inclusive and not, and Valibot's actions. */
const LIMITS: Record<string, string | undefined> = {
  'greater_than true': 'minimum',
  'greater_than false': 'exclusiveMinimum',
  'less_than true': 'maximum',
  'less_than false': 'exclusiveMaximum',
  min_value: 'minimum',
  max_value: 'maximum',
};

/** Valibot's formats that refuse what a time input writes, and so are typed as text. */
const WITHOUT_SECONDS: Record<string, string | undefined> = {
  iso_time: 'hh:mm',
  iso_date_time: 'YYYY-MM-DDThh:mm',
};

const zod: Reader = (def: ZodNode['_zod']['def'], schema, note, messages) => {
  if (def.type === 'literal') note(constants(schema, def.values!));
  // It freezes the output, and says nothing of the input.
  if (def.type === 'readonly') delete schema.readOnly;
  // This getter calls the author's function, if there is one.
  if ('defaultValue' in def) note(madeDefault(() => def.defaultValue));
  for (const rule of [def, ...(def.checks ?? []).map(({ _zod }) => _zod.def)]) {
    const { check, inclusive, value, format, error } = rule;
    // Zod leaves the format out where its own differs in precision or offset.
    if (format === 'time' || format === 'url') schema.format = format;
    if (format === 'datetime') schema.format = 'date-time';
    note(limit(LIMITS[[check, inclusive].join(' ')], value));
    // A message that was given as text is kept as a function without parameters.
    if (error?.length === 0) messages.add(error());
  }
};

/** The source is a schema or an action. */
const valibot: Reader = (source: Data, schema, note, messages) => {
  const { type, literal, default: make, requirement, message } = source;
  messages.add(message);
  if (typeof make === 'function') note(madeDefault(make as () => unknown));
  if (type === 'mime_type') note({ accept: String(requirement) });
  if (type === 'max_size') note({ maxSize: requirement as number });
  note({ ...constants(schema, [literal]), ...limit(LIMITS[String(type)], requirement) });
  const placeholder = WITHOUT_SECONDS[String(type)];
  if (!placeholder) return;
  delete schema.format;
  note({ placeholder, pattern: (requirement as RegExp).source });
};

const arktype: Reader = ({ after, before, unit }: Data, schema, note) =>
  note({ ...limit('minimum', after), ...limit('maximum', before), ...constants(schema, [unit]) });

const READERS: Record<string, Reader | undefined> = { zod, valibot, arktype };

function limit(keyword: string | undefined, value: unknown): SchemaNode {
  const isForeign = value instanceof Date || typeof value === 'bigint';
  return keyword && isForeign ? { [keyword]: value } : {};
}

function constants(schema: Data, values: unknown[]): SchemaNode {
  if (!values.some((value) => typeof value === 'bigint')) return {};
  for (const keyword of ['type', 'const', 'enum']) delete schema[keyword];
  return { kind: 'bigint', enum: values };
}

/** What a library knows and JSON can't say. A library may copy its result, so a schema holds only a number. */
export class Notes {
  /** The messages that the author wrote. */
  readonly messages = new Set<unknown>();
  readonly #nodes: SchemaNode[] = [];

  constructor(readonly vendor: string) {}

  readonly visit: Visit = (schema, type, source) => {
    const note = (node: SchemaNode): void => {
      if (!Object.keys(node).length) return;
      schema[NOTE] = this.#nodes.push({ ...this.of(schema), ...node }) - 1;
    };
    const kind = kindNamed(type);
    if (kind) note({ kind });
    // Zod's own words for a file are read as a quirk, with its limits.
    if (kind && schema.format !== 'binary') delete schema.type;
    READERS[this.vendor]!(source, schema, note, this.messages);
  };

  of(schema: Data): SchemaNode | undefined {
    return this.#nodes[schema[NOTE] as number];
  }
}
