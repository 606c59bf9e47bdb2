import type { Offer } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { dateStyleOf } from './field-text.js';
import { noted } from './noted-digits.js';

/** The author's own controls and outputs may be of any type and display, whatever the model says. */
const isBinding = ({ localName }: { localName: string }): boolean => localName === 'tie-bind';

/** Whether more than a plain number or text can come up in a label, an option or a message. */
function isPrinted(model: Model): unknown {
  const { display, widget, computed, minimum, maximum, exclusiveMinimum, exclusiveMaximum } =
    model.options;
  const isNamed =
    model.kind === 'enum' || (minimum ?? maximum ?? exclusiveMinimum ?? exclusiveMaximum);
  return (
    display ??
    computed ??
    (widget === 'label' || (isNamed && (dateStyleOf(model) ?? /any|array|object/.test(model.type))))
  );
}

/** @internal The features of `text/`, for `offer()`. */
export const textOffers: Record<string, Offer> = {
  'branch-words': {
    load: () => import('../branches/branch-names.js'),
    model: (model) => model.branches,
  },
  dates: {
    load: () => import('./spellings/dates.js'),
    model: (model) =>
      dateStyleOf(model) &&
      (model.type === 'date' || (model.options.widget ?? model.options.format !== 'date')),
    form: isBinding,
  },
  numbers: {
    load: () => import('./spellings/numbers.js'),
    model: ({ options }) => options.display ?? options.scale ?? options.numeral,
    // Such digits may have come with a value that was fetched.
    form: () => noted,
    json: (text) => /[\d.]{16}|\de[+-]?\d{3}/i.test(text),
  },
  printing: {
    load: () => import('./spellings/printing.js'),
    model: isPrinted,
    form: isBinding,
  },
  scalars: {
    load: () => import('./spellings/scalars.js'),
    model: ({ options }) => options.scalar,
  },
};
