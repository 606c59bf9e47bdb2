import { compile } from '../../src/mapping/compile.js';
import { FormtieError, mapping } from '../../src/mapping/index.js';

/** Declares a suite twice: for ordinary mappings, and for compiled ones. */
export function describeBoth(title: string, suite: (start: typeof mapping) => void): void {
  const compiled = (...given: Parameters<typeof mapping>) => compile(mapping(...given));
  describe(title, () => suite(mapping));
  describe(`${title}, compiled`, () => suite(compiled as typeof mapping));
}

/** The `FormtieError` that an action throws. Anything else fails the test. */
export function errorFrom(action: () => unknown): FormtieError {
  try {
    action();
  } catch (thrown) {
    if (thrown instanceof FormtieError) return thrown;
    throw thrown;
  }
  throw new Error('Nothing was thrown.');
}
