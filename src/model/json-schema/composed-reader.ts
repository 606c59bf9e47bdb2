import { toFormtieError } from '../errors/formtie-error.js';
import { overLimit } from '../errors/limits.js';
import { hasOffers, need } from '../features.js';
import type { Part } from '../part.js';
import { joined, type Steps } from '../sources/steps.js';
import type { Data } from '../values/data.js';
import { withAllowance } from './allowance.js';
import { dropRefusedDefault } from './defaults.js';
import { checkExpansion } from './expansion.js';
import { impliedBy, referredTo } from './inclusions.js';
import { ignoresSiblings, MissingDocument, SchemaIndex } from './schema-index.js';
import { annotated, partOf, readKeywords, type Link, type SchemaContext } from './schema-reader.js';
import { separateLabels } from './sibling-labels.js';
import { isApiDocument } from './subschemas.js';

/** @internal */
declare module '../features.js' {
  interface Feature {
    /** Gives a schema in plain JSON Schema, where its generator has habits of its own. */
    rewrite?(schema: Data, index: SchemaIndex): Data;
    /** Finds the schema to read in a larger document. */
    enter?(index: SchemaIndex, fragment?: string): Entry;
    /** Adds to a part what JSON Schema has no word for, once all parts are read. */
    amend?(schema: Data, part: Part, index: SchemaIndex): void;
  }
}

const MAX_DOCUMENTS = 1000;

/** Where reading starts. */
export interface Entry extends Pick<SchemaContext, 'adjust'> {
  schema: unknown;
}

/** What `$dynamicRef`s mean on the way to a schema, and the parts read under that meaning. */
interface Scope {
  anchors: ReadonlyMap<string, Data>;
  parts: Map<Data, Part>;
}

/** Reads a schema with all that it refers to, in this document and in others. */
export function* readComposed(root: unknown, context: SchemaContext): Steps<Part> {
  const { base = 'file:///', ask, advisory, fragment } = context;
  const documents = new Map<string, unknown>();
  const index = new SchemaIndex(root, base, ask && documents);
  const rewritten = new Map<Part, Data>();
  // A queue, since a chain of references can be longer than the stack is deep.
  const queue: [schema: Data, part: Part, scope: Scope, name?: string][] = [];

  const linkIn =
    (outer: Scope): Link =>
    (schema, name) => {
      const own = index.resourceOf(schema as Data)?.dynamicAnchors;
      const scope =
        own?.size && [...own.keys()].some((anchor) => !outer.anchors.has(anchor))
          ? { anchors: new Map([...own, ...outer.anchors]), parts: new Map<Data, Part>() }
          : outer;
      return partOf(schema, scope.parts, (met, part) => queue.push([met, part, scope, name]));
    };

  function read(written: Data, target: Part, scope: Scope, name?: string): Part {
    const schema = joined('rewrite')?.(written, index) ?? written;
    rewritten.set(target, schema);
    const link = linkIn(scope);
    let included = referredTo(schema, written, { index, anchors: scope.anchors, link });
    let part: Part = {};
    if (!ignoresSiblings(schema, index.resourceOf(schema).draft)) {
      part = readKeywords(schema, link);
      included = included.concat(part.allOf ?? [], impliedBy(schema, link));
    }
    if (included.length) part.allOf = included;
    if (advisory) part.advisory = true;
    return annotated(part, schema, name);
  }

  /** Takes a step, and again after fetching any feature or document that it turns out to lack. */
  function* patiently<T>(step: () => T, name?: string): Steps<T> {
    for (;;) {
      let lacking: Promise<unknown> | undefined;
      try {
        const result = step();
        if (!(lacking = lackingFeatures())) return result;
      } catch (error) {
        lacking = lackingFeatures() ?? lackingDocument(error);
        if (!lacking && error instanceof MissingDocument) throw error;
        if (!lacking) throw toFormtieError(error, 'bad-schema', name ? [name] : []);
      }
      yield lacking;
    }
  }

  function lackingFeatures(): Promise<unknown> | undefined {
    const news = hasOffers() && index.takeNews();
    return news && news.length ? need('schemas', news) : undefined;
  }

  function lackingDocument(error: unknown): Promise<unknown> | undefined {
    if (!(error instanceof MissingDocument) || documents.has(error.uri)) return undefined;
    if (documents.size === MAX_DOCUMENTS) {
      throw overLimit('documents behind one schema', MAX_DOCUMENTS);
    }
    return ask?.(error.uri).then((found) => documents.set(error.uri, found));
  }

  let entry: Entry = { schema: root, adjust: context.adjust };
  if (fragment || isApiDocument(root))
    entry = yield* patiently(() => joined('enter')!(index, fragment));
  yield lackingFeatures();
  const top = linkIn({ anchors: new Map(), parts: new Map() })(entry.schema);
  for (const [written, part, scope, name] of queue)
    Object.assign(part, yield* patiently(() => read(written, part, scope, name), name));
  checkExpansion([...rewritten.keys()]);
  const amend = joined('amend');
  rewritten.forEach((schema, part) => amend?.(schema, part, index));
  rewritten.forEach((schema, part) => entry.adjust?.(part, schema, part === top));
  for (const part of rewritten.keys()) {
    withAllowance(1000, () => dropRefusedDefault(part));
    separateLabels(part);
  }
  return top;
}
