import type { Finding } from '../../model/keywords.js';
import { labelFor } from '../../model/label.js';
import type { Model } from '../../model/model.js';
import type { Choice } from '../../model/options.js';
import { isObject } from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import { formatPlain } from '../../text/format-plain.js';
import { formatList } from '../../text/intl.js';
import type { Issue } from '../../validation/issue.js';
import type { Field } from '../field.js';
import { isNumber, printedText } from './field-text.js';
import { formatted } from './text-format.js';

/** Codes that share another's message. */
const SAME_AS: Record<string, string | undefined> = { const: 'enum', minContains: 'contains' };
const ABOUT_THE_VALUE = /^(exclusive)?m(in|ax)imum$|^multipleOf$/i;

export function say(
  field: Field,
  keys: readonly string[],
  given: Record<string, unknown> = {},
): string {
  const { wording } = field.session;
  const values: Record<string, string> = {
    label: (given.label as string | undefined) ?? field.label,
  };
  for (const name in given) {
    const value = given[name];
    values[name] = typeof value === 'number' ? formatPlain(value, wording.locale) : String(value);
  }
  return wording.say(keys, values, given.limit, field.model.options.messages);
}

export function labelOf(field: Field): string {
  const { parent, key, role, base, session } = field;
  if (role === 'entry') return String(key);
  const own =
    base.options.label ?? (role === 'property' && parent ? labelFor(String(key)) : undefined);
  const label = own === undefined ? undefined : session.wording.translate(own);
  if (!parent) return label ?? (field.isGroup ? '' : say(field, ['value'], { label: '' }));
  if (role === 'property' || (label && (key as number) < parent.model.slots)) return label!;
  return say(field, ['item'], { label: label ?? parent.label, number: (key as number) + 1 }).trim();
}

/** Whether a list is edited by ticking choices rather than by rows. */
export function isMultiChoice(model: Model): boolean {
  if (model.kind !== 'array') return false;
  const { options, uniqueItems, widget } = model.options;
  return Boolean(options ?? ((uniqueItems ?? widget === 'checkboxes') && model.child(0).choices));
}

/** The values on offer, unworded. For a list they are those of its items. */
export function offeredBy(field: Field): readonly Choice[] | undefined {
  const { model, session } = field;
  if (typeof model.options.options === 'function') return session.ask('choices', field) ?? [];
  if (model.kind === 'boolean') return [true, false].map((value) => ({ value, label: '' }));
  return model.choices ?? (model.kind === 'array' ? model.child(0).choices : undefined);
}

/** What a value is called where it has no label. */
export function nameOf(field: Field, value: unknown): string {
  if (typeof value === 'boolean' || value === null) return field.say(String(value));
  const own = formatted('name', field, value);
  if (own !== undefined) return own;
  if (isNumber(value)) return formatPlain(value, field.session.wording.locale);
  const name = isObject(value) && (value.label ?? value.name ?? value.title);
  return typeof name === 'string' ? name : printedText(field, value);
}

/** Words a finding. Its path, if any, is what lies below the field. */
export function toIssue(field: Field, finding: Finding): Issue {
  const { code, variant, message } = finding;
  const path = [...field.path, ...(finding.path ?? [])];
  if (message) return { path, code, message: field.session.wording.translate(message) };
  const key = SAME_AS[code] ?? code;
  const keys = [`${key}.${variant === 'bigint' ? 'integer' : variant}`, code, key];
  const values = { limit: limitOf(field, finding) };
  return { path, code, message: say(field, keys, values) || say(field, ['invalid']) };
}

function limitOf(field: Field, { code, limit }: Finding): unknown {
  const { locale } = field.session.wording;
  if (code === 'type') return 1234.5;
  if (code === 'anyOf') {
    return formatList(
      (limit as Key[]).map((key) => field.member(key)?.label ?? labelFor(String(key))),
      locale,
    );
  }
  return ABOUT_THE_VALUE.test(code) ? nameOf(field, limit) : limit;
}

/** A field's choices with their headings and their help, all in the form's language. */
export function wordedChoices(field: Field): readonly Choice[] | undefined {
  const offered = offeredBy(field);
  if (!offered) return undefined;
  const { translate } = field.session.wording;
  // `1` and `"1"` must not look the same.
  const ambiguous = new Set<unknown>(['']);
  for (const { value } of offered) if (typeof value !== 'string') ambiguous.add(String(value));
  return offered.map((choice) => {
    const { value, label } = choice;
    const worded = { ...choice };
    if (!label && ambiguous.has(value)) worded.label = `"${value as string}"`;
    else
      worded.label =
        label || typeof value === 'string'
          ? translate(label || (value as string))
          : nameOf(field, value);
    worded.group &&= translate(worded.group);
    worded.description &&= translate(worded.description);
    return worded;
  });
}
