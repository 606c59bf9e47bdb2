import { typedChoices } from '../../text/namesakes.js';
import { suggest } from '../../widgets/built-in/suggestions.js';
import type { ControlWidget } from '../../widgets/widget.js';

/** For long lists: type a part of a label, and pick from what matches. */
export const search: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'text', autocomplete: 'off' },
  text: true,
  accepts: ({ kind }) => kind === 'enum',
  update(input, field) {
    const labels = typedChoices(field).flatMap(({ label, disabled }) => (disabled ? [] : label));
    suggest(input, labels);
  },
};
