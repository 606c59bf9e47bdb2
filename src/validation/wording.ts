import { provider } from '../model/features.js';
import type { Message } from '../model/options.js';
import { cached, usable } from '../text/intl.js';
import { catalogue, type Messages } from './catalogue.js';
import { english } from './english.js';

type Table = Readonly<Record<string, Message | undefined>>;

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** The English texts that the core has no use for. */
    readonly english?: Table;
  }
}

/** The texts of one form in one locale. */
export class Wording {
  readonly #tables: Table[];
  readonly translate: (text: string) => string;

  constructor(
    readonly locale: string,
    own?: Messages,
  ) {
    const subtags = locale.toLowerCase().split(/[-_]/);
    const locales = subtags.map((_, dropped) =>
      subtags.slice(0, subtags.length - dropped).join('-'),
    );
    const tables = [
      own,
      ...['', ...locales].map((key) => catalogue.byLocale.get(key)),
      catalogue.translations.get(subtags[0]!),
    ].flatMap((table) => table ?? []);
    const translate = tables.find((table) => table.translate)?.translate;
    // A lookup that finds nothing must not blank a label.
    this.translate = (text) => (text && translate?.(text)) || text;
    this.#tables = tables as Table[];
  }

  /** The first of the keys in the nearest table that has one, filled in. */
  say(
    keys: readonly string[],
    values: Record<string, string>,
    count?: unknown,
    own: Table = {},
  ): string {
    for (const table of [own, ...this.#tables, english as Table, provider('english') ?? {}]) {
      const key = keys.find((name) => Object.hasOwn(table, name) && table[name] !== undefined);
      const message = key === undefined ? key : table[key];
      if (message === undefined) continue;
      if (typeof message === 'function') return message(values);
      // English stands in for a language that isn't loaded, and still counts in English.
      const locale = table === own || this.#tables.includes(table) ? this.locale : 'en';
      const text =
        typeof message === 'string'
          ? message
          : (message[pluralOf(count, locale)] ?? message.other ?? '');
      return text.replace(/\{(\w+)\}/g, (whole, name: string) =>
        Object.hasOwn(values, name) ? values[name]! : whole,
      );
    }
    return '';
  }
}

function pluralOf(count: unknown, locale: string): Intl.LDMLPluralRule {
  const rules = cached(['plural', locale], () => new Intl.PluralRules(usable(locale)));
  return rules.select(Number(count));
}
