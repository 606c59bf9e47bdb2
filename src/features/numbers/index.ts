import type { Feature } from '../../model/features.js';
import { checkKeywords, type Finding } from '../../model/keywords.js';
import { isNumeric } from '../../model/shape.js';
import type { Field } from '../../state/field.js';
import { isNumber, numberFor } from '../../state/text/field-text.js';
import type { Notation, Parsed } from '../../state/text/text-format.js';
import { isLiteral, placesOf, toDecimal } from '../../text/decimal.js';
import { formatEditable } from '../../text/format-number.js';
import { numberFormat, numberStyle } from '../../text/intl.js';
import { plainText } from '../../text/number-marks.js';
import { checkValue } from '../../validation/check.js';
import { featureTexts } from '../../validation/english-features.js';
import { checkDigits } from './exact-check.js';
import { keepNumbers, keptLiteral, originalDecimal, storesText } from './kept-numbers.js';
import { scalars } from './scalars.js';
import { amountOf, boxText, isForeign, padded, scaleOf, storedDecimal } from './typed-number.js';

/** Numbers with a `display` or a `scale`, numbers held as text, and digits that a double can't hold. */
export default {
  name: 'numbers',
  english: featureTexts,
  includes: [scalars],
  sessionHooks: () =>
    keepNumbers((field, typed) =>
      [{}, { canonical: true }].map((notation) => storedDecimal(field, typed, notation)),
    ),
  textFormat: {
    text(field, value, { canonical, scaled }) {
      const literal = isSpecial(field) ? literalOf(field, value) : undefined;
      if (literal === undefined) return undefined;
      if (!canonical) return boxText(field, literal);
      return withoutExponent(scaled ? amountOf(field, literal) : literal);
    },
    read: (field, text, notation) =>
      isNumeric(field.model) ? read(field, text, notation) : undefined,
    name(field, value) {
      const literal = literalOf(field, value);
      return (
        literal && formatEditable(amountOf(field, literal), field.locale, field.options.display)
      );
    },
    print(field, value, display) {
      const literal = literalOf(field, value);
      if (
        literal === undefined ||
        (literal === String(value) && isNumber(value) && !scaleOf(field))
      )
        return undefined;
      const amount = withoutExponent(amountOf(field, literal));
      const minimumFractionDigits = Math.min(amount.split('.')[1]?.length ?? 0, 20);
      const format = numberFormat(field.locale, display ?? { minimumFractionDigits });
      return format.format(amount as `${number}`);
    },
    posted: keptLiteral,
    check,
  },
} satisfies Feature;

/** Whether a field's number is shown or judged otherwise than the core does it. */
function isSpecial(field: Field): unknown {
  const { display, scale, numeral } = field.model.options;
  return (
    isNumeric(field.model) && (display ?? scale ?? numeral ?? keptLiteral(field)) !== undefined
  );
}

const withoutExponent = (literal: string): string =>
  /e/i.test(literal) ? toDecimal(literal) : literal;

/** The exact digits of a number, or of a numeral's text. */
function literalOf(field: Field, value: unknown): string | undefined {
  if (typeof value === 'string')
    return field.model.options.numeral && isLiteral(value) ? withoutExponent(value) : undefined;
  if (value === field.value && keptLiteral(field)) return originalDecimal(field);
  return isNumber(value) ? String(value) : undefined;
}

function read(field: Field, text: string, notation: Notation): Parsed {
  const { model } = field;
  const { options } = model;
  const decimal = storedDecimal(field, text, notation);
  if (decimal === undefined && isForeign(field, text))
    return { finding: { code: 'currency', limit: options.display!.currency!.toUpperCase() } };
  if (decimal && decimal === originalDecimal(field) && Number.isFinite(Number(decimal)))
    return { value: Number(decimal) };
  const parsed = numberFor(model, decimal);
  if ('finding' in parsed && parsed.finding.code === 'type')
    return { finding: inScale(field, parsed.finding, decimal !== undefined) };
  // Only the text of a numeral can hold more digits than a double does.
  if (!options.numeral || ('value' in parsed && !storesText(field))) return parsed;
  return { value: model.type === 'number' ? withTypedZeros(field, text, notation) : decimal };
}

/** To a server, `19.90` may say more than `19.9`. A 1 in the last digit's place shows how many places were typed. */
function withTypedZeros(field: Field, text: string, notation: Notation): string {
  const decimal = storedDecimal(field, text, notation)!;
  const probe = storedDecimal(field, plainText(text).replace(/0(?=\D*$)/, '1'), notation);
  return probe && !/\de/i.test(text) ? padded(decimal, placesOf(probe)) : decimal;
}

/** With a `scale`, what is stored as a whole number is not typed as one. */
function inScale(field: Field, finding: Finding, isTooFine: boolean): Finding {
  const scale = scaleOf(field);
  if (!scale || finding.code !== 'type') return finding;
  const limit = scale - (numberStyle(field.options.display) === 'percent' ? 2 : 0);
  if (!isTooFine) return { ...finding, variant: 'number' };
  return limit > 0 ? { ...finding, code: 'places', limit } : finding;
}

function check(field: Field): Finding[] | undefined {
  const { model, base, value } = field;
  if (!isSpecial(field) || model.kind === 'enum') return undefined;
  const literal = literalOf(field, value);
  let findings: Finding[];
  if (literal && (typeof value === 'string' || keptLiteral(field))) {
    findings = checkDigits(model, literal);
    for (const { pattern, advisory } of typeof value === 'string' ? model.nodes : []) {
      if (!findings.length && checkKeywords({ pattern }, value).length)
        findings.push({ code: 'pattern', advisory });
    }
  } else if (scaleOf(field)) findings = checkValue(model, value, base);
  else return undefined;
  return findings.map((finding) => inScale(field, finding, literal !== undefined));
}
