import { attempt } from '../../../model/errors/attempt.js';
import { parseExact, stringifyExact } from '../../../state/json/exact-json.js';
import { membersJson } from '../../../state/json/plain-json.js';
import type { Draft } from './draft.js';

/**
 * The drafts under one key, the latest first. Each tab and each record has its own, which it knows by
 * its text. A store that fails is no store, and what is damaged or of an unknown format is ignored.
 */
export class DraftStore {
  constructor(
    readonly storage: 'localStorage' | 'sessionStorage',
    readonly key: string,
  ) {}

  /** By their texts. */
  read(): Map<string, Draft> {
    const drafts = attempt(() => {
      // Copying it refuses what is nested more deeply than a form can take.
      const stored = membersJson(parseExact(window[this.storage].getItem(this.key) ?? '{}'));
      const { others = [], ...latest } = stored as Draft & { others?: Draft[] };
      return [latest, ...others].filter((draft) => attempt(() => isSound(draft)));
    });
    return new Map(drafts?.map((draft) => [stringifyExact(draft), draft]));
  }

  /** Takes out the drafts with these texts, and puts one in. False if the store would not have it. */
  replace(texts: Iterable<string>, added?: string): boolean {
    const all = this.read();
    const gone = [...texts].filter((text) => all.delete(text));
    if (!gone.length && !added) return true;
    const [latest, ...others] = [...new Set([...(added ? [added] : []), ...all.keys()])].map(
      parseExact,
    );
    const write = (): true => {
      const storage = window[this.storage];
      if (!latest) storage.removeItem(this.key);
      else
        storage.setItem(this.key, stringifyExact(others.length ? { ...latest, others } : latest));
      return true;
    };
    return attempt(write) ?? false;
  }
}

function isSound({
  version = 1,
  changes,
  texts,
  was = [],
  rows = [],
  branches = [],
}: Draft): boolean {
  return (
    [1, 2].includes(version) &&
    [...changes, ...texts, ...was, ...rows, ...branches].every(({ path }) => Array.isArray(path)) &&
    texts.every(({ text }) => typeof text === 'string')
  );
}
