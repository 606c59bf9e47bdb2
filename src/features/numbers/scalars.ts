import { attempt } from '../../model/errors/attempt.js';
import { messageOf } from '../../model/errors/formtie-error.js';
import type { Feature } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { dateStyleOf } from '../../model/shape.js';
import type { Field } from '../../state/field.js';
import { previousOf } from '../../state/fields/input.js';
import { readDate } from '../../state/text/date-format.js';
import type { Parsed } from '../../state/text/text-format.js';
import { toDateText } from '../../text/dates.js';
import { isLiteral } from '../../text/decimal.js';
import { printValue } from '../../text/print.js';
import { checkValue } from '../../validation/check.js';
import { checkDigits } from './exact-check.js';

/** Instances of a class given to `registerType`. Each is edited, judged and posted as its text. */
export const scalars: Feature = {
  name: 'scalars',
  textFormat: {
    text({ model }, value, { dateStyle }) {
      const text = printed(model, value);
      const style = text && (dateStyle ?? dateStyleOf(model));
      return (style && toDateText(text, style)) || text;
    },
    read(field, text, { canonical, dateStyle = dateStyleOf(field.model) }) {
      const { model } = field;
      if (!model.options.scalar) return undefined;
      if (!dateStyle || canonical) return parse(field, text);
      const read = readDate(model, text, dateStyle, printed(model, previousOf(field)));
      return 'value' in read ? parse(field, read.value as string) : read;
    },
    name: ({ model }, value) => (dateStyleOf(model) ? undefined : printed(model, value)),
    print({ model, locale }, value, display) {
      const text = printed(model, value);
      if (text === undefined) return undefined;
      const shown = display && isLiteral(text) ? Number(text) : text;
      return printValue(shown, locale, display, dateStyleOf(model));
    },
    canonical: printed,
    check({ model, base, value }) {
      if (!model.options.scalar || value === null) return undefined;
      const text = printed(model, value);
      // A new row starts blank.
      if (text === undefined) return [{ code: value === '' ? 'required' : 'type' }];
      return checkValue(model, text, base).concat(isLiteral(text) ? checkDigits(model, text) : []);
    },
  },
};

/** None for anything but a sound instance. Luxon, for one, prints an invalid date as null. */
function printed({ options }: Model, value: unknown): string | undefined {
  const { scalar } = options;
  const text = scalar && value instanceof options.class! && attempt(() => scalar.print(value));
  return typeof text === 'string' ? text : undefined;
}

function parse({ model, value: held }: Field, text: string): Parsed {
  if (!text.trim()) return { value: undefined };
  try {
    const value = model.options.scalar!.parse(text.trim());
    const meaning = printed(model, value);
    if (meaning === undefined) return { finding: { code: 'pattern' } };
    return { value: meaning === printed(model, held) ? held : value };
  } catch (error) {
    return { finding: { code: 'parse', message: messageOf(error) } };
  }
}
