import { toDateText, type DateStyle } from '../../text/dates.js';
import { setAttribute } from '../attributes.js';
import { hasLines } from '../matching.js';
import type { ControlWidget } from '../widget.js';
import { suggest } from './suggestions.js';

export function textBox(type: string): ControlWidget<HTMLInputElement> {
  // These two trim what they are given, and so would hide why it is wrong.
  const trims = type === 'email' || type === 'url';
  return {
    tag: 'input',
    attributes: { type },
    text: true,
    accepts: (field) => !hasLines(field) && !(trims && /^\s|\s$/.test(field.text)),
    update(input, { options: { examples } }) {
      if (examples || input.list)
        suggest(input, examples?.filter((example) => typeof example === 'string') ?? []);
    },
  };
}

export const textarea: ControlWidget = { tag: 'textarea', attributes: { rows: '3' }, text: true };

/** A text box, since `type="number"` follows the browser's locale and drops what it can't read. */
export const numberBox: ControlWidget = {
  tag: 'input',
  attributes: { type: 'text' },
  text: true,
  update(input, { kind, options }) {
    // A phone's number pads have no minus sign.
    const unsigned = Number(options.minimum ?? options.exclusiveMinimum) >= 0;
    setAttribute(input, 'inputmode', unsigned && (kind === 'number' ? 'decimal' : 'numeric'));
  },
};

export function dateBox(style: DateStyle, type: string): ControlWidget {
  return {
    tag: 'input',
    attributes: { type },
    text: true,
    accepts: ({ shown, kind }) =>
      (kind === 'string' || kind === 'date') &&
      (!shown || toDateText(shown as string, style) !== undefined),
    update(input, { text }) {
      // Seconds are shown, and are valid, only where the value has them.
      if (/:.*:/.test(text)) setAttribute(input, 'step', text.includes('.') ? '0.001' : '1');
    },
  };
}
