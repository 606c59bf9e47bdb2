import { isValueObject } from '../../model/classes/instances.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { isObject, type Data } from '../../model/values/data.js';
import { toKeys, type Path } from '../../model/values/path.js';
import type { Definition, Keys, Rule } from './definition.js';

function refuse(given: unknown, wanted: string): never {
  const shown = isObject(given) ? 'This object' : `"${String(given)}"`;
  throw new FormtieError('bad-mapping', `${shown} is not ${wanted}.`);
}

/** The keys of a member that the author named. */
export function keysOf(member: unknown): Keys {
  const keys = toKeys(member as Path);
  return Array.isArray(keys) && keys.length ? keys : refuse(member, "a member's name or path");
}

/** Where a value comes from: a function, or a member of the source. */
export function readerOf(from: unknown): Pick<Rule, 'from' | 'compute'> {
  return typeof from === 'function' ? { compute: from as Rule['compute'] } : { from: keysOf(from) };
}

export function definitionOf(mapping: unknown): Definition {
  const definition = (mapping as { definition?: Definition } | undefined)?.definition;
  return definition ?? refuse(mapping, 'a mapping. Give what mapping() returns');
}

export function functionOf<Given>(given: Given): Given {
  return typeof given === 'function' ? given : refuse(given, 'a function');
}

export function targetOf(target: unknown): Data {
  if (isObject(target) && !isValueObject(target)) return target;
  throw new FormtieError('bad-target', `${String(target)} is not an object to update.`);
}
