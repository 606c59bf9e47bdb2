import { fits } from '../features/unions/validator/fits.js';
import { readDate } from '../mapping/running/convert.js';
import { attempt } from '../model/errors/attempt.js';
import type { Finding } from '../model/keywords.js';
import type { Model } from '../model/model.js';
import { dateStyleOf, isNumeric } from '../model/shape.js';
import { canonicalText } from '../state/text/field-text.js';
import { readBoolean } from '../text/booleans.js';
import { fromDateText } from '../text/dates.js';
import { isLiteral, toDecimal, toExactNumber } from '../text/decimal.js';
import { parseNumber } from '../text/parse-number.js';

/** A value, or with a `finding` the text that could not be read as one. */
export interface Read {
  readonly value: unknown;
  readonly finding?: Finding;
  /** The number as JSON had it, where a double can't hold that. */
  readonly digits?: string;
}

/** Longer than any double that is written out in full. */
const MAX_DIGITS = 1000;

const choicesByText = new WeakMap<Model, Map<string, unknown>>();

export function isTicked(text: unknown): boolean {
  return typeof text === 'string' && readBoolean(text) === true;
}

/** Reads posted text that is not blank as a model's type, exactly or not at all. */
export function readText(model: Model, text: string, locale: string): Read {
  const { type } = model;
  const choice = choiceFor(model, text);
  if (choice !== undefined) return { value: choice };
  if (isNumeric(model)) return readNumber(model, text.trim(), locale) ?? unreadable(model, text);
  if (type === 'boolean') {
    const value = readBoolean(text);
    return value === undefined ? unreadable(model, text) : { value };
  }
  if (type === 'date') {
    const style = dateStyleOf(model)!;
    const value = readDate(text) ?? fromDateText(text, style, 'date');
    return value ? { value } : { value: text, finding: { code: 'format', variant: style } };
  }
  if (type === 'any' && !model.isInferred) return { value: readUnion(model, text) };
  // `<input type="datetime-local">` sends neither seconds nor an offset.
  const isLocal = model.options.format === 'date-time' && /T\d\d:\d\d$/.test(text);
  return { value: (isLocal && fromDateText(text, 'date-time', 'string')) || text };
}

/** Where a model allows several types, text takes that of the stored value if it can. */
export function readLike(model: Model, text: string, read: unknown, stored: unknown): unknown {
  const { kind, options, roots } = model;
  if (typeof read === typeof stored || (kind !== 'any' && options.numeral !== 'number'))
    return read;
  if (typeof stored === 'string') {
    if (options.numeral) return toDecimal(String(read));
    return roots.every((root) => fits(root, text)) ? text : read;
  }
  if (typeof stored === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  if (typeof stored !== 'number' || !isLiteral(String(read))) return read;
  return toExactNumber(toDecimal(String(read))) ?? read;
}

/** The value of the choice that is posted as this text. */
export function choiceFor(model: Model, text: string): unknown {
  if (!model.choices || model.kind !== 'enum') return undefined;
  if (!choicesByText.has(model)) {
    const pairs = model.choices.map(({ value }) => [canonicalText(model, value), value] as const);
    choicesByText.set(model, new Map(pairs.reverse()));
  }
  return choicesByText.get(model)!.get(text);
}

/** What the form says of a value that is not of the model's type. */
export function wrongType({ kind, type }: Model): Finding {
  return kind === 'enum' ? { code: 'enum' } : { code: 'type', variant: type };
}

function unreadable(model: Model, text: string): Read {
  return { value: text, finding: wrongType(model) };
}

/** A number as a form posts it, or else as a person types it in a plain box. */
function readNumber({ type, options }: Model, text: string, locale: string): Read | undefined {
  if (text.length > MAX_DIGITS) return undefined;
  const literal = text.toLowerCase();
  // A form never posts an integer with a point, so a person typed it, maybe to group the digits.
  const isPosted = isLiteral(literal) && (type === 'number' || !text.includes('.'));
  const decimal = isPosted ? toDecimal(literal) : parseNumber(text, locale, options.display);
  if (decimal === undefined || (type !== 'number' && decimal.includes('.'))) return undefined;
  if (type === 'bigint') return { value: BigInt(decimal) };
  const value = toExactNumber(decimal);
  const spelt = isPosted && /^-?\d+\.\d+$/.test(text) ? text : decimal;
  // Only a numeral that is held as text posts `19.90`.
  if (options.numeral && (options.numeral === 'text' || value === undefined || spelt !== decimal))
    return { value: spelt };
  return value === undefined ? { value: text, finding: { code: 'precision' } } : { value };
}

/** Where a model names several types, text is a number or a boolean if that is spelt so and allowed. */
function readUnion({ types, options, roots }: Model, text: string): unknown {
  if (!(types ?? options.oneOf ?? options.anyOf) || !/^(true|false|-?[\d.]+)$/.test(text))
    return text;
  const typed = attempt(() => JSON.parse(text) as unknown);
  const isAllowed = (value: unknown): boolean => roots.every((root) => fits(root, value));
  return String(typed) === text && (isAllowed(typed) || !isAllowed(text)) ? typed : text;
}
