import { css } from 'lit';
import type { Field } from '../../state/field.js';
import { setAttribute } from '../../widgets/attributes.js';
import type { ControlWidget } from '../../widgets/widget.js';

/** The ends of the track and the size of a step, such that every stop is a valid value. */
function scaleOf({ options, kind }: Field): { min: number; max: number; step: number } {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = options;
  const least = Number(minimum ?? exclusiveMinimum ?? 0);
  const most = Number(maximum ?? exclusiveMaximum ?? Math.max(least, 0) + 100);
  const fine = Math.min(1, Number(`1e${Math.floor(Math.log10(most - least || 1)) - 2}`));
  const step = multipleOf ?? (kind === 'integer' ? 1 : fine);
  const round = (number: number): number => Number(number.toPrecision(12));
  const first = Math.ceil(round(least / step));
  const last = Math.floor(round(most / step));
  return {
    min: round((round(first * step) === exclusiveMinimum ? first + 1 : first) * step),
    max: round((round(last * step) === exclusiveMaximum ? last - 1 : last) * step),
    step,
  };
}

const reading = (field: Field): string => field.text || field.say('null');

export const range: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'range' },
  clearButton: true,
  accepts(field) {
    if (field.kind !== 'number' && field.kind !== 'integer') return false;
    const { min, max } = scaleOf(field);
    const value = (field.shown ?? min) as number;
    return value >= min && value <= max;
  },
  update(input, field) {
    for (const [name, limit] of Object.entries(scaleOf(field)))
      setAttribute(input, name, String(limit));
    if (input.localName === 'input') setAttribute(input, 'aria-valuetext', reading(field));
  },
  read: (input) => Number(input.value),
  write: (input, field) => Reflect.set(input, 'value', field.shown ?? scaleOf(field).min),
  suffix: reading,
};

export const rangeStyles = css`
  @layer formtie {
    /* The slider keeps its length as the number changes. */
    .tie-styled div.tie-field:not(.tie-group) > span.tie-suffix {
      min-width: 3ch;
      font-variant-numeric: tabular-nums;
    }
  }
`;
