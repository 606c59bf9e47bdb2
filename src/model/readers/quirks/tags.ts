import { nodesByKey, type SchemaNode } from '../../schema-node.js';
import { isObject, type Data } from '../../values/data.js';
import { unionIn } from './quirk.js';

// OpenAPI tells a union's branches apart by their names, without a `const` in each.

/** Gives what a schema's `$ref` points to, if it has one. */
type Follow = (schema: Data) => unknown;

export const nameIn = (ref: unknown): string => String(ref).split('/').at(-1)!;

function branchesOf(schema: Data): Data[] {
  return isObject(schema.discriminator) ? unionIn(schema)[1] : [];
}

/** A schema, and those that its `allOf` lists. */
function withIncluded(schema: unknown): Data[] {
  return [schema, (schema as Data | undefined)?.allOf].flat().filter(isObject);
}

/** Gives each branch of the node the tags that the schema's `discriminator` implies. */
export function tagBranches(schema: Data, node: SchemaNode, follow: Follow): void {
  const branches = node[unionIn(schema)[0]] as SchemaNode[] | undefined;
  branchesOf(schema).forEach((branch, position) => {
    const target = branches && follow(branch);
    if (!isObject(target)) return;
    const { propertyName, mapping } = schema.discriminator as Data;
    const key = String(propertyName);
    const name = nameIn(branch.$ref);
    const tags = Object.entries(mapping ?? {})
      .filter(([, to]) => to === branch.$ref || to === name)
      .map(([tag]) => tag);
    const statesTag = withIncluded(target).some((inner) => {
      const own = (inner.properties as Record<string, Data> | undefined)?.[key];
      return (own?.const ?? own?.enum) !== undefined;
    });
    if (statesTag && !tags.length) return;
    const implied = target['x-discriminator-value'] ?? target['x-ms-discriminator-value'] ?? name;
    const properties = nodesByKey([[key, { enum: tags.length ? tags : [implied] }]]);
    branches![position] = { allOf: [branches![position]!], properties, required: [key] };
  });
}

/** Whether a reference is that by which a branch extends its own union. It then means the members in common. */
export function isExtendedBy(reference: Data, union: Data, follow: Follow): boolean {
  return branchesOf(union).some((branch) => withIncluded(follow(branch)).includes(reference));
}
