import { FormtieError, toFormtieError } from '../errors/formtie-error.js';
import { MAX_FIELDS, overLimit } from '../errors/limits.js';
import { loadFeatures } from '../features.js';
import { MissingReaders, readers } from '../lazy-readers.js';
import type { Resumable } from '../resumable.js';
import { ANYTHING, NEVER, type SchemaNode } from '../schema-node.js';
import { isObject, type Data } from '../values/data.js';
import { remember } from '../values/remember.js';
import { withAllowance } from './allowance.js';
import { dropRefusedDefault } from './defaults.js';
import { checkExpansion } from './expansion.js';
import { impliedBy, referredTo } from './references.js';
import { ignoresSiblings, MissingDocument, SchemaIndex } from './schema-index.js';
import { annotated, isPlain, readKeywords, type Link } from './schema-keywords.js';
import { separateLabels } from './sibling-labels.js';
import { isApiDocument } from './subschemas.js';

const MAX_DOCUMENTS = 1000;

/** Where a schema came from, and what it may refer to. */
export interface SchemaContext {
  base?: string;
  /** Gives the document at an address, or `undefined`. */
  ask?: (uri: string) => Promise<unknown>;
  /** The schema gives shape and wording, but no verdict. */
  advisory?: boolean;
  /** Names the schema to read: a JSON Pointer, an anchor or an `operationId`. */
  fragment?: string;
  /** Changes each node, by what is known of where the schema came from. */
  adjust?: (node: SchemaNode, schema: Data, isTop: boolean) => void;
}

/** The schema to read in a document. */
export interface FoundSchema extends Pick<SchemaContext, 'adjust'> {
  schema: unknown;
}

/** What `$dynamicRef`s mean on the way to a schema, and the nodes read under that meaning. */
interface Scope {
  anchors: ReadonlyMap<string, Data>;
  nodes: Map<Data, SchemaNode>;
}

/** Reads a JSON Schema of any draft, and all that it refers to, into linked nodes. The schema is left untouched. */
export function* readSchema(root: unknown, context: SchemaContext = {}): Resumable<SchemaNode> {
  const { base = 'file:///', ask, advisory, fragment } = context;
  const documents = new Map<string, unknown>();
  const index = new SchemaIndex(root, base, ask && documents);
  /** For each node, its schema after any rewriting. */
  const schemas = new Map<SchemaNode, Data>();
  const rewritten = new Set<SchemaNode>();
  // A queue, since a chain of references can be longer than the stack is deep.
  const queue: [schema: Data, node: SchemaNode, scope: Scope, name?: string][] = [];

  function linkIn(outer: Scope): Link {
    return (schema, name) => {
      if (typeof schema === 'boolean') return schema ? ANYTHING : NEVER;
      if (!isObject(schema) || Array.isArray(schema)) {
        const message = `A schema is an object or a boolean, not ${JSON.stringify(schema)}.`;
        throw new FormtieError('bad-schema', message);
      }
      const scope = scopeWith(outer, index.resourceOf(schema)?.dynamicAnchors);
      return remember(scope.nodes, schema, () => {
        const node = {};
        if (queue.push([schema, node, scope, name]) > 10 * MAX_FIELDS)
          throw overLimit('subschemas', 10 * MAX_FIELDS);
        return node;
      });
    };
  }

  function read(written: Data, target: SchemaNode, scope: Scope, name?: string): SchemaNode {
    const schema = isPlain(written) ? written : readers().rewrite(written, index);
    schemas.set(target, schema);
    if (schema !== written) rewritten.add(target);
    const link = linkIn(scope);
    let included = referredTo(schema, written, { index, anchors: scope.anchors, link });
    let node: SchemaNode = {};
    if (!ignoresSiblings(schema, index.resourceOf(schema).draft)) {
      node = readKeywords(schema, link);
      included = included.concat(node.allOf ?? [], impliedBy(schema, link));
    }
    if (included.length) node.allOf = included;
    if (advisory) node.advisory = true;
    return annotated(node, schema, name);
  }

  /** Takes a step, and again after loading the readers or a document that it turns out to need. */
  function* retrying<T>(step: () => T, name?: string): Resumable<T> {
    for (;;) {
      try {
        return step();
      } catch (error) {
        const loading = loadFor(error);
        if (loading) yield loading;
        else if (error instanceof MissingDocument) throw error;
        else throw toFormtieError(error, 'bad-schema', name ? [name] : []);
      }
    }
  }

  function loadFor(error: unknown): Promise<unknown> | undefined {
    if (error instanceof MissingReaders) return loadFeatures(['reader']);
    if (!(error instanceof MissingDocument) || documents.has(error.uri)) return undefined;
    if (documents.size === MAX_DOCUMENTS)
      throw overLimit('documents behind one schema', MAX_DOCUMENTS);
    return ask?.(error.uri).then((found) => documents.set(error.uri, found));
  }

  let found: FoundSchema = { schema: root, adjust: context.adjust };
  if (fragment || isApiDocument(root))
    found = yield* retrying(() => readers().findSchema(index, fragment));
  const top = linkIn({ anchors: new Map(), nodes: new Map() })(found.schema);
  for (const [written, node, scope, name] of queue)
    Object.assign(node, yield* retrying(() => read(written, node, scope, name), name));

  checkExpansion([...schemas.keys()]);
  for (const node of rewritten) readers().amend(schemas.get(node)!, node, index);
  schemas.forEach((schema, node) => found.adjust?.(node, schema, node === top));
  for (const node of schemas.keys()) {
    withAllowance(1000, () => dropRefusedDefault(node));
    separateLabels(node);
  }
  return top;
}

/** The scope inside a resource with these dynamic anchors. An outer anchor of the same name wins. */
function scopeWith(outer: Scope, anchors: ReadonlyMap<string, Data> = new Map()): Scope {
  if ([...anchors.keys()].every((anchor) => outer.anchors.has(anchor))) return outer;
  return { anchors: new Map([...anchors, ...outer.anchors]), nodes: new Map() };
}
