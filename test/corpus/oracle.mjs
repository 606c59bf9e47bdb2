// What a schema says of a value, worked out without any of formtie's code.
import { dereference, validate } from '@cfworker/json-schema';

const isObject = (value) => typeof value === 'object' && value !== null;

export function oracleFor(text) {
  const root = JSON.parse(text);
  const lookup = dereference(root);
  const draft = /draft-04/.test(root.$schema) ? '4' : '2019-09';

  function fits(schema, value) {
    try {
      return validate(value, schema, draft, lookup).valid;
    } catch {
      // It refuses a pattern that is valid only without the `u` flag.
      return false;
    }
  }

  /** The schema, with every subschema that holds for the same value. */
  function applying(schema, value) {
    if (!isObject(schema)) return [];
    const dependent = Object.entries({ ...schema.dependencies, ...schema.dependentSchemas });
    const inner = [
      lookup[schema.__absolute_ref__],
      ...(schema.allOf ?? []),
      ...[...(schema.anyOf ?? []), ...(schema.oneOf ?? [])].filter((one) => fits(one, value)),
      schema.if && (fits(schema.if, value) ? schema.then : schema.else),
      ...dependent.flatMap(([key, then]) => (value?.[key] === undefined ? [] : [then])),
    ];
    return [schema, ...inner.flatMap((one) => applying(one, value))];
  }

  function membersOf(schema, key) {
    if (typeof key === 'number') {
      const [slots, rest] = Array.isArray(schema.items)
        ? [schema.items, schema.additionalItems]
        : [schema.prefixItems, schema.items];
      return [slots?.[key] ?? rest ?? []].flat();
    }
    const named = Object.entries(schema.properties ?? {}).filter(([name]) => name === key);
    const matched = Object.entries(schema.patternProperties ?? {}).filter(([pattern]) =>
      new RegExp(pattern).test(key),
    );
    const found = [...named, ...matched].map(([, member]) => member);
    return found.length ? found : [schema.additionalProperties ?? []].flat();
  }

  /** The paths of the scalars that some subschema is about. If `strictly`, a boolean one is not. */
  function described(value, strictly, schemas = [root], path = []) {
    if (!(strictly ? schemas.filter(isObject) : schemas).length) return [];
    if (schemas.includes(false)) return [];
    if (!isObject(value)) return [path];
    const all = schemas.flatMap((schema) => applying(schema, value));
    const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
    return keys.flatMap((key) =>
      described(
        value[key],
        strictly,
        all.flatMap((schema) => membersOf(schema, key)),
        [...path, key],
      ),
    );
  }

  const errors = (value) => validate(value, root, draft, lookup, false).errors;
  return { described, errors, fits: (value) => fits(root, value) };
}
