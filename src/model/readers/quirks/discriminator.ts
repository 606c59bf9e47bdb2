import { namedSchemas, resolve } from '../../json-schema/resolve.js';
import type { SchemaIndex } from '../../json-schema/schema-index.js';
import type { SchemaNode } from '../../schema-node.js';
import { isObject, type Data } from '../../values/data.js';
import { pointerTo } from '../../values/path.js';
import { unionIn, type Changes } from './quirk.js';
import { isExtendedBy, nameIn, tagBranches } from './tags.js';

function following(index: SchemaIndex): (schema: Data) => unknown {
  return (schema) => typeof schema.$ref === 'string' && resolve(index, schema.$ref, schema);
}

/** Gives each branch of a schema's node its tags. */
export function addTags(schema: Data, node: SchemaNode, index: SchemaIndex): void {
  // `nullable` has wrapped the node in a union of its own.
  tagBranches(schema, schema.nullable === true ? node.anyOf![0]! : node, following(index));
}

/** The schemas that extend a base with a discriminator, and the references by which they do. */
interface Family {
  branches: Data[];
  references: Set<unknown>;
}

/** By the base's `discriminator` or its `properties`, which every copy of it shares. */
const families = new WeakMap<object, Family>();

function familyOf(base: Data, { root }: SchemaIndex): Family | undefined {
  const { discriminator, properties } = base;
  const identity = isObject(discriminator) ? discriminator : properties;
  if (!discriminator || !isObject(identity) || unionIn(base)[1].length) return undefined;
  if (families.has(identity)) return families.get(identity);

  const [folder, named] = namedSchemas(root);
  const entries = Object.entries(named).filter(([, one]) => isObject(one)) as [string, Data][];
  const [name] =
    entries.find(([, one]) => one.discriminator === identity || one.properties === identity) ?? [];
  const names = new Set([name]);
  const references = new Set<unknown>();
  for (const parent of names) {
    for (const [child, { allOf }] of entries) {
      const reference = [allOf as Data]
        .flat()
        .find((one) => one?.$ref && nameIn(one.$ref) === parent);
      if (!reference) continue;
      names.add(child);
      references.add(reference);
    }
  }

  const { propertyName: key = discriminator, mapping } = Object(discriminator) as Data;
  const mapped = Object.entries(mapping ?? {}).map(([tag, to]) => [tag, String(to)] as const);
  const refs = new Map<unknown, string>();
  for (const to of [...mapped.map(([, to]) => to), ...names]) {
    if (!to || nameIn(to) === name || refs.has(nameIn(to))) continue;
    refs.set(nameIn(to), Object.hasOwn(named, to) ? `#${pointerTo([...folder, to])}` : to);
  }
  const branches: Data[] = [...refs.values()].map(($ref) => ({ $ref }));
  // The base is one of the kinds too, unless a mapping leaves it out.
  const ownTags = mapping
    ? mapped.flatMap(([tag, to]) => (nameIn(to) === name ? tag : []))
    : [name];
  if (branches.length && ownTags.length) {
    branches.push({ properties: { [String(key)]: { enum: ownTags } }, required: [key] });
  }
  return families.set(identity, { branches, references }).get(identity);
}

/** A discriminator on a base makes it the union of the schemas that extend it. */
export function subtypes(schema: Data, index: SchemaIndex): Changes | false {
  const oneOf = familyOf(schema, index)?.branches;
  const { discriminator: stated } = schema;
  // Swagger 2.0 gives just the member's name.
  const discriminator = isObject(stated) ? stated : { propertyName: stated };
  return Boolean(oneOf?.length) && { oneOf, discriminator };
}

/** A branch that extends its own union means the members in common, not the choice over again. */
export function baseFor(reference: Data, base: Data, index: SchemaIndex): Data {
  if (!base.discriminator) return base;
  const isExtended =
    familyOf(base, index)?.references.has(reference) ||
    isExtendedBy(reference, index.copy(base, subtypes(base, index) || {}), following(index));
  const common = { oneOf: undefined, anyOf: undefined, discriminator: undefined };
  return isExtended ? index.copy(base, common) : base;
}
