import { didYouMean } from '../errors/nearest.js';
import { warnOnce } from '../errors/warn.js';
import type { FieldOptions } from '../options.js';
import { toUnicodePattern } from '../pattern.js';
import { madeDefault } from '../values/made-default.js';

/** Every key of `FieldOptions`. */
export const OPTION_NAMES =
  'type label description placeholder autocomplete widget display options required readonly hidden order validate debounce messages default examples deprecated writeOnly format enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern items minItems maxItems uniqueItems minProperties maxProperties scale accept maxSize rowTitle collapsed addable movable removable'.split(
    ' ',
  );

/** What JSON Schema and HTML call an option, where no likeness of spelling would find it. */
const SYNONYMS = new Map([
  ['title', 'label'],
  ['min', 'minimum'],
  ['max', 'maximum'],
  ['step', 'multipleOf'],
  ['choices', 'options'],
]);

/** A misspelt option does nothing, so the author is told. The form still works. */
export function warnOfUnknown(names: string[], known: string[], owner: string): void {
  for (const name of names) {
    if (known.includes(name)) continue;
    const hint = didYouMean(SYNONYMS.get(name) ?? name, known);
    warnOnce(`${owner && `${owner}: `}"${name}" is not an option.${hint}`);
  }
}

/** Options as a form needs them, with a warning for any that is unknown. `owner` names the field. */
export function checkOptions(options: FieldOptions, owner = ''): FieldOptions {
  warnOfUnknown(Object.keys(options), OPTION_NAMES, owner);
  const checked = { ...options };
  const { pattern, widget, items, default: make } = options;
  if (typeof pattern === 'string') checked.pattern = toUnicodePattern(pattern);
  // The browser judges these boxes itself, and the model must not say otherwise.
  if (widget === 'email') checked.format ??= 'email';
  if (widget === 'url') checked.format = 'url';
  if (typeof make === 'function') Object.assign(checked, madeDefault(make as () => unknown));
  if (items) checked.items = checkOptions(items, owner);
  return checked;
}
