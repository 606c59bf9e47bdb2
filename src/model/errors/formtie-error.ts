import type { Key } from '../values/path.js';

/**
 * An error made by the author of a page, a model or a mapping. What a person gets wrong in a form is an
 * `Issue` instead.
 */
export class FormtieError extends Error {
  override readonly name = 'FormtieError';
  /** A stable word for the kind of error, such as `unknown-path`. */
  readonly code: string;
  /** The member that is wrong; empty when the error is about no one member. */
  readonly path: readonly Key[];

  constructor(
    code: string,
    message: string,
    options: { path?: readonly Key[]; cause?: unknown } = {},
  ) {
    super(options.path?.length ? `${options.path.join('.')}: ${message}` : message, options);
    this.code = code;
    this.path = options.path ?? [];
  }
}

/** The text of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Wraps a foreign exception, saying at which path it arose. */
export function toFormtieError(thrown: unknown, code: string, path?: readonly Key[]): FormtieError {
  if (thrown instanceof FormtieError && (thrown.path.length || !path?.length)) return thrown;
  const own = thrown instanceof FormtieError ? thrown.code : code;
  return new FormtieError(own, messageOf(thrown), { path, cause: thrown });
}
