import type { Model } from '../../model/model.js';
import type { Naming } from '../../model/options.js';
import { membersOf } from '../planning/members.js';
import { functionOf } from './arguments.js';

/** Pairs `firstName` with `first_name`, in either direction. */
export const snakeCase: Naming = /* @__PURE__ */ Object.assign(
  (name: string) => name.replace(/(?<=[^_])_/g, ''),
  { write: toSnakeCase },
);

/** Pairs `location.id` with `locationId`, in either direction. */
export const flattening: Naming = (name) => name.replaceAll('.', '');

type Found = string[] | undefined;

/** Ends the search in a recursive type, whatever the convention does. */
const MAX_PATH = 8;

/** The conventions as one function, which also ignores case. */
export function spellingOf(naming: Naming | readonly Naming[] = []): Naming {
  const conventions = [naming].flat().map(functionOf);
  return (name) => conventions.reduce((spelt, next) => next(spelt), name).toLowerCase();
}

/** How the other side spells a member's name. A convention of the author's says so itself. */
export function writerOf(naming: Naming | readonly Naming[] = []): Naming {
  const writers = [naming].flat().map((one: Naming & { write?: Naming }) => one.write ?? one);
  return (name) => writers.reduce((spelt, next) => next(spelt), name);
}

function toSnakeCase(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\d])\p{Lu}|(?<=\p{Lu})\p{Lu}(?=\p{Ll}{2})/gu, '_$&')
    .toLowerCase();
}

/** The key that goes with a name. The very same name wins. */
export function findKey(keys: readonly string[], name: string, spell: Naming): string | undefined {
  if (keys.includes(name)) return name;
  const wanted = spell(name);
  return keys.find((key) => spell(key) === wanted);
}

/** The nested member that goes with a flat name. */
export function findPath(model: Model, name: string, spell: Naming, prefix: string[] = []): Found {
  const wanted = spell(name);
  for (const key of membersOf(model)) {
    const path = [...prefix, key];
    const spelt = spell(path.join('.'));
    if (prefix.length && spelt === wanted) return path;
    const mayHold = wanted.startsWith(spelt) && path.length < MAX_PATH;
    const found = mayHold && findPath(model.child(key), name, spell, path);
    if (found) return found;
  }
  return undefined;
}
