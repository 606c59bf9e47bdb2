import type { Message } from '../model/options.js';
import type { featureTexts } from './english-features.js';
import type { english } from './english.js';

/** Replacements for formtie's texts, by key. */
export type Messages = {
  readonly [Name in keyof (typeof english & typeof featureTexts)]?: Message;
} & {
  /** Takes each label, description, choice and rule message: the page's own translation function. */
  readonly translate?: (text: string) => string | undefined;
};

/** Every text, in one language. */
export type Translation = {
  readonly [Name in keyof (typeof english & typeof featureTexts)]: Message;
};

interface Catalogue {
  /** The page's replacements. */
  byLocale: Map<string, Messages>;
  /** The locale files, kept apart so that loading one never undoes a replacement. */
  translations: Map<string, Messages>;
  listeners: Set<() => void>;
}

// On the global object, so that a locale file reaches the bundles as well as the modules.
export const catalogue = ((globalThis as unknown as Record<symbol, Catalogue | undefined>)[
  Symbol.for('formtie.messages')
] ??= { byLocale: new Map(), translations: new Map(), listeners: new Set() });

/**
 * Replaces texts on the whole page: for one locale, or for all where none is given.
 *
 * @example
 * registerMessages({ required: 'We need this one.' }, 'en');
 */
export function registerMessages(messages: Messages, locale = ''): void {
  const key = locale.toLowerCase().replaceAll('_', '-');
  catalogue.byLocale.set(key, { ...catalogue.byLocale.get(key), ...messages });
  for (const listener of catalogue.listeners) listener();
}

/** Adds a language, and gives its table back. */
export function registerTranslation(language: string, translation: Translation): Messages {
  catalogue.translations.set(language, translation);
  for (const listener of catalogue.listeners) listener();
  return translation;
}
