import { FormtieError } from '../errors/formtie-error.js';
import { isObject, readKey, type Data } from '../values/data.js';
import { pointerSteps } from '../values/path.js';
import { locate, MissingDocument, type SchemaIndex } from './schema-index.js';
import { isApiDocument } from './subschemas.js';

const META_SCHEMA = /^https?:\/\/json-schema\.org\/(draft[-/][^/]+\/)?(schema|meta\/[\w-]+)$/;

/** The API documents whose named schemas have been looked through. */
const searched = new WeakSet<SchemaIndex>();

/** What a `$ref` in a schema points to. */
export function resolve(index: SchemaIndex, ref: string, schema: Data): unknown {
  const from = index.resourceOf(schema);
  const [uri, fragment] = locate(ref, from.uri);
  // An API's schemas are looked through only for the sake of an anchor or an `$id`.
  if (
    !searched.has(index) &&
    index.at(/^[^/]/.test(fragment) ? `${uri}#${fragment}` : uri) === undefined
  ) {
    searched.add(index);
    if (isApiDocument(index.root)) index.adopt(index.root, { $defs: namedSchemas(index.root)[1] });
  }
  if (index.at(uri) === undefined) {
    const supplied = index.documents?.get(uri);
    const unasked = index.documents?.has(uri) === false;
    // A schema that holds schemas is common, and needs no more than an editor for any JSON.
    if (supplied === undefined && !unasked && META_SCHEMA.test(uri)) return true;
    if (supplied === undefined) throw new MissingDocument(uri);
    if (!isObject(supplied) && typeof supplied !== 'boolean') {
      throw new FormtieError('bad-schema', `${uri} is not a schema. Give it parsed.`);
    }
    index.addDocument(supplied, uri, from.draft);
  }
  const document = index.at(uri);
  let target = document;
  if (fragment.startsWith('/')) {
    // Schemas often use `id` as a mere name, and still mean pointers from the top.
    target =
      follow(index, document, fragment) ??
      (ref[0] === '#' ? follow(index, index.root, fragment) : undefined);
  } else if (fragment) {
    target = index.at(`${isObject(document) ? index.resourceOf(document).uri : uri}#${fragment}`);
  }
  if (target === undefined) {
    throw new FormtieError(
      'dangling-ref',
      `The $ref "${ref}" points to nothing. Correct it, or add the definition.`,
    );
  }
  return target;
}

function follow(index: SchemaIndex, document: unknown, pointer: string): unknown {
  let target = document;
  let known = document as Data;
  for (const step of pointerSteps(pointer)) {
    if (!isObject(target)) return undefined;
    if (index.resourceOf(target)) known = target;
    target = readKey(target, step);
  }
  // It may lie under a keyword that is not JSON Schema's, such as OpenAPI's `components`.
  return index.adopt(known, target);
}

/** Where a document keeps its named schemas, and those schemas. */
export function namedSchemas(document: unknown): [folder: string[], schemas: Data] {
  const { components, definitions, $defs } = Object(document) as Record<string, Data | undefined>;
  if (components?.schemas) return [['components', 'schemas'], components.schemas as Data];
  return definitions ? [['definitions'], definitions] : [['$defs'], $defs ?? {}];
}
