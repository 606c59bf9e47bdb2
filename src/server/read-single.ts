import { read } from '../mapping/json/from-json.js';
import { shapeFor } from '../mapping/json/shape.js';
import { readDate } from '../mapping/running/convert.js';
import { Run } from '../mapping/running/run.js';
import { isValueObject, sampleOf } from '../model/classes/instances.js';
import { attempt } from '../model/errors/attempt.js';
import { messageOf } from '../model/errors/formtie-error.js';
import type { Model } from '../model/model.js';
import { isNumeric, isOfKind } from '../model/shape.js';
import { isContainer, isObject } from '../model/values/data.js';
import { parseExact } from '../state/json/exact-json.js';
import { canonicalText } from '../state/text/field-text.js';
import { lostDigits } from './read-json.js';
import { choiceFor, readText, wrongType, type Read } from './read-text.js';

const PRECISION = { code: 'precision' };

/** Whether a class's data is not in its properties, as with a `Set`, a `URL` or a decimal. */
export function isOpaque({ class: type, options }: Model): boolean {
  if (!type) return false;
  return Boolean(options.scalar) || !isContainer(type.prototype) || isValueObject(sampleOf(type));
}

/** Gives a value with no members the JavaScript type that JSON lacks for it. Nothing else is converted. */
export function readSingle(model: Model, json: unknown, digits?: string): Read {
  const { type, nullable, options } = model;
  const long = digits && readLong(model, digits);
  if (long) return long;
  if (json === null) return nullable || !options.native ? { value: json } : refused(model, json);
  if (isOpaque(model) && !(json instanceof model.class!)) return readOpaque(model, json);
  if (type === 'date' && typeof json === 'string') {
    const value = readDate(json);
    return value ? { value } : refused(model, json);
  }
  if (type === 'bigint' && (typeof json === 'string' || typeof json === 'number')) {
    const isUnsafe = typeof json === 'number' && Math.abs(json) > Number.MAX_SAFE_INTEGER;
    if (isUnsafe) return { value: json, finding: PRECISION };
    return /^-?\d+$/.test(String(json)) ? readText(model, `${json}`, 'en') : refused(model, json);
  }
  // A choice that is an instance is given back itself.
  const value = (isObject(json) && choiceFor(model, canonicalText(model, json))) || json;
  return options.native && !isOfKind(value, type) ? refused(model, json) : { value };
}

/** A number that a double can't hold is exact where its type has room, and else an issue. */
function readLong(model: Model, digits: string): Read | undefined {
  const { type, options } = model;
  if (options.scalar) return readOpaque(model, digits);
  if (type === 'bigint' || options.numeral) return readText(model, digits, 'en');
  const isNumber = type === 'any' || isNumeric(model);
  return isNumber && isRounded(digits) ? { value: digits, finding: PRECISION } : undefined;
}

/** A fraction may become the nearest double: many programs print 0.1 as 0.10000000000000001. */
function isRounded(digits: string): boolean {
  return !(Number(digits) % 1);
}

function holdsRounded(json: unknown): boolean {
  if (!isContainer(json)) return false;
  return [...lostDigits(json).values()].some(isRounded) || Object.values(json).some(holdsRounded);
}

function readOpaque(model: Model, json: unknown): Read {
  const { scalar } = model.options;
  if (scalar && isObject(json)) return refused(model, json);
  try {
    if (scalar) return { value: scalar.parse(String(json)) };
    // A form posts a set as JSON in one field.
    const parsed = typeof json === 'string' && attempt(() => parseExact(json));
    const data = Array.isArray(parsed) ? parsed : json;
    if (holdsRounded(data)) return { value: json, finding: PRECISION };
    return { value: read(shapeFor(model), data, new Run()) };
  } catch (error) {
    if (!scalar) return refused(model, json);
    return { value: json, finding: { code: 'type', message: messageOf(error) } };
  }
}

function refused(model: Model, value: unknown): Read {
  return { value, finding: wrongType(model) };
}
