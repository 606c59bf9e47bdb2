import { constructorOf } from '../../model/classes/instances.js';
import { scalarOf } from '../../model/classes/scalars.js';
import type { Model } from '../../model/model.js';
import { isObject } from '../../model/values/data.js';
import { readFlag } from '../../text/booleans.js';
import {
  calendarWall,
  isUtcMidnight,
  isValidDate,
  localWall,
  readIso,
} from '../../text/wall-clock.js';
import { converters } from '../defining/pair-table.js';
import { isUntyped, primitiveOf, UNKNOWN } from '../planning/types.js';
import { cannotConvert, convert, readDate } from '../running/convert.js';

/** Reads a value of JSON that has no members, in any of the ways that servers spell it. */
export function readSingle(model: Model, json: unknown): unknown {
  if (json === '' && isBlankNull(model)) return null;
  const provide = converterFor(json, model);
  if (provide) return provide(json);
  const flag = model.type === 'boolean' && !isObject(json) ? readFlag(String(json)) : undefined;
  if (flag !== undefined) return flag;
  const date = model.type === 'date' && typeof json === 'string' && readServerDate(json);
  return date || convert(json, { from: UNKNOWN, to: model });
}

/** What `registerConverter` was given for a value and a model. */
function converterFor(json: unknown, model: Model) {
  const type = model.class ?? primitiveOf(model);
  return type && converters.find(constructorOf(Object(json) as object) ?? Object, type)?.provide;
}

/** Whether `''` can only mean "none", and the model has room for that. */
function isBlankNull(model: Model): boolean {
  const { nullable, choices, options } = model;
  if (choices) return nullable && choices.every(({ value }) => value !== '');
  const isText = isUntyped(model) || primitiveOf(model) === String;
  return !isText && (nullable || !(options.definite ?? options.type ?? options.advisory));
}

function readServerDate(text: string): Date | undefined {
  // .NET's older serializers count milliseconds. Rails and Postgres may set the zone apart.
  const counted = /^\/Date\((-?\d{1,15})([+-]\d{4})?\)\/$/.exec(text);
  return counted ? new Date(+counted[1]!) : readDate(text.replace(/ (UTC|(?=[+-]))/, zoneOf));
}

function zoneOf(gap: string): string {
  return gap === ' UTC' ? 'Z' : '';
}

/** Writes a value that has no members. It is spelt as `base` was, so that the server can read it. */
export function writeSingle(model: Model, value: unknown, base: unknown): unknown {
  if (typeof value === 'string') return value;
  const isOwnType = primitiveOf(model) === value!.constructor;
  if (typeof value === 'boolean') return isOwnType && typeof base === 'number' ? +value : value;
  if (Number.isFinite(value))
    return isOwnType && base && typeof base === 'string' ? `${value}` : value;
  const text = printerFor(value, base)?.(value) ?? scalarOf(value)?.print(value);
  if (text !== undefined) return text;
  if (typeof value === 'bigint') {
    return typeof base === 'number' && Number.isSafeInteger(Number(value))
      ? Number(value)
      : `${value}`;
  }
  if (isValidDate(value)) return writeDate(value, model.options.format, String(base));
  const { toJSON, valueOf } = value as { toJSON?(): unknown; valueOf(): unknown };
  const printed: unknown = isObject(value) && (toJSON ?? valueOf).call(value);
  if (typeof printed === 'string' || Number.isFinite(printed)) return printed;
  throw cannotConvert(value, 'JSON');
}

/** The registered converter from a value to the type that `base` has, else to text. */
export function printerFor(value: unknown, base: unknown) {
  const own = constructorOf(Object(value) as object);
  const toNumber = typeof base === 'number' ? converters.find(own, Number) : undefined;
  return (toNumber ?? converters.find(own, String))?.provide;
}

function writeDate(date: Date, format: string | undefined, base: string): string {
  const day = calendarWall(date);
  if (format === 'date' || (readIso(base, 'date') && isUtcMidnight(day))) {
    return day.toISOString().split('T')[0]!;
  }
  // A time with no offset was read as local.
  const isLocal = readIso(base, 'date-time')?.offset === '';
  return isLocal
    ? localWall(date)
        .toISOString()
        .replace(/(\.000)?Z/, '')
    : date.toISOString();
}
