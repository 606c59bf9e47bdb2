import { resolve } from '../../json-schema/resolve.js';
import type { SchemaIndex } from '../../json-schema/schema-index.js';
import { isObject, type Data } from '../../values/data.js';

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/;

/** The media types that a form can fill, the best first. A JSON Patch is a list of steps. */
const MEDIA_TYPES = [
  /^application\/json\b(?!-)/,
  /(?<!json-patch)\+json|\*\/\*/,
  /urlencoded/,
  /^multipart/,
  /^/,
];

/** An object of an API document, and the nearest around it whose address the index knows. */
export interface ApiObject {
  node: Data;
  within: Data;
}

export interface Operation extends ApiObject {
  /** The keys that lead to it: `['paths', '/pets', 'post']`. */
  steps: string[];
  pathItem: Data;
}

/** Follows the `$ref`s that may stand for a path, a body or a parameter. */
function follow(start: unknown, within: Data, index: SchemaIndex): ApiObject {
  const seen = new Set<unknown>();
  let node = start;
  while (isObject(node) && typeof node.$ref === 'string' && !seen.has(node)) {
    seen.add(node);
    node = within = resolve(index, node.$ref, within) as Data;
  }
  return { node: isObject(node) ? node : {}, within };
}

/** The operations on the paths that are wanted. Paths in other files come last, as they must be fetched. */
export function* operationsOf(
  index: SchemaIndex,
  isWanted: (path: string, item: Data) => boolean = () => true,
): Generator<Operation> {
  const root = index.root as Record<string, Record<string, Data> | undefined>;
  const paths = ['paths', 'webhooks']
    .flatMap((section) =>
      Object.entries(root[section] ?? {}).map((entry) => [section, ...entry] as const),
    )
    .filter(([, path, item]) => isObject(item) && isWanted(path, item))
    .sort((a, b) => Number('$ref' in a[2]) - Number('$ref' in b[2]));
  for (const [section, path, item] of paths) {
    const { node: pathItem, within } = follow(item, root, index);
    for (const [method, node] of Object.entries(pathItem)) {
      if (METHOD.test(method) && isObject(node))
        yield { node, within, pathItem, steps: [section, path, method] };
    }
  }
}

/** The schema of an operation's request body, if it has one. */
export function bodyOf(
  { node, within, pathItem }: Operation,
  index: SchemaIndex,
): Data | undefined {
  if (node.requestBody) return contentOf(node.requestBody, within, index);
  // Swagger 2.0 has the body, or each of its fields, among the parameters.
  const parameters = [pathItem.parameters ?? [], node.parameters ?? []]
    .flat()
    .map((parameter) => follow(parameter, within, index));
  const body = parameters.findLast((parameter) => parameter.node.in === 'body');
  if (body) return contentOf(body.node, body.within, index);
  const fields = parameters
    .map((parameter) => parameter.node)
    .filter((one) => one.in === 'formData');
  if (!fields.length) return undefined;
  return index.adopt(within, {
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [String(field.name), field])),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
  });
}

/** The schema in a request body, a response, a media type or a parameter. */
export function contentOf(holder: unknown, around: Data, index: SchemaIndex): Data {
  const { node, within } = follow(holder, around, index);
  const content = (node.content ?? {}) as Record<string, Data | null>;
  const [type = ''] = MEDIA_TYPES.flatMap((wanted) =>
    Object.keys(content).filter((one) => wanted.test(one)),
  );
  // A body of another type, with no schema, is the file itself.
  const unstated = /json|\*\/\*|^$/.test(type) ? {} : { type: 'file', contentMediaType: type };
  return index.adopt(within, { allOf: [node.schema ?? content[type]?.schema ?? unstated] });
}
