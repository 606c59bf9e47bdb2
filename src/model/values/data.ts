import { scalarOf } from '../classes/scalars.js';

/** Any object, seen as its properties. */
export type Data = Record<string, unknown>;

/** A class, whatever its constructor takes. */
export type Class<T = unknown> = abstract new (...args: never[]) => T;

/** An empty list for all to share. */
export const NONE: readonly never[] = [];

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** An object's prototype, if a class wrote it. */
function baseOf(object: object): object | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype && Object.getPrototypeOf(prototype) ? prototype : undefined;
}

/** The class of an instance; none for a plain object, from any realm. */
export function classOf(object: object): Class | undefined {
  return baseOf(object)?.constructor as Class | undefined;
}

/** Whether a value's data is in its properties, unlike that of a `Date`, a `File` or a `Map`. */
export function isContainer(value: unknown): value is Data {
  if (!isObject(value)) return false;
  if (Array.isArray(value)) return true;
  const tag = Object.prototype.toString.call(value);
  // A class that extends EventTarget inherits its tag, but none of its data.
  return (tag === '[object Object]' || tag === '[object EventTarget]') && !scalarOf(value);
}

/** Whether a value is an object with named members, rather than a list, a date or a file. */
export function isRecord(value: unknown): value is Data {
  return isContainer(value) && !Array.isArray(value);
}

/** Whether a value is missing, null, empty text or an empty list. */
export function isBlank(value: unknown): boolean {
  return (value ?? '') === '' || (Array.isArray(value) && !value.length);
}

export function isSetOrMap(value: unknown): value is Set<unknown> | Map<unknown, unknown> {
  return value instanceof Set || value instanceof Map;
}

/** Finds a property on the object or its classes, but never on `Object.prototype`. */
export function descriptorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  const own = Object.getOwnPropertyDescriptor(object, key);
  const base = !own && baseOf(object);
  return base ? descriptorOf(base, key) : own;
}

/** The keys that hold an object's data: its own, and its classes' accessors. */
export function dataKeys(object: object): string[] {
  if (!classOf(object) || Array.isArray(object)) return Object.keys(object);
  const keys = new Set(Object.keys(object));
  for (let link: object | undefined = object; link; link = baseOf(link)) {
    for (const key of Object.getOwnPropertyNames(link)) {
      if (!Object.getOwnPropertyDescriptor(link, key)?.get) continue;
      keys.add(key);
      // By convention `_name` backs the accessor `name`.
      keys.delete(`_${key}`);
    }
  }
  return [...keys];
}

/** Reads data only: `constructor` and `__proto__` are keys like any other. */
export function readKey(object: object, key: string | number): unknown {
  const inherited = key in Object.prototype && !Object.hasOwn(object, key);
  return inherited ? undefined : (object as Data)[key];
}

/** Writes data only: a key named `__proto__` becomes an own property, never the prototype. */
export function writeKey(object: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (object as Data)[key] = value;
  else {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
}

/** Like `readKey`, where a getter that throws on a half-filled object just has no value yet. */
export function readSafely(object: object, key: string | number): unknown {
  try {
    return readKey(object, key);
  } catch {
    return undefined;
  }
}

/** Whether a key is a getter without a setter. */
export function isComputed(object: object, key: string | number): boolean {
  const descriptor = descriptorOf(object, key);
  return Boolean(descriptor?.get && !descriptor.set);
}

/** The keys that can be written: those of `dataKeys` that are not a getter without a setter. */
export function storedKeys(object: Data): string[] {
  return classOf(object)
    ? dataKeys(object).filter((key) => !isComputed(object, key))
    : Object.keys(object);
}

/** A live view gives its object under this key. Registered, so that two copies of the library agree. */
export const RAW = Symbol.for('formtie.raw');

/** The object behind a live view. Anything else is given back as it is. */
export function raw<T>(view: T): T {
  return (isObject(view) && ((view as Record<symbol, unknown>)[RAW] as T)) || view;
}
