import { sameData } from '../../model/values/equality.js';
import type { Field } from '../../state/field.js';
import { createElement } from '../attributes.js';
import { createControl } from '../controls/control-body.js';
import { drawn, isCustom } from '../controls/custom-control.js';
import { hasFocus } from '../focus.js';
import type { ControlWidget } from '../widget.js';
import {
  byGroup,
  choosesOne,
  currentOptions,
  optionsFor,
  setOptions,
  type Option as ListedOption,
} from './options.js';

const NATIVE_OPTION = { tag: 'option' };

function createOption(
  widget: NonNullable<ControlWidget['option']>,
  { label, text, description, disabled }: ListedOption,
  field: Field,
): HTMLElement {
  const isNative = widget === NATIVE_OPTION;
  const element = isNative ? new Option(label, text) : createControl(widget, field);
  if (disabled) element.setAttribute('disabled', '');
  if (description) element.title = description;
  if (isNative) return element;
  element.setAttribute('value', text);
  element.textContent = label;
  return element;
}

export const select: ControlWidget<HTMLSelectElement> = {
  tag: 'select',
  option: NATIVE_OPTION,
  accepts: choosesOne,
  read(control) {
    const { value: shown } = control;
    return currentOptions(control)?.find(({ text }) => text === shown)?.value;
  },
  write(control, field) {
    const options = optionsFor(field, [field.shown]);
    const chosen = options.find(({ value }) => sameData(value, field.shown));
    // An optional object goes only once its required members are emptied too.
    const optional = field.clearable || (field.required && field.parent?.clearable);
    const clearable = optional && !options.some(({ value }) => value === null);
    // A blank option leads where there is, or may be, no value.
    // It stays until the select is left: were the options to shift, WebKit would miss the next change.
    const lingers = currentOptions(control)?.[0]?.text === '' && hasFocus(control);
    if (!this.clearButton && (clearable || !chosen || lingers))
      options.unshift({ value: undefined, label: field.placeholder, text: '' });
    if (setOptions(control, options)) {
      // A select does a good deal of work for each insertion, so it gets them all in one.
      const all = new DocumentFragment();
      for (const [label, members] of byGroup(options)) {
        const parent =
          label && !isCustom(control) ? all.appendChild(createElement('optgroup', { label })) : all;
        for (const option of members) parent.append(createOption(this.option!, option, field));
      }
      control.replaceChildren(all);
      // A custom select can't read an option that has not drawn itself.
      const last = control.lastElementChild;
      if (last && isCustom(last)) void drawn(last).then(() => field.redraw());
    }
    control.value = chosen?.text ?? '';
  },
};
