import type { Choice, RuleContext } from '../../model/options.js';
import { fingerprint } from '../../model/values/json-copy.js';
import type { Field } from '../../state/field.js';

/** @internal */
declare module '../../state/hooks.js' {
  interface Answers {
    /** Asks for the choices that match a text. Tells how many of `choices` are the latest matches. */
    search?(field: Field, query: string): number | undefined;
  }
}

/**
 * What a field's `options` function has answered. One that reads `query` gives only a part of the
 * choices at a time, so the labels of earlier answers are kept for the values that were chosen.
 */
export class LoadedChoices {
  /** The function has read `query`. */
  searches = false;
  /** What the matches are, or are about to be, the answer to. */
  query: string | undefined;
  matches: readonly Choice[] | undefined;

  /** The function has read `values`, so a value that it doesn't give back is no choice. */
  #looksUp = false;
  /** The values that it has been asked about, and the choices that it has given, by fingerprint. */
  #asked = new Set<string>();
  readonly #known = new Map<string, Choice>();

  constructor(readonly field: Field) {}

  /** The matches, and then the choices that the field holds. */
  get all(): readonly Choice[] | undefined {
    const { matches } = this;
    if (!matches || !this.searches) return matches;
    const matched = new Set(matches.map(({ value }) => fingerprint(value)));
    const held = this.#held.flatMap((value) => {
      const key = fingerprint(value);
      if (matched.has(key)) return [];
      return this.#known.get(key) ?? (this.#looksUp ? [] : { value, label: '' });
    });
    return [...matches, ...held];
  }

  /** Whether the field holds a value whose label has yet to be asked for. */
  get lacksLabel(): boolean {
    const isNew = (key: string): boolean => !this.#known.has(key) && !this.#asked.has(key);
    return this.#looksUp && this.#held.map(fingerprint).some(isNew);
  }

  /** The context for a call that asks about the field's values, or for the first choices if it has none. */
  toLoad(context: RuleContext): RuleContext {
    const held = this.#held;
    this.#asked = new Set(held.map(fingerprint));
    return this.#asking(context, '', held.length ? held : undefined);
  }

  toSearch(context: RuleContext): RuleContext {
    return this.#asking(context, this.query);
  }

  /** Notes what is about to be searched for, and tells whether that is new. */
  ask(query: string): boolean {
    const isNew = query !== this.query;
    this.query = query;
    return isNew;
  }

  /** Takes the answer to `toLoad`, or nothing after a failure. */
  loaded(choices?: readonly Choice[]): void {
    // What else the function reads may have changed, and with it what is a choice.
    if (this.#looksUp) this.#known.clear();
    this.query = this.#looksUp && this.#asked.size ? undefined : '';
    this.found(choices);
  }

  found(choices?: readonly Choice[]): void {
    this.matches = choices;
    if (this.searches)
      for (const choice of choices ?? []) this.#known.set(fingerprint(choice.value), choice);
  }

  get #held(): unknown[] {
    const { shown, kind } = this.field;
    const values = kind === 'array' && Array.isArray(shown) ? shown : [shown];
    return values.filter((value) => (value ?? '') !== '');
  }

  #asking(context: RuleContext, query?: string, values?: unknown[]): RuleContext {
    return Object.defineProperties(context, {
      query: { get: () => ((this.searches = true), query) },
      values: { get: () => ((this.#looksUp = true), values) },
    });
  }
}
