import { createElement, setAttribute, setText } from '../attributes.js';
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

/** Beyond this many, a textarea scrolls. */
export const MOST_ROWS = 20;

export const textarea: ControlWidget = {
  tag: 'textarea',
  attributes: { rows: '3' },
  text: true,
  update(area, { text }) {
    const lines = text.split('\n', MOST_ROWS).length;
    setAttribute(area, 'rows', String(Math.max(lines, Number(this.attributes?.rows) || 1)));
  },
};

/** A text box, since `type="number"` follows the browser's locale and drops what it can't read. */
export const numberBox: ControlWidget = {
  tag: 'input',
  attributes: { type: 'text' },
  text: true,
  update(input, { kind, options }) {
    // A phone's number pads have no minus sign.
    const unsigned = Number(options.minimum ?? options.exclusiveMinimum) >= 0;
    setAttribute(
      input,
      'inputmode',
      unsigned && (kind === 'number' || options.scale ? 'decimal' : 'numeric'),
    );
  },
};

export function dateBox(type: string): ControlWidget {
  let probe: HTMLInputElement | undefined;
  return {
    tag: 'input',
    attributes: { type },
    text: true,
    accepts({ shown, kind, text }) {
      if (kind !== 'string' && kind !== 'date') return false;
      // A box drops text that it can't show.
      (probe ??= createElement('input', { type })).value = text;
      return !shown || probe.value !== '';
    },
    update(input, { text }) {
      // Seconds are shown, and are valid, only where the value has them.
      if (/:.*:/.test(text)) setAttribute(input, 'step', text.includes('.') ? '0.001' : '1');
    },
  };
}

/** A value to read, not to edit. */
export const label: ControlWidget = {
  tag: 'output',
  attributes: { class: 'tie-value' },
  event: [],
  write(output, field) {
    const { shown, kind } = field;
    const blank = shown === undefined || (shown === null && kind !== 'null') || Number.isNaN(shown);
    setText(output, blank ? '' : kind === 'enum' ? field.text : field.print(shown));
  },
};
