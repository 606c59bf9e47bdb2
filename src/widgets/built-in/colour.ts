import { css } from 'lit';
import type { ControlWidget } from '../widget.js';

export const colour: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'color' },
  clearButton: true,
  accepts: ({ text, kind }) => kind === 'string' && /^(#[\da-f]{6})?$/i.test(text),
  read: (input) => input.value,
  write: (input, { text }) => (input.value = text || '#000000'),
  // The swatch is black for no colour too.
  suffix: (field) => field.text || field.say('null'),
};

export const colourStyles = css`
  @layer formtie {
    .tie-styled {
      div.tie-field:not(.tie-group):has(> [type='color']) {
        grid-template-columns: auto auto 1fr;
      }
      .tie-control[type='color'] {
        width: 4em;
        height: 2.5em;
        padding: 0.2em;
      }
    }
  }
`;
