import { format as table } from '@cfworker/json-schema';
import type { Feature } from '../../model/features.js';
import { withFormats, wordedAs } from './formats.js';

/** The check of a text's `format`. One that is not known is ignored. */
export const formats: Feature = {
  name: 'formats',
  checkFormat(format, text) {
    if (withFormats(() => table[format]?.(text) ?? true)) return undefined;
    return { code: 'format', variant: wordedAs(format), limit: format };
  },
};
