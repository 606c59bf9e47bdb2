import type { Choice } from '../../model/options.js';
import type { Field } from '../field.js';
import { nameOf, offeredBy } from '../text/field-wording.js';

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
