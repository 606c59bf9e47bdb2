import { didYouMean } from './errors/did-you-mean.js';
import { warnOnce } from './errors/warn.js';
import { isUnicodePattern, readers, type Readers } from './lazy-readers.js';
import type { FieldOptions } from './options.js';
import { madeDefault, type SchemaNode } from './schema-node.js';
import { once } from './values/remember.js';

/** Every key of `FieldOptions`. */
export const OPTION_NAMES =
  'type label description placeholder autocomplete widget display options required readonly hidden order validate debounce messages default examples deprecated writeOnly format enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern items minItems maxItems uniqueItems minProperties maxProperties scale accept maxSize rowKey rowTitle collapsed addable movable removable'.split(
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

/** Turns options into a node, with a warning for any that is unknown. `owner` names the field. */
export function readOptions(
  options: FieldOptions,
  owner = '',
  getReaders: () => Pick<Readers, 'readType' | 'translatePattern'> = readers,
): SchemaNode {
  warnOfUnknown(Object.keys(options), OPTION_NAMES, owner);
  const { type, required, items, ...rest } = options;
  const given = Object.entries({ ...rest, mandatory: required });
  const node: SchemaNode = Object.fromEntries(given.filter(([, value]) => value !== undefined));

  const { pattern, widget, default: make } = options;
  if (typeof pattern === 'string' && !isUnicodePattern(pattern))
    node.pattern = getReaders().translatePattern(pattern);
  // The browser judges these boxes itself, and the model must not say otherwise.
  if (widget === 'email') node.format ??= 'email';
  if (widget === 'url') node.format = 'url';
  if (widget === 'percent') node.display ??= { style: 'percent' };
  if (widget === 'currency') node.display ??= { minimumFractionDigits: 2 };
  if (typeof make === 'function') Object.assign(node, madeDefault(make as () => unknown));
  if (items) {
    const item = readOptions(items, owner, getReaders);
    node.overlay = (key) => (typeof key === 'number' ? [item] : []);
  }
  if (type) {
    const { readType } = getReaders();
    // On first use, so that classes can refer to one another.
    node.link = once(() => readType(type));
  }
  return node;
}
