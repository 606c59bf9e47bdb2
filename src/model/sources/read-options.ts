import type { FieldOptions } from '../options.js';
import type { Part } from '../part.js';
import { checkOptions } from './check-options.js';
import { optionsPart } from './options-part.js';

/** Turns options into a part. `owner` names the field in warnings. */
export function readOptions(options: FieldOptions, owner?: string): Part {
  return optionsPart(checkOptions(options, owner));
}
