import { FormtieError } from '../errors/formtie-error.js';
import { isObject, type Class } from '../values/data.js';
import { addScalar, registeredAt } from './scalars.js';

/** How the values of a class are written as text, and read back. */
export interface Scalar<T = unknown> {
  /** Gives the value for a text. It throws where there is none, and a form shows the message. */
  parse(text: string): T;
  /** Gives the text for a value. */
  print(value: NoInfer<T>): string;
}

/** @internal */
declare module '../schema-node.js' {
  interface SchemaNode {
    /** For a class given to `registerType`. Its `kind` is `string`, and it has no members. */
    scalar?: Scalar;
  }
}

/** @internal Goes up with each declaration that makes the mapper's plans stale. */
export const revision = { current: 0 };

/**
 * Declares a class whose instances are single values, such as amounts or dates. The mapper converts
 * them to and from text and never writes into one, JSON carries the text, and a form edits it in a
 * box. Call it before a form reads a model that uses the class.
 *
 * @example
 * registerType(Decimal, { parse: (text) => new Decimal(text), print: String });
 */
export function registerType<T extends object>(
  type: { readonly prototype: NoInfer<T> },
  scalar: Scalar<T>,
): void {
  const isComplete = [type, scalar?.parse, scalar?.print].every((one) => typeof one === 'function');
  if (!isComplete || !isObject(type.prototype)) {
    throw new FormtieError('bad-model', 'registerType needs a class, and { parse, print }.');
  }
  addScalar(type.prototype, {
    parse: (text) => scalar.parse(text),
    print: (value) => scalar.print(value as T),
  });
  revision.current++;
}

/** @internal What was registered for a class, or for a base of it. */
export function scalarFor(type: Class | undefined): Scalar | undefined {
  return registeredAt(type?.prototype);
}
