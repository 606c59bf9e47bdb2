import { JSON_TYPES } from '../json-schema/schema-keywords.js';
import type { Data } from '../values/data.js';

const KEYWORD = /^(x-(?!tie$)|example$|discriminator|content|markdown|enum.|meta:|(any|one)Of)/;
const FORMAT = /int|binary|byte|base64|data-url|decimal|double|float/;

/** Whether any habit may apply. None is tried otherwise, so it is safe not to fetch them. */
export function hasHabits(schema: Data): boolean {
  const { type = 'object', format, pattern } = schema;
  return (
    !JSON_TYPES.includes(type as string) ||
    FORMAT.test(String(format)) ||
    String(pattern).startsWith('^(?!^') ||
    typeof schema.default === 'function' ||
    Object.keys(schema).some((key) => KEYWORD.test(key))
  );
}
