import { canEvaluate } from './compiler/evaluate.js';
import { trackingCode } from './compiler/plan-code.js';
import { enterTree } from './compiler/tree.js';
import { definitionOf } from './defining/arguments.js';
import { Mapping } from './mapping.js';
import type { Compiler } from './running/runner.js';

const compiler: Compiler = { codeFor: trackingCode, enter: enterTree };

/**
 * The same mapping, running as generated code: close to hand-written speed for new targets. Where a
 * Content Security Policy or the runtime forbids `eval`, it gives back the mapping as it is.
 *
 * @example
 * const toDto = compile(mapping(Car, CarDto).map('colour', 'color'));
 */
export function compile<Source, Target, Missing>(
  mapping: Mapping<Source, Target, Missing>,
): Mapping<Source, Target, Missing> {
  const definition = definitionOf(mapping);
  return canEvaluate() ? new Mapping(definition, mapping.table, compiler) : mapping;
}
