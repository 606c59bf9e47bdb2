import type { Model } from '../model/model.js';
import { possibleKeys } from '../model/schema-node.js';
import { toKeys } from '../model/values/path.js';
import { Allowance, checkKey, MAX_LEVELS, MAX_NAME, tooMany } from './limits.js';
import type { FormEntry } from './read-input.js';

/** What a form posted under one name, and under the names that go on from it. */
export class Posted {
  readonly values: (string | Blob)[] = [];
  readonly members = new Map<string, Posted>();
  /** Its name ended in `[]`. */
  isList = false;
}

/** Arranges a form's entries by their names. With `prefix`, other names are left out. */
export function postedTree(model: Model, entries: readonly FormEntry[], prefix = ''): Posted {
  const root = new Posted();
  const allowance = new Allowance();
  const outer = toKeys(prefix);
  const declared = new Set(possibleKeys(model.roots));
  for (const [name, value] of entries) {
    if (name.length > MAX_NAME) throw tooMany('characters in a name', MAX_NAME);
    const keys = keysOf(name, (key) => (prefix ? key === outer[0] : declared.has(key)));
    if (keys.length > MAX_LEVELS) throw tooMany('levels of nesting', MAX_LEVELS);
    if (!outer.every((key, index) => key === keys[index])) continue;
    let node = root;
    for (const key of keys.slice(outer.length)) {
      if (!node.members.has(key)) {
        allowance.spend();
        node.members.set(key, new Posted());
      }
      node = node.members.get(key)!;
    }
    node.values.push(value);
    node.isList ||= name.endsWith('[]');
  }
  return root;
}

/** A dot before the first bracket divides a name only after a member's: `address.city`, but not `example.com`. */
function keysOf(name: string, isMember: (key: string) => boolean): string[] {
  const keys = toKeys(name) as string[];
  keys.forEach(checkKey);
  const [head = ''] = name.split('[', 1);
  const isWhole = head && (isMember(head) || !isMember(keys[0] ?? ''));
  return isWhole ? [head, ...(toKeys(name.slice(head.length)) as string[])] : keys;
}
