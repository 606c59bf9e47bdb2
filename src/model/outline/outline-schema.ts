import { isExtendedBy, tagBranches } from '../habits/tags.js';
import { checkExpansion } from '../json-schema/expansion.js';
import { NUMERIC_KEYWORDS, readTypes } from '../json-schema/schema-keywords.js';
import { partOf } from '../json-schema/schema-reader.js';
import { APPLICATORS, SCHEMA_MAPS } from '../json-schema/subschemas.js';
import { partsByKey, type Part } from '../part.js';
import { optionsPart } from '../sources/options-part.js';
import { kindNamed } from '../standard-schema/json-schema-of.js';
import { isObject, type Data } from '../values/data.js';
import { remember } from '../values/remember.js';
import { Addresses } from './addresses.js';

/** With the limits, the keywords that give a value's choices or hint at its type. */
const KEPT = /^(enum|const|required|format|pattern)$/;

/** Reads what a JSON Schema of any draft says of types, members and choices. */
export function outlineSchema(root: unknown): Part {
  const addresses = new Addresses(root);
  const ignoresSiblings = /draft-0/.test(String((root as Data).$schema));
  const byScope = new Map<string, Map<Data, Part>>();
  // A queue, since a chain of references can be longer than the stack is deep.
  const queue: [schema: Data, part: Part, scope: string[]][] = [];
  const targetOf = (schema: Data) => schema.$ref && addresses.resolve(schema, schema.$ref);

  function link(schema: unknown, outer: string[]): Part {
    const scope = addresses.enter(schema, outer);
    const parts = remember(byScope, String(scope), () => new Map<Data, Part>());
    return partOf(schema, parts, (...met) => queue.push([...met, scope]));
  }

  function readReference(schema: Data, scope: string[]): Part[] {
    const ref = schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef;
    if (ref === undefined) return [];
    const target = addresses.resolve(schema, ref, schema.$ref ? [] : scope);
    const isBase = isObject(target) && isExtendedBy(schema, target, targetOf);
    const allOf = [link(isBase ? addresses.withoutUnion(target) : target, scope)];
    return [{ allOf, definition: String(ref) }];
  }

  function readKeywords(schema: Data, scope: string[]): Part {
    const read = (inner: unknown): Part => link(inner, scope);
    const kind = kindNamed(schema.type);
    const part: Data = kind ? { kind } : {};
    if (!kind && schema.type && schema.type !== 'any') part.type = readTypes(schema.type);
    for (const [name, value] of Object.entries(schema)) {
      // Draft 3 has `required: true`.
      if (value === undefined || (name === 'required' && !Array.isArray(value))) continue;
      if (KEPT.test(name) || NUMERIC_KEYWORDS.includes(name)) part[name] = value;
      else if (APPLICATORS.includes(name)) {
        const isList = Array.isArray(value) || name.endsWith('Of');
        part[name] = isList ? [value].flat().map(read) : read(value);
      } else if (/^dependen/.test(name)) {
        // Whatever the trigger, these are members that a value may have.
        const others = Object.values(value as Data).map((one) =>
          Array.isArray(one) ? { required: one } : read(one),
        );
        part.dependentSchemas = { ...Object.values(part.dependentSchemas ?? {}).concat(others) };
      } else if (SCHEMA_MAPS.includes(name) && isObject(value)) {
        const spell = name === 'properties' ? String : escapedForUnicode;
        part[name] = partsByKey(Object.keys(value).map((key) => [spell(key), read(value[key])]));
      }
    }
    if (Array.isArray(part.items))
      [part.prefixItems, part.items] = [part.items, part.additionalItems];
    tagBranches(schema, part, targetOf);
    return part;
  }

  const top = link(root, []);
  for (const [schema, part, scope] of queue) {
    if (!(schema.$ref && ignoresSiblings)) Object.assign(part, readKeywords(schema, scope));
    part.allOf = readReference(schema, scope).concat(part.allOf ?? []);
    // A choice may be matched by its label.
    if (typeof schema.title === 'string') part.label = schema.title;
    if (isObject(schema['x-tie'])) Object.assign(part, optionsPart(schema['x-tie']));
  }
  checkExpansion(queue.map(([, part]) => part));
  return top;
}

/** Keys are matched with the `u` flag, which refuses a needless escape and `[\w-.]`. */
function escapedForUnicode(pattern: string): string {
  return pattern.replace(
    /\\[^a-z\d]|(?<=\\[dsw])-/gi,
    (found) => `\\u{${found.at(-1)!.charCodeAt(0).toString(16)}}`,
  );
}
