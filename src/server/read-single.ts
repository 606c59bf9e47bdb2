import { read } from '../mapping/json/from-json.js';
import { shapeFor } from '../mapping/json/shape.js';
import { readDate } from '../mapping/running/convert.js';
import { Run } from '../mapping/running/run.js';
import { isValueObject, sampleOf } from '../model/classes/instances.js';
import { attempt } from '../model/errors/attempt.js';
import { messageOf } from '../model/errors/formtie-error.js';
import type { Model } from '../model/model.js';
import { isOfKind } from '../model/shape.js';
import { isContainer, isObject } from '../model/values/data.js';
import { canonicalText } from '../state/text/field-text.js';
import { choiceFor, readText, wrongType, type Read } from './read-text.js';

/** Whether a class's data is not in its properties, as with a `Set`, a `URL` or a decimal. */
export function isOpaque({ class: type, options }: Model): boolean {
  if (!type) return false;
  return Boolean(options.scalar) || !isContainer(type.prototype) || isValueObject(sampleOf(type));
}

/** Gives a value with no members the JavaScript type that JSON lacks for it. Nothing else is converted. */
export function readSingle(model: Model, json: unknown): Read {
  const { type, nullable, options } = model;
  if (json === null) return nullable || !options.native ? { value: json } : refused(model, json);
  if (isOpaque(model) && !(json instanceof model.class!)) return readOpaque(model, json);
  if (type === 'date' && typeof json === 'string') {
    const value = readDate(json);
    return value ? { value } : refused(model, json);
  }
  if (type === 'bigint' && (typeof json === 'string' || typeof json === 'number')) {
    const isRounded = typeof json === 'number' && Math.abs(json) > Number.MAX_SAFE_INTEGER;
    if (isRounded) return { value: json, finding: { code: 'precision' } };
    return /^-?\d+$/.test(String(json)) ? readText(model, `${json}`, 'en') : refused(model, json);
  }
  // A choice that is an instance is given back itself.
  const value = (isObject(json) && choiceFor(model, canonicalText(model, json))) || json;
  return options.native && !isOfKind(value, type) ? refused(model, json) : { value };
}

function readOpaque(model: Model, json: unknown): Read {
  const { scalar } = model.options;
  if (scalar && isObject(json)) return refused(model, json);
  try {
    if (scalar) return { value: scalar.parse(String(json)) };
    // A form posts a set as JSON in one field.
    const parsed = typeof json === 'string' && attempt(() => JSON.parse(json) as unknown);
    return { value: read(shapeFor(model), Array.isArray(parsed) ? parsed : json, new Run()) };
  } catch (error) {
    if (!scalar) return refused(model, json);
    return { value: json, finding: { code: 'type', message: messageOf(error) } };
  }
}

function refused(model: Model, value: unknown): Read {
  return { value, finding: wrongType(model) };
}
