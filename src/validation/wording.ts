import type { Message } from '../model/options.js';
import { cached, usable } from '../text/intl.js';
import { catalogue, type Messages } from './catalogue.js';
import { english } from './english.js';

type Table = Readonly<Record<string, Message | undefined>>;

/** The texts of one form in one locale. */
export class Wording {
  readonly #tables: Table[];
  readonly translate: (text: string) => string;

  constructor(
    readonly locale: string,
    own: Messages = {},
  ) {
    const subtags = locale.toLowerCase().split('-');
    const locales = subtags.map((_, dropped) =>
      subtags.slice(0, subtags.length - dropped).join('-'),
    );
    const tables = [own, ...['', ...locales].map((key) => catalogue.byLocale.get(key) ?? {})];
    this.translate = tables.find((table) => table.translate)?.translate ?? ((text) => text);
    this.#tables = [...tables, english] as Table[];
  }

  /** The first of the keys in the nearest table that has one, filled in. */
  say(
    keys: readonly string[],
    values: Record<string, string>,
    count?: unknown,
    own: Table = {},
  ): string {
    for (const table of [own, ...this.#tables]) {
      const key = keys.find((name) => Object.hasOwn(table, name));
      const message = key && table[key];
      if (message === undefined) continue;
      if (typeof message === 'function') return message(values);
      const text =
        typeof message === 'string'
          ? message
          : (message[this.#plural(count)] ?? message.other ?? '');
      return text.replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole);
    }
    return '';
  }

  #plural(count: unknown): Intl.LDMLPluralRule {
    const rules = cached(['plural', this.locale], () => new Intl.PluralRules(usable(this.locale)));
    return rules.select(Number(count));
  }
}
