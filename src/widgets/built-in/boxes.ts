import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { nameOf } from '../../state/field-wording.js';
import type { Field } from '../../state/field.js';
import { toDateText, type DateStyle } from '../../text/dates.js';
import { setAttribute, setText } from '../attributes.js';
import type { ControlWidget, TemplateWidget } from '../widget.js';
import { suggest } from './suggestions.js';

const isBlank = (value: unknown): boolean => (value ?? '') === '';
const isNumber = ({ kind }: Field): boolean => kind === 'number' || kind === 'integer';

export function textBox(type: string): ControlWidget<HTMLInputElement> {
  return {
    tag: 'input',
    attributes: { type },
    // These two trim what they are given, and so would hide why it is wrong.
    accepts: ({ value }) => (type !== 'email' && type !== 'url') || !/^\s|\s$/.test(String(value)),
    update(input, { options: { examples } }) {
      if (examples || input.list)
        suggest(input, examples?.filter((example) => typeof example === 'string') ?? []);
    },
  };
}

export const textarea: ControlWidget = { tag: 'textarea', attributes: { rows: '3' } };

/** A text box, since `type="number"` follows the browser's locale and drops what it can't read. */
export const numberBox: ControlWidget = {
  tag: 'input',
  attributes: { type: 'text' },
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
    accepts: ({ shown, kind }) =>
      (kind === 'string' || kind === 'date') &&
      (isBlank(shown) || toDateText(shown as string, style) !== undefined),
    update(input, { text }) {
      // Seconds are shown, and are valid, only where the value has them.
      if (/:.*:/.test(text)) setAttribute(input, 'step', text.includes('.') ? '0.001' : '1');
    },
  };
}

export const colour: ControlWidget = {
  tag: 'input',
  attributes: { type: 'color' },
  accepts: ({ shown, kind }) =>
    kind === 'string' && (isBlank(shown) || /^#[\da-f]{6}$/i.test(shown as string)),
  read: (input) => (input as HTMLInputElement).value,
  write: (input, { shown }) => ((input as HTMLInputElement).value = (shown as string) || '#000000'),
};

export const checkbox: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'checkbox', value: 'true' },
  event: 'change',
  label: 'after',
  accepts: ({ model }) => model.type === 'boolean',
  read: (input) => input.checked,
  write(input, { shown, required }) {
    input.checked = shown === true;
    input.indeterminate = shown === null || (shown === undefined && required);
  },
};

function boundsOf({ options }: Field): [least: number, most: number] {
  return [Number(options.minimum ?? 0), Number(options.maximum ?? 100)];
}

export const range: TemplateWidget = {
  accepts(field) {
    const [least, most] = boundsOf(field);
    const value = (field.shown ?? least) as number;
    return isNumber(field) && value >= least && value <= most;
  },
  render(field) {
    const [least, most] = boundsOf(field);
    const { text, kind, options } = field;
    const step =
      options.multipleOf ??
      (kind === 'integer' ? 1 : Math.min(1, 10 ** Math.floor(Math.log10(most - least) - 2)));
    return html`<div class="tie-range">
      <input
        type="range"
        min=${least}
        max=${most}
        step=${step}
        aria-valuetext=${text || field.say('null')}
        .value=${live(String(field.shown ?? least))}
        @input=${(event: Event) => field.set((event.target as HTMLInputElement).valueAsNumber)}
      />
      <span aria-hidden="true">${text}</span>
    </div>`;
  },
};

export const label: ControlWidget = {
  tag: 'output',
  event: [],
  write(output, field) {
    const { shown, kind } = field;
    const blank = shown === undefined || (shown === null && kind !== 'null') || Number.isNaN(shown);
    setText(output, blank ? '' : kind === 'enum' ? field.text : nameOf(field, shown));
  },
};
