import { constructorOf } from '../../model/classes/instances.js';
import { scalarFor } from '../../model/classes/registered-types.js';
import { scalarOf } from '../../model/classes/scalars.js';
import { attempt } from '../../model/errors/attempt.js';
import { FormtieError, messageOf } from '../../model/errors/formtie-error.js';
import type { Model } from '../../model/model.js';
import type { Choice } from '../../model/options.js';
import { kindOf } from '../../model/shape.js';
import { isObject, raw, readKey } from '../../model/values/data.js';
import { isLiteral, toDecimal, toExactNumber } from '../../text/decimal.js';
import { printValue } from '../../text/print.js';
import {
  calendarWall,
  instantOf,
  isUtcMidnight,
  isValidDate,
  localInstant,
  readIso,
} from '../../text/wall-clock.js';
import type { ConvertOptions } from '../defining/options.js';
import { isUntyped } from '../planning/types.js';

/** Where a single value comes from and goes to. */
export interface Conversion extends ConvertOptions {
  from: Model;
  to: Model;
  locale?: string;
}

export function isNumericKind(kind: unknown): boolean {
  return kind === 'number' || kind === 'integer' || kind === 'bigint';
}

export function cannotConvert(value: unknown, wanted: string): FormtieError {
  const isNamed = isObject(value) && !(value instanceof Date);
  const name = isNamed && `This ${constructorOf(value)?.name ?? 'object'}`;
  const shown = name || `"${String(value).slice(0, 60)}"`;
  const message = `${shown} can't be converted to ${wanted} without loss. Correct it, map it with a function, or use registerType or registerConverter.`;
  return new FormtieError('bad-conversion', message);
}

/** Converts a value that has no members to map. It comes out exact, or not at all. */
export function convert(given: unknown, conversion: Conversion): unknown {
  const { from, to, display, enum: table } = conversion;
  const value = table ? readKey(table, String(given)) : given;
  if (value === undefined) throw cannotConvert(given, `a value of the enum`);
  if (value === null) return value;
  if (display) {
    if (Number.isNaN(value instanceof Date ? +value : value)) throw cannotConvert(value, 'text');
    return printValue(value, conversion.locale ?? '', display);
  }
  const fits = to.class ? value instanceof to.class : isUntyped(to);
  const printed = fits ? undefined : textOf(value);
  if (printed !== undefined) return convert(printed, { from, to });
  if (!fits && scalarFor(to.class)) return parse(value, conversion);
  // On a class, '' is "nothing chosen yet".
  const isChosen = !isObject(value) && !(value === '' && to.options.native);
  if (to.choices && isChosen) return choose(value, to.choices, from);
  const result = toKind(value, conversion);
  if (result !== undefined) return result;
  throw cannotConvert(value, to.class?.name ?? to.options.format ?? to.type);
}

/** The text of a value of a registered type. */
function textOf(value: unknown): string | undefined {
  return scalarOf(value)?.print(raw(value));
}

function parse(value: unknown, { from, to }: Conversion): unknown {
  const text = toText(value, from, to);
  let parsed: unknown;
  try {
    parsed = text === undefined ? text : scalarFor(to.class)!.parse(text);
  } catch (cause) {
    throw new FormtieError('bad-conversion', messageOf(cause), { cause });
  }
  if (parsed == null) throw cannotConvert(value, to.class!.name);
  return parsed;
}

/** Whether what stands in a place already means the source's value, which was converted to `next`. */
export function meansTheSame(current: unknown, next: unknown, value: unknown): boolean {
  if (!isObject(value) && scalarOf(current) && scalarOf(current) === scalarOf(next)) {
    return textOf(current) === textOf(next);
  }
  if (typeof current !== 'string' || typeof next !== 'string') return false;
  if (value instanceof Date) return readDate(current)?.getTime() === value.getTime();
  if (scalarOf(value)) return attempt(() => textOf(scalarOf(value)!.parse(current))) === next;
  return isNumericKind(typeof value) && toNumeric(current, typeof value) === value;
}

/** The same value, else the same text, else the same label. */
function choose(value: unknown, choices: readonly Choice[], from: Model): unknown {
  if (choices.some((choice) => choice.value === value)) return value;
  const label = from.choices?.find((choice) => choice.value === value)?.label;
  for (const name of label ? [label, value] : [value]) {
    for (const side of ['value', 'label'] as const) {
      const text = String(name).toLowerCase();
      const match = choices.find((choice) => String(choice[side]).toLowerCase() === text);
      if (match && text) return match.value;
    }
  }
  throw cannotConvert(value, `one of ${choices.map((choice) => String(choice.value)).join(', ')}`);
}

function toKind(value: unknown, { from, to }: Conversion): unknown {
  if (isUntyped(to) || (to.class ? value instanceof to.class : kindOf(value) === to.type)) {
    return value instanceof Date ? new Date(value) : value;
  }
  if (isNumericKind(to.type)) return isObject(value) ? undefined : toNumeric(value, to.type);
  if (to.type === 'string') return toText(value, from, to);
  if (typeof value !== 'string') return undefined;
  // A `Date` holds nothing finer than a millisecond.
  if (to.type === 'date') return /\.\d{3}0*[1-9]/.test(value) ? undefined : readDate(value);
  const isBoolean = to.type === 'boolean' && /^(true|false)$/i.test(value);
  return isBoolean ? value.length === 'true'.length : undefined;
}

function toText(value: unknown, from: Model, to: Model): string | undefined {
  if (isValidDate(value)) return toIso(value, from.options.format, to.options.format);
  const isExact = /^(string|boolean|bigint)$/.test(typeof value) || Number.isFinite(value);
  return isExact ? String(value) : undefined;
}

function toNumeric(value: unknown, kind: string): number | bigint | undefined {
  if (kind === 'integer' && Number.isInteger(value)) return value as number;
  // Past the safe range, a number has already lost the digits that a bigint would claim.
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return undefined;
  const text = String(value)
    .trim()
    .replace(/^\+(?!-)/, '');
  if (!isLiteral(text)) return undefined;
  const decimal = toDecimal(text);
  if (kind !== 'number' && decimal.includes('.')) return undefined;
  if (kind === 'bigint') return BigInt(decimal);
  const number = toExactNumber(decimal);
  return typeof value === 'bigint' && !Number.isSafeInteger(number) ? undefined : number;
}

function toIso(date: Date, from?: string, to?: string): string | undefined {
  if ((to ?? from) !== 'date') return date.toISOString();
  const wall = calendarWall(date);
  return from === 'date' || isUtcMidnight(wall) ? wall.toISOString().split('T')[0] : undefined;
}

/** Reads ISO text, to the millisecond. */
export function readDate(text: string): Date | undefined {
  // Whatever a `Date` wrote it reads back, years before the first too.
  const written = new Date(text);
  if (written.toJSON() === text) return written;
  const reading = readIso(text, 'date-time');
  if (!reading) return readIso(text, 'date')?.wall;
  const date = instantOf(reading) ?? localInstant(reading.wall);
  return isValidDate(date) ? date : undefined;
}
