import { typedChoices } from '../../state/field-text.js';
import { sameData } from '../../validation/json-copy.js';
import { createControl } from '../control-body.js';
import { placeholderOf } from '../control-state.js';
import { drawn, isCustom } from '../custom-control.js';
import { hasFocus } from '../focus.js';
import type { ControlWidget } from '../widget.js';
import { choosesOne, offer, offered, optionsFor } from './options.js';
import { suggest } from './suggestions.js';

export const select: ControlWidget<HTMLSelectElement> = {
  tag: 'select',
  option: { tag: 'option' },
  accepts: choosesOne,
  read: (control) => offered(control)?.find(({ text }) => text === control.value)?.value,
  write(control, field) {
    const options = optionsFor(field, [field.shown]);
    const chosen = options.find(({ value }) => sameData(value, field.shown));
    // An optional object goes only once its required members are emptied too.
    const optional = field.clearable || (field.required && field.parent?.clearable);
    const clearable = optional && !options.some(({ value }) => value === null);
    // A blank option leads where there is, or may be, no value.
    // It stays until the select is left: were the options to shift, WebKit would miss the next change.
    const lingers = offered(control)?.[0]?.text === '' && hasFocus(control);
    if (!this.clearButton && (clearable || !chosen || lingers))
      options.unshift({ value: undefined, label: placeholderOf(field), text: '' });
    if (offer(control, options)) {
      control.replaceChildren();
      for (const { text, label } of options) {
        const option = createControl(this.option!, field);
        option.setAttribute('value', text);
        option.textContent = label;
        control.append(option);
      }
      // A custom select can't read an option that has not drawn itself.
      const last = control.lastElementChild;
      if (last && isCustom(last)) void drawn(last).then(() => field.session.redraw(field));
    }
    control.value = chosen?.text ?? '';
  },
};

/** For long lists: type a part of a label, and pick from what matches. */
export const search: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'text', autocomplete: 'off' },
  text: true,
  accepts: ({ kind }) => kind === 'enum',
  update(input, field) {
    const labels = typedChoices(field).map(({ label }) => label);
    suggest(input, labels);
  },
};
