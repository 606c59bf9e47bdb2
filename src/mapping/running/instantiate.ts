import { FormtieError, messageOf } from '../../model/errors/formtie-error.js';
import type { Class, Data } from '../../model/values/data.js';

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
