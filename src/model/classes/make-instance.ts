import { FormtieError, messageOf } from '../errors/formtie-error.js';
import type { Class, Data } from '../values/data.js';
import { familyOf } from './subclasses.js';

/** A new instance, or a plain object, for the mapper to fill. */
export function instantiate(type: Class | undefined): Data {
  if (!type) return {};
  try {
    return new (type as new () => Data)();
  } catch (cause) {
    const message = `new ${type.name}() failed: ${messageOf(cause)}. Give its parameters defaults, or use construct() or registerType().`;
    throw new FormtieError('bad-model', message, { cause });
  }
}

/** The declared subclass that a tag names; none without the tag. A class that declares none is itself. */
export function subclassBy(type: Class, readTag: (key: string) => unknown): Class | undefined {
  const family = familyOf(type);
  if (!family) return type;
  const tag = readTag(family.tag);
  if (tag === undefined) return undefined;
  const named = family.classes.get(String(tag));
  if (!named) refuseTag(type);
  return named === type ? type : (subclassBy(named, readTag) ?? named);
}

/** Throws for a value whose tag names none of a class's subclasses. */
export function refuseTag(base: Class): never {
  const { tag, classes } = familyOf(base)!;
  const message = `The "${tag}" of a ${base.name} must be one of ${[...classes.keys()].join(', ')}.`;
  throw new FormtieError('bad-conversion', message);
}
