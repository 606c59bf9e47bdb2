import type { TieResource } from '../../elements/tie-resource.js';
import type { Model } from '../../model/model.js';
import { isContainer, isRecord, readKey, writeKey, type Class } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { plainJson } from '../../state/json/plain-json.js';

/** Takes a form's value to the server's JSON and back. */
export interface Codec {
  read(json: unknown): unknown;
  /** `base` is the JSON that the server has. */
  write(value: unknown, base: unknown): unknown;
  /** An object of the value now stands for the JSON that another was read from. */
  inherit?(object: object, source: object): void;
}

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** For a model whose values are not their own JSON. */
    codecFor?(model: Model, naming: TieResource['naming']): Codec;
  }
}

/**
 * For a value that is its own JSON. Many servers send `null` for an optional member that their own
 * schema doesn't let be null. The form gets no such member, and the server gets its `null` back.
 */
export function plainCodec(model: Model | undefined): Codec {
  const read = (json: unknown): unknown => dropNulls(model, plainJson(json));
  return { read, write: (value, base) => keepUnedited(plainJson(value), read(base), base) };
}

/** Empties each member that holds a `null` that it may not. */
export function dropNulls(model: Model | undefined, json: unknown): unknown {
  if (!model || !isContainer(json)) return json;
  const isList = Array.isArray(json);
  for (const [key, member] of Object.entries(json)) {
    const inner = model.child(isList ? Number(key) : key);
    const isOptional = model.names(key) && !model.requires(key);
    if (member !== null || !isOptional || !inner.types || inner.nullable) dropNulls(inner, member);
    else if (!inner.options.definite) delete json[key];
    // A class's member that starts with a value must keep one, and only text can be empty.
    else if (inner.type === 'string' && !inner.class && !inner.options.computed) json[key] = '';
  }
  return json;
}

/** Where `json` is still what `base` was `read` as, gives `base`. */
function keepUnedited(json: unknown, read: unknown, base: unknown): unknown {
  if (sameData(json, read)) return base;
  if (!isRecord(json) || !isRecord(read) || !isRecord(base)) return json;
  for (const key of Object.keys(base)) {
    const member = keepUnedited(readKey(json, key), readKey(read, key), base[key]);
    if (member !== undefined) writeKey(json, key, member);
  }
  return json;
}

/** The class of a model's value, or of its rows. */
export function classIn(model: Model): Class | undefined {
  return (model.kind === 'array' ? model.child(0) : model).class;
}
