import { attempt } from '../errors/attempt.js';
import { classOf, isObject, type Class, type Data } from '../values/data.js';
import { remember } from '../values/remember.js';
import { scalarOf } from './scalars.js';

const samples = new WeakMap<Class, Data | undefined>();
const printers = new WeakMap<object, boolean>();

/** An instance to look at, if the class makes one without arguments. */
export function sampleOf(type: Class): Data | undefined {
  return remember(samples, type, () => attempt(() => new (type as new () => Data)()));
}

/** Like `classOf`, also where only the instance names its class, as those of big.js do. */
export function constructorOf(object: object): Class | undefined {
  const type = classOf(object);
  return type === Object && typeof object.constructor === 'function'
    ? (object.constructor as Class)
    : type;
}

/** Whether a value is an instance that stands for one text or number, and so is never written into. */
export function isValueObject(value: unknown): boolean {
  const type = isObject(value) && constructorOf(value);
  if (!type) return false;
  return remember(printers, type, () => printsAsScalar(value)) || scalarOf(value) !== undefined;
}

function printsAsScalar(value: object): boolean {
  return ['toJSON', 'valueOf', Symbol.toPrimitive].some((method) => {
    const printed = attempt(() => (value as Record<PropertyKey, () => unknown>)[method]!());
    return printed !== undefined && !isObject(printed);
  });
}
