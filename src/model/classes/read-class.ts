import { attempt } from '../errors/attempt.js';
import { FormtieError } from '../errors/formtie-error.js';
import { declaredFields } from '../field.js';
import type { FieldOptions, FieldType } from '../options.js';
import { INFERRED, partsByKey, type Part } from '../part.js';
import { kindOf } from '../shape.js';
import { optionsPart } from '../sources/options-part.js';
import {
  classOf,
  dataKeys,
  descriptorOf,
  isContainer,
  readKey,
  type Class,
  type Data,
} from '../values/data.js';
import { BUILT_IN } from './built-in.js';
import { constructorOf, isValueObject, sampleOf } from './instances.js';
import { scalarFor } from './registered-types.js';
import { familyOf, familyWith } from './subclasses.js';

const classParts = new WeakMap<Class, Part>();

/** Reads a class from its `@field`s or, if it has none, from a fresh instance. */
export function readClass(type: Class): Part {
  const scalar = scalarFor(type);
  let part = classParts.get(type);
  if (part && part.scalar === scalar) return part;
  const kind = BUILT_IN.get(type);
  if (scalar) part = { kind: 'string', class: type, scalar };
  else if (kind) part = kind === 'array' ? { kind, items: INFERRED } : { kind };
  else part = readWithSubclasses(type);
  classParts.set(type, part);
  return part;
}

/** A class that declares its subclasses is a `oneOf` of them, with what they share beside it. */
function readWithSubclasses(type: Class): Part {
  const family = familyOf(type);
  if (!family) return readBranch(type);
  const { tag, classes } = family;
  const part = readMembers(type, tag);
  // The tag has the type that the subclasses give it, whatever the base starts it with.
  const values = [...classes.values()].map((one) => sampleOf(one)![tag]);
  const member = { ...part.properties![tag], ...linkTo(values) };
  part.properties![tag] = { ...member, mandatory: true, untyped: undefined };
  part.oneOf = [...classes.values()].map((one) => (one === type ? readBranch : readClass)(one));
  return part;
}

/** In a class that is declared as a subclass, the tag has just one value. */
function readBranch(type: Class): Part {
  const tag = familyWith(type)?.tag;
  const part = readMembers(type, tag);
  if (tag) {
    part.properties![tag]!.const = sampleOf(type)![tag];
    // The choices that it inherits would outweigh that.
    delete part.properties![tag]!.options;
  }
  return part;
}

function readMembers(type: Class, tag?: string): Part {
  const fresh = sampleOf(type);
  const owner = fresh ?? (type.prototype as Data);
  const fields = declaredFields(type);
  const keys = fields.size ? [...fields.keys()] : dataKeys(owner);
  const properties = partsByKey();
  for (const key of tag && !keys.includes(tag) ? [tag, ...keys] : keys) {
    const initial = fresh && attempt(() => fresh[key]);
    if (typeof initial === 'function') continue;
    const declared = fields.get(key);
    const options = declared?.check?.(declared.options, key) ?? declared?.options;
    const member = readMember(owner, key, [initial], options);
    const unknown = Array.isArray(initial) ? !initial.length : (initial ?? null) === null;
    if (options && unknown && !options.type && !options.enum && !member.computed) {
      member.untyped = `${type.name}.${key}`;
    }
    properties[key] = member;
  }
  return { kind: 'object', class: type, properties, native: true, sampled: !fields.size };
}

/** Infers one part from values that stand in the same place, such as the items of a list. */
export function readSamples(samples: readonly unknown[]): Part {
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
  const properties = partsByKey();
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

function readMember(owner: Data, key: string, found: unknown[], options: FieldOptions = {}): Part {
  const part = { ...linkTo(found), ...optionsPart(options) };
  const descriptor = descriptorOf(owner, key);
  if (descriptor?.get && !descriptor.set) part.computed = true;
  if (classOf(owner) && !found.includes(undefined)) part.definite = true;
  return part;
}

function linkTo(samples: readonly unknown[]): Part {
  const part: Part = { native: true, link: once(() => readSamples(samples)) };
  if (samples.includes(null)) part.nullable = true;
  return part;
}

/** The part that a `type` option stands for. */
export function readType(type: FieldType): Part {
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

export function once(read: () => Part): () => Part {
  let part: Part | undefined;
  return () => (part ??= read());
}
