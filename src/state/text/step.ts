import { align, toDecimal } from '../../text/decimal.js';
import { setText } from '../edits/enter.js';
import type { Field } from '../field.js';
import { postedText } from './field-text.js';

/** Goes to the next number up or down that the limits allow, by `multipleOf` or else by one. */
export function step(field: Field, direction: 1 | -1): void {
  const { multipleOf, display, minimum, maximum, exclusiveMinimum, exclusiveMaximum } =
    field.options;
  const now = postedText(field, field.shown);
  const size = multipleOf ?? (display?.style === 'percent' && field.kind === 'number' ? 0.01 : 1);
  const limits = [minimum, maximum, exclusiveMinimum, exclusiveMaximum];
  const [[value, unit, min, max, over, under], places] = align([now || 0, size, ...limits]);
  if (value === undefined || !unit || field.input.invalid) return;

  const floor = (at: bigint): bigint => (multipleOf ? at - (((at % unit) + unit) % unit) : at);
  const above = (at: bigint): bigint => floor(at) + unit;
  const below = (at: bigint): bigint => -above(-at);
  const least = over === undefined ? min && -floor(-min) : above(over);
  const most = under === undefined ? max && floor(max) : below(under);
  let next = direction > 0 ? above(value) : below(value);
  if (next > most!) next = most!;
  if (next < least!) next = least!;
  if (next > most! || (now && Number(next - value) * direction <= 0)) return;
  setText(field, toDecimal(String(next), -places), { canonical: true });
}
