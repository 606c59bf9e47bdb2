import type { Feature } from '../../../model/features.js';
import type { Model } from '../../../model/model.js';
import { fromDateText, readWall, toDateText } from '../../../text/dates.js';
import type { DateStyle } from '../../../text/wall-clock.js';
import { checkKeywords } from '../../../validation/keywords.js';
import { dateStyleOf, isNumeric, previousOf } from '../field-text.js';
import type { Notation, Parsed } from '../spelling.js';

/** Times, instants and `Date`s. A calendar date in a string is its own text, and needs none of this. */
export const dates: Feature = {
  name: 'dates',
  spelling: {
    text({ model }, value, notation) {
      const style =
        (typeof value === 'string' || value instanceof Date) && styleOf(model, notation);
      return style ? (toDateText(value, style) ?? String(value)) : undefined;
    },
    read(field, text, notation) {
      const style = styleOf(field.model, notation);
      return style && readDate(field.model, text, style, previousOf(field));
    },
    canonical(model, value) {
      const style = value instanceof Date && dateStyleOf(model);
      return style && style !== 'date-time' ? (toDateText(value, style) ?? '') : undefined;
    },
  },
};

function styleOf(model: Model, { dateStyle }: Notation): DateStyle | undefined {
  return isNumeric(model) || model.options.scalar ? undefined : (dateStyle ?? dateStyleOf(model));
}

/** Reads a date box's text, and spells it as `previous` is, or as the model's patterns ask. */
export function readDate(model: Model, text: string, style: DateStyle, previous: unknown): Parsed {
  const fits = (spelling: string): boolean =>
    model.parts.every(({ pattern }) => !checkKeywords({ pattern }, spelling).length);
  const value = fromDateText(
    text,
    style,
    model.type === 'date' ? 'date' : 'string',
    previous,
    fits,
  );
  if (value !== undefined) return { value };
  return { finding: { code: 'format', variant: readWall(text, style) ? 'skipped' : style } };
}
