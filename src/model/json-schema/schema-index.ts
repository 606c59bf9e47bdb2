import { FormtieError } from '../errors/formtie-error.js';
import { isObject, type Data } from '../values/data.js';
import { isApiDocument, schemasIn } from './subschemas.js';

/** A schema with an address of its own, which the references inside it start from. */
export interface Resource {
  uri: string;
  /** 4, 6, 7, 2019 or 2020; 0 where none is declared. */
  draft: number;
  /** `$recursiveAnchor` is the one with the empty name. */
  dynamicAnchors: Map<string, Data>;
}

/** Thrown for a reference to a document that was not supplied. */
export class MissingDocument extends FormtieError {
  constructor(readonly uri: string) {
    super(
      'dangling-ref',
      `A $ref needs the document ${uri}. Nothing is fetched unasked: supply it through the form's resolveRef.`,
    );
  }
}

/** The schemas that are being read, and the addresses that they go by. */
export class SchemaIndex {
  readonly #byUri = new Map<string, unknown>();
  readonly #resources = new Map<Data, Resource>();

  /** `documents` has `undefined` for one that was asked for in vain, and is absent if there is nobody to ask. */
  constructor(
    readonly root: unknown,
    base: string,
    readonly documents?: ReadonlyMap<string, unknown>,
  ) {
    this.addDocument(root, base, 0);
  }

  resourceOf(schema: Data): Resource {
    return this.#resources.get(schema)!;
  }

  /** A schema with some keywords changed, whose references mean what the original's do. */
  copy(schema: Data, changes: Data): Data {
    const copy = { ...schema, ...changes };
    this.#resources.set(copy, this.resourceOf(schema));
    this.#addInner(copy, 0);
    return copy;
  }

  /** Indexes a new schema, whose references mean what they would in a known one. */
  adopt<Schema>(known: Data, schema: Schema): Schema {
    this.#add(schema, this.resourceOf(known), 0);
    return schema;
  }

  /** The schema or the document at an address. */
  at(uri: string): unknown {
    return this.#byUri.get(uri);
  }

  addDocument(schema: unknown, base: string, draft: number): void {
    const [uri] = locate('', base);
    this.#byUri.set(uri, schema);
    this.#add(schema, { uri, draft, dynamicAnchors: new Map() }, 0);
  }

  #add(schema: unknown, outer: Resource, depth: number): void {
    if (!isObject(schema) || this.#resources.has(schema)) return;
    const declared = schema.$schema && /draft[-/]0?(\d+)/.exec(String(schema.$schema))?.[1];
    const draft = declared ? Number(declared) : outer.draft;
    let resource = draft === outer.draft ? outer : { ...outer, draft };
    const id = schema.$id ?? (draft <= 4 ? schema.id : undefined);
    if (typeof id === 'string' && !(depth && ignoresSiblings(schema, draft))) {
      const [uri, fragment] = locate(id, outer.uri);
      if (uri !== outer.uri) resource = { uri, draft, dynamicAnchors: new Map() };
      const address = fragment ? `${uri}#${fragment}` : uri;
      if (!this.#byUri.has(address)) this.#byUri.set(address, schema);
      if (!this.#byUri.has(uri)) this.#byUri.set(uri, schema);
    }
    this.#resources.set(schema, resource);

    for (const anchor of [schema.$anchor, schema.$dynamicAnchor]) {
      if (typeof anchor === 'string') this.#byUri.set(`${resource.uri}#${anchor}`, schema);
    }
    const dynamic = schema.$recursiveAnchor === true ? '' : schema.$dynamicAnchor;
    if (typeof dynamic === 'string') resource.dynamicAnchors.set(dynamic, schema);
    if (!isApiDocument(schema)) this.#addInner(schema, depth);
  }

  #addInner(schema: Data, depth: number): void {
    const resource = this.resourceOf(schema);
    for (const inner of schemasIn(schema, depth)) this.#add(inner, resource, depth + 1);
  }
}

/** Up to draft 7, a `$ref` replaces the schema that it stands in. */
export function ignoresSiblings(schema: Data, draft: number): boolean {
  return typeof schema.$ref === 'string' && draft > 0 && draft <= 7;
}

export function decodeFragment(fragment: string): string {
  return fragment.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
}

export function locate(ref: string, base: string): [uri: string, fragment: string] {
  try {
    const [address = '', ...rest] = ref.split('#');
    const fragment = decodeFragment(rest.join('#'));
    // Nothing is relative to the likes of `about:blank` and `urn:…`.
    const from = /^[^/]+:\//.test(base) ? base : 'file:///';
    return [address ? new URL(address, from).href : base.split('#')[0]!, fragment];
  } catch (cause) {
    throw new FormtieError('bad-schema', `"${ref}" is not a valid address in a schema.`, { cause });
  }
}
