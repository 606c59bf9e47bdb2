import { MAX_FIELDS } from '../model/errors/limits.js';

/** Bytes in a request's body, files included, unless `maxBytes` says otherwise. */
export const MAX_BODY_BYTES = 10 * 1024 * 1024;
/** Values in a request, with the objects and lists around them. No index is as high. */
export const MAX_VALUES = MAX_FIELDS;
/** Levels of nesting in a name or in JSON. */
export const MAX_LEVELS = 64;
/** Characters in a posted name. */
export const MAX_NAME = 4096;

/** Why a request is not read at all. The sender caused it, so `parse` makes it an issue. */
export class RequestError extends Error {
  readonly code: 'limit' | 'bad-request';

  constructor(code: RequestError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

export function tooMany(what: string, limit: number): RequestError {
  return new RequestError('limit', `The request has too many ${what}: the limit is ${limit}.`);
}

/** The key is harmless here, but not in every program that the value is passed on to. */
export function checkKey(key: string): void {
  if (key === '__proto__')
    throw new RequestError('bad-request', 'The name "__proto__" is not allowed.');
}

/** Counts work, since one posted name can call for many members of a model. */
export class Allowance {
  #left: number;

  constructor(stepsPerValue = 1) {
    this.#left = stepsPerValue * MAX_VALUES;
  }

  spend(steps = 1): void {
    if ((this.#left -= steps) < 0) throw tooMany('values', MAX_VALUES);
  }
}
