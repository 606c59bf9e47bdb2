import type { Model } from '../../../model/model.js';
import { dateStyleOf } from '../../../model/shape.js';
import { isContainer } from '../../../model/values/data.js';
import { toKeys, valueAt, type Path } from '../../../model/values/path.js';
import type { Field } from '../../../state/field.js';
import { nameOf } from '../../../state/text/field-wording.js';
import { formatted } from '../../../state/text/text-format.js';
import { printValue, type Display } from '../../../text/print.js';
import type { Wording } from '../../../validation/wording.js';
import { looseField } from '../loose-field.js';

/** A value as text to read: a choice by its label, anything else as `display` or its model says. */
export function printMember(
  value: unknown,
  model: Model | undefined,
  wording: Wording,
  display?: Display,
): string {
  return print(looseField(model, wording, value), value, display);
}

function print(field: Field, value: unknown, display?: Display): string {
  if ((value ?? null) === null || Number.isNaN(value)) return '';
  if (!display && field.kind === 'enum') return field.text;
  if (typeof value === 'boolean') return nameOf(field, value);
  const style = display ? undefined : dateStyleOf(field.model);
  display ??= field.options.display;
  const { locale } = field.session.wording;
  return formatted('print', field, value, display) ?? printValue(value, locale, display, style);
}

/** The value at a path, given its field or that of a getter on the way to it. */
export function printField(field: Field | undefined, path: Path, display?: Display): string {
  if (!field) return '';
  const { shown, session } = field;
  const rest = field.accessor === 'computed' ? toKeys(path).slice(field.path.length) : [];
  if (rest.length && isContainer(shown))
    return printMember(valueAt(shown, rest), undefined, session.wording, display);
  return !display && field.kind === 'enum' ? field.text : print(field, shown, display);
}
