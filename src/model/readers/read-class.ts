import { constructorOf, isValueObject, sampleOf } from '../classes/instances.js';
import { scalarFor } from '../classes/registered-types.js';
import { familyOf, familyWith } from '../classes/subclasses.js';
import { attempt } from '../errors/attempt.js';
import { FormtieError } from '../errors/formtie-error.js';
import { declaredFields } from '../field.js';
import type { FieldOptions, FieldType } from '../options.js';
import { readOptions } from '../read-options.js';
import { INFERRED, nodesByKey, type SchemaNode } from '../schema-node.js';
import { BUILT_IN, kindOf } from '../shape.js';
import {
  classOf,
  dataKeys,
  descriptorOf,
  isContainer,
  readKey,
  type Class,
  type Data,
} from '../values/data.js';
import { once } from '../values/remember.js';
import { toUnicodePattern } from './pattern.js';

const classNodes = new WeakMap<Class, SchemaNode>();

/** Reads a class from its `@field`s or, if it has none, from a fresh instance. */
export function readClass(type: Class): SchemaNode {
  const scalar = scalarFor(type);
  let node = classNodes.get(type);
  if (node && node.scalar === scalar) return node;
  const kind = BUILT_IN.get(type);
  if (scalar) node = { kind: 'string', class: type, scalar };
  else if (kind) node = kind === 'array' ? { kind, items: INFERRED } : { kind };
  else node = readWithSubclasses(type);
  classNodes.set(type, node);
  return node;
}

/** A class that declares its subclasses is a `oneOf` of them, with what they share beside it. */
function readWithSubclasses(type: Class): SchemaNode {
  const family = familyOf(type);
  if (!family) return readBranch(type);
  const { tag, classes } = family;
  const node = readMembers(type, tag);
  // The tag has the type that the subclasses give it, whatever the base starts it with.
  const values = [...classes.values()].map((one) => sampleOf(one)![tag]);
  const member = { ...node.properties![tag], ...linkTo(values) };
  node.properties![tag] = { ...member, mandatory: true, untyped: undefined };
  node.oneOf = [...classes.values()].map((one) => (one === type ? readBranch : readClass)(one));
  return node;
}

/** In a class that is declared as a subclass, the tag has just one value. */
function readBranch(type: Class): SchemaNode {
  const tag = familyWith(type)?.tag;
  const node = readMembers(type, tag);
  if (tag) {
    node.properties![tag]!.const = sampleOf(type)![tag];
    // The choices that it inherits would outweigh that.
    delete node.properties![tag]!.options;
  }
  return node;
}

function readMembers(type: Class, tag?: string): SchemaNode {
  const fresh = sampleOf(type);
  const owner = fresh ?? (type.prototype as Data);
  const fields = declaredFields(type);
  const keys = fields.size ? [...fields.keys()] : dataKeys(owner);
  const properties = nodesByKey();
  for (const key of tag && !keys.includes(tag) ? [tag, ...keys] : keys) {
    const initial = fresh && attempt(() => fresh[key]);
    if (typeof initial === 'function') continue;
    const options = fields.get(key)?.options;
    const member = readMember(owner, key, [initial], options);
    const unknown = Array.isArray(initial) ? !initial.length : (initial ?? null) === null;
    if (options && unknown && !options.type && !options.enum && !member.computed) {
      member.untyped = `${type.name}.${key}`;
    }
    properties[key] = member;
  }
  return { kind: 'object', class: type, properties, native: true, sampled: !fields.size };
}

/** Infers one node from values that stand in the same place, such as the items of a list. */
export function readSamples(samples: readonly unknown[]): SchemaNode {
  const values = samples.filter((sample) => sample !== undefined && sample !== null);
  const [first] = values;
  const kind = kindOf(first);
  if (kind === 'any' || values.some((value) => kindOf(value) !== kind)) return INFERRED;
  if (kind === 'array') return { kind, items: linkTo(values.flat()), native: true };
  if (kind === 'date' && (values as Date[]).some(hasTime)) return { kind, format: 'date-time' };
  if (kind !== 'object') return { kind, native: true };

  const objects = values as Data[];
  const type = typeOfSample(first as object);
  if (objects.some((object) => typeOfSample(object) !== type)) return INFERRED;
  if (type && (scalarFor(type) ?? familyOf(type))) return readClass(type);
  // What a library's date or number holds inside is not for editing.
  const isOpaque = !isContainer(first) || (isValueObject(first) && !sampleOf(type!));
  if (isOpaque) return { kind, class: type };
  if (type && declaredFields(type).size) return readClass(type);
  const properties = nodesByKey();
  for (const key of new Set(objects.flatMap(dataKeys))) {
    const found = objects.map((object) => attempt(() => readKey(object, key)));
    if (typeof found[0] !== 'function') properties[key] = readMember(first, key, found);
  }
  return { kind, class: type, properties, native: true, sampled: true };
}

/** A place that starts with one declared subclass may hold any of them. */
function typeOfSample(object: object): Class | undefined {
  const type = constructorOf(object);
  return type && (familyWith(type)?.base ?? type);
}

function readMember(
  owner: Data,
  key: string,
  found: unknown[],
  options: FieldOptions = {},
): SchemaNode {
  const node = { ...linkTo(found), ...readFieldOptions(options, key) };
  const descriptor = descriptorOf(owner, key);
  if (descriptor?.get && !descriptor.set) node.computed = true;
  if (classOf(owner) && !found.includes(undefined)) node.definite = true;
  return node;
}

function linkTo(samples: readonly unknown[]): SchemaNode {
  const node: SchemaNode = { native: true, link: once(() => readSamples(samples)) };
  if (samples.includes(null)) node.nullable = true;
  return node;
}

/** The node that a `type` option stands for. */
export function readType(type: FieldType): SchemaNode {
  if (Array.isArray(type)) {
    return {
      kind: 'array',
      items: { native: true, link: once(() => readType(type[0] as FieldType)) },
    };
  }
  if (typeof type !== 'function') {
    const message = `${String(type)} is not a type. Use String, Number, Boolean, Date, BigInt, a class, [Type] or () => Type.`;
    throw new FormtieError('unknown-type', message);
  }
  // Only an arrow function has no prototype.
  return type.prototype ? readClass(type as Class) : readType((type as () => FieldType)());
}

/** Midnight, be it local or UTC, is how a `Date` holds a calendar date. */
function hasTime(date: Date): boolean {
  return (
    date.getTime() % 86_400_000 !== 0 && date.getTime() !== new Date(date).setHours(0, 0, 0, 0)
  );
}

/** What a source is, if it only looks like a class or a sample, and what to give instead. */
function whyNotAModel(source: object): string | undefined {
  const has = (key: string): boolean => typeof (source as Data)[key] === 'function';
  if (has('then')) return 'a promise. Give what it resolves to';
  if (typeof source === 'function') {
    if ('ast' in source && has('pipe'))
      return 'an Effect schema. Wrap it in Schema.toStandardJSONSchemaV1()';
    return source.prototype || attempt(() => Reflect.construct(Object, [], source))
      ? undefined
      : 'a function, but no class. Give a class or a schema';
  }
  const isSchema = ['_def', '_zod', '$_terms', '__isYupSchema__', 'refiner'].some(
    (key) => key in source,
  );
  return isSchema
    ? 'a schema that formtie has no reader for. Convert it to a JSON Schema'
    : undefined;
}

/** Reads a class or a sample. */
export function readNative(source: object): SchemaNode {
  const reason = whyNotAModel(source);
  if (reason) throw new FormtieError('bad-model', `The model is ${reason}.`);
  return typeof source === 'function' ? readClass(source as Class) : readSamples([source]);
}

/** Reads the options that code gives, which may need any of the readers. */
export function readFieldOptions(options: FieldOptions, owner?: string): SchemaNode {
  return readOptions(options, owner, () => ({ readType, translatePattern: toUnicodePattern }));
}
