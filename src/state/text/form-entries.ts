import type { Model } from '../../model/model.js';
import type { Field } from '../field.js';
import { stringifyExact } from '../json/exact-json.js';
import { jsonFieldOf } from '../json/json-parts.js';
import { postedText } from './field-text.js';
import { isMultiChoice } from './field-wording.js';

/** What a field posts under its own name, in canonical form. */
function postedValues(field: Field): (string | Blob)[] {
  const { shown, model } = field;
  // A value inside itself is posted once, as it is shown once.
  if (field.accessor === 'computed' || field.suspended || field.isRepeated) return [];
  const posted = (value: unknown): string | Blob =>
    value instanceof Blob ? value : postedText(field, value);
  if (postsJson(field.base)) return [stringifyExact(shown) ?? ''];
  if (postsMany(field)) return Array.isArray(shown) ? shown.map(posted) : [];
  // Like an unticked box or an unchosen radio, which send nothing.
  const silent = (shown ?? null) === null && (model.kind === 'boolean' || model.kind === 'file');
  return silent || field.isGroup ? [] : [posted(shown)];
}

/** Whether a value is posted as the text of its `json` widget, since names would lose its types. */
export function postsJson(model: Model): boolean {
  const { widget, class: type } = model.options;
  // Names do for a list of numbers or texts, whose model gives their types.
  return (
    widget === 'json' &&
    !type &&
    /any|object|array/.test((model.kind === 'array' ? model.child(0) : model).kind)
  );
}

/** Whether a list has one control for all its items, and so one name: `tags[]`. */
export function postsMany(field: Field): boolean {
  return (
    field.isGroup &&
    !postsJson(field.base) &&
    (isMultiChoice(field.model) || (field.kind === 'array' && field.model.child(0).kind === 'file'))
  );
}

export function postedName(field: Field): string {
  return postsMany(field) ? `${field.name}[]` : field.name;
}

/** The names and values that a field and its members post. */
export function* formEntries(field: Field): Generator<[name: string, values: (string | Blob)[]]> {
  if (postsJson(field.base)) yield [jsonFieldOf(field.name), postedValues(field)];
  else if (!field.isGroup || postsMany(field) || field.suspended)
    yield [postedName(field), postedValues(field)];
  else for (const child of field.children) yield* formEntries(child);
}
