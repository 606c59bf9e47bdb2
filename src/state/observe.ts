import {
  dataKeys,
  descriptorOf,
  isContainer,
  isObject,
  isSetOrMap,
  raw,
  RAW,
  readSafely,
  writeKey,
  type Data,
} from '../model/values/data.js';
import { remember } from '../model/values/remember.js';
import { announce, announceAll } from './watchers.js';
export { raw };

const ITERATORS = [Symbol.iterator, 'keys', 'values', 'entries'];
const views = new WeakMap<object, object>();
const methods = new WeakMap<object, unknown>();

/**
 * The live view of an object. Writes through it, at any depth and by any method, reach every form
 * that shows the object.
 *
 * @example
 * const person = observe(new Person());
 * form.value = person;
 * person.phones.push(new Phone());
 */
export function observe<T>(object: T): T {
  const target = raw(object);
  if (!isContainer(target) && !isSetOrMap(target)) return target;
  return remember(views, target, () => new Proxy(target, traps)) as T;
}

/** Takes the views out of something that is about to be stored, such as `[...view.list]`. */
export function unwrap<T>(value: T): T {
  if (!isObject(value) || raw(value) !== value) return raw(value);
  const seen = new Set<object>([value]);
  const isView = (member: unknown): boolean => {
    if (!isObject(member)) return false;
    if (raw(member) !== member) return true;
    seen.add(member);
    return false;
  };
  for (const object of seen) {
    if (isSetOrMap(object)) {
      const entries = [...object.entries()] as [unknown, unknown][];
      if (!entries.flat().filter(isView).length) continue;
      object.clear();
      for (const [key, item] of entries) {
        if (object instanceof Set) object.add(raw(item));
        else object.set(raw(key), raw(item));
      }
    } else if (isContainer(object)) {
      for (const key of Object.keys(object)) {
        const member = readSafely(object, key);
        if (isView(member)) Reflect.set(object, key, raw(member));
      }
    }
  }
  return value;
}

/** Writes to a raw object so that its watchers hear of it. */
export function assign(object: object, key: string | number, value: unknown): void {
  // A setter may change anything that it can reach.
  if (descriptorOf(object, key)?.set) announceAll(object);
  announce(object, key);
  writeKey(object, key, value);
}

/** Takes a key off a raw object. An accessor can only be set to `undefined`. */
export function erase(object: object, key: string | number): void {
  if (descriptorOf(object, key)?.set) return assign(object, key, undefined);
  announce(object, key);
  delete (object as Data)[key];
}

/** Puts the keys of a plain object in a given order. */
export function reorder(object: Data, keys: readonly string[]): void {
  if (dataKeys(object).every((key, index) => key === keys[index])) return;
  announce(object);
  for (const key of keys) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor && Reflect.deleteProperty(object, key))
      Object.defineProperty(object, key, descriptor);
  }
}

type Method = (...args: unknown[]) => unknown;

/** A method runs on the raw object, since `#private` state can't be reached through a proxy. */
function liveMethod(method: Method): unknown {
  const live =
    methods.get(method) ??
    function (this: object, ...args: unknown[]): unknown {
      const target = raw(this);
      const given = args.map(unwrap);
      // It may write to its arguments as well as to its own object.
      const announceReach = (): void => announceAll([target, given]);
      announceReach();
      const result = method.apply(target, given);
      if (!(result instanceof Promise)) return observe(result);
      return result.finally(announceReach).then(observe);
    };
  methods.set(method, live);
  return live;
}

/** Reading a `Set` or a `Map` gives views, and announces nothing: a template may do it at each drawing. */
function collectionReader(
  target: object,
  key: string | symbol,
  method: Method,
): Method | undefined {
  if (key === 'has' || key === 'get')
    return (...args) => observe(method.apply(target, args.map(raw)));
  if (key === 'forEach') {
    return (visit, self) =>
      method.call(target, (...found: unknown[]) =>
        (visit as Method).apply(self, found.map(observe)),
      );
  }
  if (!ITERATORS.includes(key)) return undefined;
  return function* (): Generator {
    for (const item of method.call(target) as Iterable<unknown>) yield observe(item);
  };
}

const traps: ProxyHandler<object> = {
  get(target, key, receiver) {
    if (key === RAW) return views.get(target) === receiver ? target : undefined;
    const value: unknown = Reflect.get(target, key);
    if (!isObject(value) && typeof value !== 'function') return value;
    const own = Object.getOwnPropertyDescriptor(target, key);
    // A proxy may not stand in for a frozen property.
    if (own?.writable === false && !own.configurable) return value;
    if (key === '__proto__' && !own) return value;
    if (typeof value !== 'function') return observe(value);
    if (Array.isArray(target)) {
      if (key !== 'includes' && key !== 'indexOf' && key !== 'lastIndexOf') return value;
      return (item: unknown, ...rest: unknown[]) =>
        (value as Method).call(target, raw(item), ...rest);
    }
    const reader = isSetOrMap(target) && collectionReader(target, key, value as Method);
    if (reader) return reader;
    const isMethod = !own && key !== 'constructor' && descriptorOf(target, key)?.value === value;
    return isMethod ? liveMethod(value as Method) : value;
  },
  set(target, key, value) {
    if (typeof key === 'symbol') return Reflect.set(target, key, unwrap(value));
    assign(target, key, unwrap(value));
    return true;
  },
  deleteProperty(target, key) {
    announce(target, String(key));
    return Reflect.deleteProperty(target, key);
  },
  defineProperty(target, key, descriptor) {
    announce(target, String(key));
    if ('value' in descriptor) descriptor.value = unwrap(descriptor.value);
    return Reflect.defineProperty(target, key, descriptor);
  },
};
