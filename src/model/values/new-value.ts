import { FormtieError, messageOf } from '../errors/formtie-error.js';
import { MAX_FIELDS, overLimit } from '../errors/limits.js';
import { Model } from '../model.js';
import { copyData } from './copy.js';
import { isContainer, readKey, writeKey, type Data } from './data.js';

/** The value of something new, or `undefined` where only a person can say what it is. */
export function newValue(model: Model, open: Model[] = [], made = { count: 0 }): unknown {
  if (++made.count > MAX_FIELDS) throw overLimit('fields', MAX_FIELDS);
  const { options, choices } = model;
  const kind = isUnionOfObjects(model) ? 'object' : model.kind;
  const preset = options.default !== undefined && (options.default !== null || model.nullable);
  if (preset && !(kind === 'object' && isContainer(options.default))) return defaultOf(model);
  if (kind === 'enum') return choices?.length === 1 ? copyData(choices[0]!.value) : undefined;
  if (kind === 'boolean') return false;
  if (kind === 'null') return null;
  if (kind === 'array') return [];
  if (kind === 'string' && options.native) return '';
  // A type that requires itself has no end.
  if (kind !== 'object' || open.includes(model)) return undefined;

  const object = preset ? (defaultOf(model) as Data) : emptyObject(model);
  for (const key of model.keys) {
    const child = model.child(key);
    if (child.options.computed || (preset && readKey(object, key) !== undefined)) continue;
    if (options.sparse && !(model.requires(key) && child.choices?.length === 1)) continue;
    const needed = child.options.mandatory ?? (model.requires(key) || options.sampled);
    // A class's constructor has made what the class needs.
    const wanted = !model.class && (needed || (child.kind === 'object' && standsByDefaults(child)));
    if (!wanted && child.options.default === undefined) continue;
    const value = newMember(child, [...open, model], made);
    if (value !== undefined) writeKey(object, key, value);
  }
  return object;
}

function defaultOf({ nodes, options }: Model): unknown {
  const make = nodes.findLast((node) => 'default' in node)?.makeDefault;
  return copyData(make ? make() : options.default);
}

/** Like `newValue`, for a key that is needed. Without `null`, an empty box would be refused. */
export function newMember(model: Model, open?: Model[], made?: { count: number }): unknown {
  const { readonly, native, mandatory, default: preset } = model.options;
  // What the user can't edit is the server's to give, unless the model says what it is.
  const isStated = preset !== undefined || model.choices?.length === 1;
  if (readonly && !native && !mandatory && !isStated) return undefined;
  const value = newValue(model, open, made);
  return value === undefined && model.nullable && !mandatory ? null : value;
}

function isUnionOfObjects({ kind, options }: Model): boolean {
  const branches = kind === 'any' ? (options.oneOf ?? options.anyOf) : undefined;
  const models = branches?.map((branch) => Model.of(branch));
  return models?.every((model) => model.kind === 'object' || isUnionOfObjects(model)) ?? false;
}

/** An optional object is made for its members' defaults, unless that would raise issues. */
function standsByDefaults(model: Model): boolean {
  const hasDefault = (key: string): boolean => model.child(key).options.default !== undefined;
  const recurs = (key: string): boolean =>
    model.child(key).options.definition !== undefined && model.child(key).kind === 'object';
  return (
    model.keys.some(hasDefault) &&
    model.keys.every((key) => hasDefault(key) || !(model.requires(key) || recurs(key)))
  );
}

/** Like `newValue`, for a place that can't stay empty, such as a row of a list. */
export function newItem(model: Model): unknown {
  const value = newValue(model);
  if (value !== undefined) return value;
  if (model.nullable) return null;
  if (model.choices?.length) return copyData(model.choices[0]!.value);
  const { minimum } = model.options;
  const least = typeof minimum === 'number' && minimum > 0 ? minimum : 0;
  if (model.type === 'number' || model.type === 'integer')
    return model.options.numeral === 'text' ? String(least) : least;
  if (model.type === 'bigint') return 0n;
  if (model.type !== 'date') return '';
  const now = new Date();
  const { format, widget, display } = model.options;
  // A calendar date is held as UTC midnight.
  const hasTime = display?.timeStyle ?? /time/.test(widget ?? format ?? '');
  return hasTime ? now : new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

/** An object of the model's class, with nothing added. */
export function emptyObject(model: Model): Data {
  try {
    return model.class ? new (model.class as new () => Data)() : {};
  } catch (cause) {
    const message = `new ${model.class!.name}() failed: ${messageOf(cause)}. Give its parameters defaults.`;
    throw new FormtieError('bad-model', message, { cause });
  }
}
