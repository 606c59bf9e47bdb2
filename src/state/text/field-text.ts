import { attempt } from '../../model/errors/attempt.js';
import { EVERYDAY_FORMATS } from '../../model/everyday-formats.js';
import { provider } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import type { Choice } from '../../model/options.js';
import { dateStyleOf, isNumeric, isOfKind, kindOf } from '../../model/shape.js';
import { isContainer, isSetOrMap } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { fingerprint } from '../../model/values/json-copy.js';
import { isLiteral, toDecimal, toExactNumber } from '../../text/decimal.js';
import { formatPlain } from '../../text/format-plain.js';
import { typedChoices } from '../../text/namesakes.js';
import { plainSymbols } from '../../text/number-marks.js';
import { printValue, type Display } from '../../text/print.js';
import { readNumber } from '../../text/read-number.js';
import type { Field } from '../field.js';
import { previousOf } from '../fields/input.js';
import { formatted, type Notation, type Parsed } from './text-format.js';

/** The formats in which a space at either end can only be a slip. */
const ADDRESS = /^((idn-)?(email|hostname)|[ui]ri(-reference)?|url|ipv[46]|uuid)$/;

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isFinite(value);
}

/** A value as text for an input box. One of the wrong type is shown as it is. */
export function textOf(field: Field, value: unknown, notation: Notation = {}): string {
  const { model, session } = field;
  if (value === undefined || value === null) return '';
  if (model.kind === 'enum') {
    const choice =
      !notation.canonical && typedChoices(field).find((offered) => sameData(offered.value, value));
    return choice ? choice.label : canonicalText(model, value);
  }
  const isLocal = isNumeric(model) && isNumber(value) && !notation.canonical;
  return (
    formatted('text', field, value, notation) ??
    (isLocal ? formatPlain(value, session.wording.locale) : canonicalText(model, value))
  );
}

/** A value as a posted form has it, whatever the locale. */
export function canonicalText(model: Model, value: unknown): string {
  if (value === undefined || value === null) return '';
  const own = formatted('canonical', model, value);
  if (own !== undefined) return own;
  if (value instanceof Date) return value.toJSON() ?? '';
  if (Number.isFinite(value)) return toDecimal(String(value));
  if (isSetOrMap(value)) return fingerprint([...value]);
  // A URL or a decimal has no data in its properties, but has a text of its own.
  return isContainer(value) ? fingerprint(value) : String(value);
}

/** What a field posts for one value. A number that nobody touched has the digits that it came with. */
export function postedText(field: Field, value: unknown): string {
  return (value === field.value && formatted('posted', field)) || canonicalText(field.model, value);
}

/** A value as text to read, by the model's `display` unless another is given. */
export function printedText(field: Field, value: unknown, display?: Display): string {
  const { model, session } = field;
  const style = display ? undefined : dateStyleOf(model);
  display ??= model.options.display;
  return (
    formatted('print', field, value, display) ??
    printValue(value, session.wording.locale, display, style)
  );
}

/** The choice that text stands for: by its canonical value, else by its label in any case. */
export function choiceFor(field: Field, text: string): Choice | undefined {
  const { choices = [], model } = field;
  const wanted = text.trim().toLowerCase();
  return (
    choices.find(({ value }) => value === text) ??
    choices.find(({ value }) => canonicalText(model, value) === text) ??
    choices.find(({ label }) => label.toLowerCase() === wanted)
  );
}

/** Reads text that is not blank as the field's type, exactly or not at all. */
export function parseText(field: Field, text: string, notation: Notation = {}): Parsed {
  const { model, session } = field;
  const { type } = model;
  if (model.kind === 'enum') return readChoice(field, text, notation);
  const own = formatted('read', field, text, notation);
  if (own) return own;
  if (type === 'string' || type === 'any') return readString(field, text, notation);
  if (isNumeric(model)) {
    const decimal = notation.canonical
      ? readLiteral(text)
      : readNumber(text, plainSymbols(session.wording.locale));
    return numberFor(model, decimal);
  }
  const value = attempt((): unknown => JSON.parse(text));
  return value !== undefined &&
    isOfKind(value, type) &&
    !(model.class && kindOf(value) === 'object')
    ? { value }
    : { finding: { code: 'type', variant: type } };
}

export function readLiteral(text: string, shift?: number): string | undefined {
  return isLiteral(text.trim()) ? toDecimal(text.trim(), shift) : undefined;
}

/** The value of a numeric model for a canonical decimal. */
export function numberFor({ type }: Model, decimal: string | undefined): Parsed {
  if (decimal === undefined || (type !== 'number' && decimal.includes('.')))
    return { finding: { code: 'type', variant: type === 'bigint' ? 'integer' : type } };
  const value = type === 'bigint' ? BigInt(decimal) : toExactNumber(decimal);
  return value === undefined ? { finding: { code: 'precision' } } : { value };
}

function readChoice(field: Field, text: string, { canonical, labelsOnly }: Notation): Parsed {
  // A box shows labels, and one choice's label may be another's value.
  const shown = canonical ? [] : typedChoices(field);
  const wanted = text.trim().toLowerCase();
  const choice =
    shown.find(({ label }) => label === text) ??
    (labelsOnly
      ? shown.find(({ label }) => label.toLowerCase() === wanted)
      : choiceFor(field, text));
  return choice && (canonical || !choice.disabled) ? choice : { finding: { code: 'enum' } };
}

function readString(field: Field, text: string, { canonical }: Notation): Parsed {
  const { format = '' } = field.options;
  if (format === 'date' && !EVERYDAY_FORMATS.get(format)!(text))
    return { finding: { code: 'format', variant: format } };
  if (ADDRESS.test(format) && !canonical) {
    const address = text.replace(/^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu, '');
    return { value: provider('formats')?.normalize(format, address) || address || undefined };
  }
  const previous = previousOf(field);
  // A textarea gives every line break as LF.
  const usesCrlf = typeof previous === 'string' && previous.includes('\r\n');
  return { value: usesCrlf ? text.replace(/\r?\n/g, '\r\n') : text };
}
