import { attempt } from '../../errors/attempt.js';
import { distance } from '../../errors/did-you-mean.js';
import { FormtieError } from '../../errors/formtie-error.js';
import { namedSchemas, resolve } from '../../json-schema/resolve.js';
import {
  decodeFragment,
  MissingDocument,
  type SchemaIndex,
} from '../../json-schema/schema-index.js';
import type { FoundSchema } from '../../json-schema/schema-reader.js';
import { isApiDocument } from '../../json-schema/subschemas.js';
import { isObject, type Data } from '../../values/data.js';
import { pointerSteps, pointerTo } from '../../values/path.js';
import { bodyOf, contentOf, operationsOf } from './operations.js';

const MOST_CHOICES = 8;

/** Finds the schema that a fragment names: by an `operationId`, a JSON Pointer or an anchor. */
export function findSchema(index: SchemaIndex, given = ''): FoundSchema {
  const root = index.root as Data;
  const isApi = isApiDocument(root);
  // A document that code holds says in its `$ref` what the address would.
  const fragment = decodeFragment(given || String(root.$ref ?? '').replace(/^#/, ''));
  const { schema, steps } = (isApi && operationAt(fragment, index)) || schemaAt(fragment, index);
  if (!isApi) return { schema };
  const isPatch = /^(paths|webhooks)$/.test(steps[0]!) && steps[2] === 'patch';
  return {
    schema: index.adopt(root, { allOf: [schema] }),
    adjust(node, _, isTop) {
      if (node.description) node.markdown = true;
      // The server would take a default in a patch for a change, and sets what is read-only itself.
      if (node.readonly || (isPatch && node.default !== undefined)) node.default = undefined;
      if (isPatch && isTop) node.sparse = true;
    },
  };
}

interface Found {
  schema: unknown;
  steps: string[];
}

function operationAt(fragment: string, index: SchemaIndex): Found | undefined {
  const steps = pointerSteps(fragment);
  const isPointer = fragment.startsWith('/');
  if (!fragment) return undefined;
  for (const operation of operationsOf(index, (path) => !isPointer || path === steps[1])) {
    if (fragment !== (isPointer ? pointerTo(operation.steps) : operation.node.operationId))
      continue;
    const schema = bodyOf(operation, index);
    if (!schema)
      throw unknownFragment(`The operation "#${fragment}" has no request body.`, fragment, index);
    return { schema, steps: operation.steps };
  }
  return undefined;
}

function schemaAt(fragment: string, index: SchemaIndex): Found {
  const root = index.root as Data;
  if (!fragment)
    throw unknownFragment(
      'This document describes an API, so a "#" must say which form to make.',
      '',
      index,
    );
  const steps = pointerSteps(fragment);
  let target: unknown;
  try {
    target = isObject(root) && resolve(index, `#${encodeURIComponent(fragment)}`, root);
  } catch (error) {
    if (error instanceof MissingDocument || (error as FormtieError).code !== 'dangling-ref')
      throw error;
  }
  // The sections of a document hold schemas, but are none.
  const isSection = /^\/(\$defs|definitions|info|(components|paths)(\/[^/]*)?)$/.test(fragment);
  if (isSection || Array.isArray(target) || !(isObject(target) || target === true)) {
    throw unknownFragment(
      `"#${fragment}" names no operation or schema in this document.`,
      fragment,
      index,
    );
  }
  const { content, schema } = target as Data;
  const isHolder = isApiDocument(root) && ((content ?? schema) || steps.at(-1) === 'requestBody');
  return { schema: isHolder ? contentOf(target, root, index) : target, steps };
}

/** An error that lists what the document offers, the nearest first. */
function unknownFragment(reason: string, fragment: string, index: SchemaIndex): FormtieError {
  const [folder, named] = namedSchemas(index.root);
  const operations = isApiDocument(index.root)
    ? [...operationsOf(index, (_, item) => !item.$ref)]
    : [];
  const nameIn = (choice: string): string => choice.split('/').at(-1)!.toLowerCase();
  const choices = operations
    .filter((operation) => attempt(() => bodyOf(operation, index)))
    .map(({ node, steps }) => String(node.operationId ?? pointerTo(steps)))
    .concat(Object.keys(named).map((name) => pointerTo([...folder, name])))
    .map((choice) => ({ choice, edits: fragment ? distance(nameIn(fragment), nameIn(choice)) : 0 }))
    .sort((a, b) => a.edits - b.edits)
    .map(({ choice }) => `#${choice}`);
  const rest = choices.splice(MOST_CHOICES).length;
  const offer = choices.length
    ? ` It offers ${choices.join(', ')}${rest ? ` and ${rest} more` : ''}.`
    : '';
  return new FormtieError('unknown-fragment', reason + offer);
}
