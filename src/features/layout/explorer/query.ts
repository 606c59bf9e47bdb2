import { attempt } from '../../../model/errors/attempt.js';
import { labelFor } from '../../../model/label.js';
import { Model } from '../../../model/model.js';
import { expand, type SchemaNode } from '../../../model/schema-node.js';
import { remember } from '../../../model/values/remember.js';
import { fold } from '../../../text/fold.js';

/** What can be searched of a field, or of a member that has no field yet. */
export interface IndexEntry {
  /** Its label and its key. */
  readonly name: string;
  readonly help: string;
}

/**
 * The words of a search. An entry matches if it has one of them, and the others are in it or in
 * the names of the groups around it: `db.url` finds the `url` of `db`.
 */
export class Query {
  readonly words: readonly string[];
  readonly #translate: (text: string) => string;

  constructor(text: string, translate: (text: string) => string) {
    this.words = fold(text).match(/[^\s.]+/g) ?? [];
    this.#translate = translate;
  }

  /** `missing` are the words that the groups around it don't have. */
  matches({ name, help }: IndexEntry, missing: readonly string[]): boolean {
    const text = fold(`${name} ${help}`);
    const has = (word: string): boolean => text.includes(word);
    return missing.every(has) && this.words.some(has);
  }

  /** The words that are still missing inside a group. */
  inside({ name }: IndexEntry, missing: readonly string[]): string[] {
    const text = fold(name);
    return missing.filter((word) => !text.includes(word));
  }

  /** Whether a member that a model can have matches, at any depth. The keys in `except` are skipped. */
  occursIn(top: Model, missing: readonly string[], except: ReadonlySet<unknown>): boolean {
    const seen = new Map<string, Set<SchemaNode>>();
    const queue: [Model, readonly string[]][] = [[top, missing]];
    for (const [model, words] of queue) {
      // The same nodes can come in countless combinations.
      const nodes = remember(seen, String(words), () => new Set());
      if (model.nodes.every((node) => nodes.has(node))) continue;
      for (const node of model.nodes) nodes.add(node);
      for (const [key, member] of membersOf(model)) {
        const { label = labelFor(String(key)), description = '', hidden } = member.options;
        if (hidden || (model === top && except.has(key))) continue;
        const name = key === 0 ? '' : `${this.#translate(label)} ${key}`;
        const entry = { name, help: this.#translate(description) };
        if (this.matches(entry, words)) return true;
        queue.push([member, this.inside(entry, words)]);
      }
    }
    return false;
  }
}

/** The named members of any branch, and under the key 0 those of a list or a record. */
function membersOf(model: Model): [string | 0, Model][] {
  const members: [string | 0, Model][] = [];
  // A member's error is reported when it is opened.
  const add = (key: string | 0, find: () => Model): unknown =>
    attempt(() => members.push([key, find()]));
  for (const { properties = {}, items, additionalProperties } of expand(model.roots)) {
    for (const [key, node] of Object.entries(properties)) {
      if (model.options.only?.includes(key) === false) continue;
      add(key, () => (model.names(key) ? model.child(key) : Model.of(node)));
    }
    const other = items ?? additionalProperties;
    if (other) add(0, () => Model.of(other));
  }
  return members;
}
