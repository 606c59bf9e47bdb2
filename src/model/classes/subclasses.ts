import { FormtieError } from '../errors/formtie-error.js';
import type { Class } from '../values/data.js';
import { remember } from '../values/remember.js';
import { sampleOf } from './instances.js';

/** What a base class declares as `static subclasses = { tag: 'kind', classes: () => [Dog, Cat] }`. */
export interface Family {
  readonly base: Class;
  /** The member that tells the classes apart. */
  readonly tag: string;
  /** By the text of the value that each starts its tag with. */
  readonly classes: ReadonlyMap<string, Class>;
}

const families = new WeakMap<Class, Family | undefined>();

/** The subclasses that this very class declares. */
export function familyOf(base: Class): Family | undefined {
  return remember(families, base, () => readFamily(base));
}

/** The declaration that lists a class, in itself or in a base. */
export function familyWith(type: Class): Family | undefined {
  for (let base = type; base?.prototype; base = Object.getPrototypeOf(base) as Class) {
    const family = familyOf(base);
    if (family && [...family.classes.values()].includes(type)) return family;
  }
  return undefined;
}

function readFamily(base: Class): Family | undefined {
  type Declaring = { subclasses?: { tag?: unknown; classes?: unknown } };
  const declared = Object.hasOwn(base, 'subclasses') && (base as Declaring).subclasses;
  if (!declared || typeof declared.tag !== 'string') return undefined;
  const { tag, classes: list } = declared;
  const refuse = (remedy: string): never => {
    throw new FormtieError('bad-model', `${base.name}.subclasses: ${remedy}.`);
  };
  const listed: unknown = typeof list === 'function' && list();
  if (!Array.isArray(listed)) refuse('Give classes: () => [One, Other]');
  const classes = new Map<string, Class>();
  for (const type of listed as Class[]) {
    const sample = typeof type === 'function' ? sampleOf(type) : undefined;
    const value = sample?.[tag] ?? '';
    if (!(sample instanceof base) || value === '' || classes.has(String(value))) {
      refuse(`${type?.name} must extend it, and start with a "${tag}" of its own`);
    }
    classes.set(String(value), type);
  }
  return { base, tag, classes };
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
