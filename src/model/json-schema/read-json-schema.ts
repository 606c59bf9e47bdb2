import { classReader } from '../classes/class-reader.js';
import { plug } from '../features.js';
import { habits } from '../habits/habits.js';
import type { Part } from '../part.js';
import { patterns } from '../pattern.js';
import { atOnce } from '../sources/at-once.js';
import { references } from './references.js';
import { readSchema, type SchemaContext } from './schema-reader.js';

/** Reads a schema at once, with all that it may need. A plain form uses `readSchema`, which waits. */
export function readJsonSchema(root: unknown, context?: SchemaContext): Part {
  plug(references, classReader, habits, patterns);
  return atOnce(readSchema(root, context));
}
