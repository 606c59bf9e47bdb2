import { checkKeywords } from '../../model/keywords.js';
import type { Model } from '../../model/model.js';
import { dateStyleOf, isNumeric } from '../../model/shape.js';
import { fromDateText, readWall, toDateText } from '../../text/dates.js';
import type { DateStyle } from '../../text/wall-clock.js';
import { previousOf } from '../fields/input.js';
import type { Notation, Parsed, TextFormat } from './text-format.js';

/** Dates, times and instants, as native inputs hold them. */
export const dateFormat: TextFormat = {
  text({ model }, value, notation) {
    const style = (typeof value === 'string' || value instanceof Date) && styleOf(model, notation);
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
};

function styleOf(model: Model, { dateStyle }: Notation): DateStyle | undefined {
  return isNumeric(model) || model.options.scalar ? undefined : (dateStyle ?? dateStyleOf(model));
}

/** Reads a date box's text, and spells it as `previous` is, or as the model's patterns ask. */
export function readDate(model: Model, text: string, style: DateStyle, previous: unknown): Parsed {
  const fits = (candidate: string): boolean =>
    model.nodes.every(({ pattern }) => !checkKeywords({ pattern }, candidate).length);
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
