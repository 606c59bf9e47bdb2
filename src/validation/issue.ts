import type { Finding } from '../model/keywords.js';
import type { RuleResult } from '../model/options.js';
import { isObject } from '../model/values/data.js';
import { pointerSteps, toKeys, type Key, type Path } from '../model/values/path.js';

/** Something wrong with a value, worded for the person filling in the form. */
export interface Issue {
  path: Key[];
  /** A JSON Schema keyword such as `required` or `minLength`, or a rule's own code. */
  code: string;
  message: string;
}

/** Reads what a `validate` option, or a server, answered. */
export function findingsOfRule(result: RuleResult, code = 'custom'): Finding[] {
  if (result === false) return [{ code }];
  return [result].flat().flatMap((issue) => {
    // A list may have gaps, as `[tooLong && 'Shorten it.']` leaves.
    if (!isObject(issue)) return issue && typeof issue === 'string' ? { code, message: issue } : [];
    return { code: issue.code ?? code, message: issue.message, path: keysOf(issue.path ?? []) };
  });
}

/** Servers often name a member by a JSON Pointer. */
function keysOf(path: Path): readonly Key[] {
  return typeof path === 'string' && path.startsWith('/') ? pointerSteps(path) : toKeys(path);
}
