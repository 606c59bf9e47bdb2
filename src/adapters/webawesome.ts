import type { ThemeClasses } from '../widgets/styles/theme-classes.js';
import type { WidgetFactory } from '../widgets/widget-factory.js';
import type { WidgetChanges } from '../widgets/widget.js';

const input = { tag: 'wa-input' };

// The library has no such controls, so formtie's own take its tokens.
const style = `--tie-background: var(--wa-form-control-background-color);
  --_border: var(--wa-form-control-border-color);
  --_radius: var(--wa-form-control-border-radius);
  --_accent: var(--wa-color-focus);`;
const padded = `${style} min-height: var(--wa-form-control-height);
  padding-inline-start: var(--wa-form-control-padding-inline);`;
const box = { properties: () => ({ style: padded }) };
const part = { style: padded };
const theme: ThemeClasses = {
  add: { style },
  button: part,
  chooser: part,
  key: part,
  tabs: { style },
};

const changes: WidgetChanges = {
  text: input,
  email: input,
  url: input,
  tel: input,
  password: input,
  number: input,
  date: input,
  time: input,
  'date-time': input,
  textarea: { tag: 'wa-textarea' },
  json: { tag: 'wa-textarea' },
  combobox: box,
  tags: box,
  file: { properties: () => ({ style }) },
  range: { tag: 'wa-slider' },
  checkbox: { tag: 'wa-checkbox' },
  switch: { tag: 'wa-switch' },
  select: { tag: 'wa-select', option: { tag: 'wa-option' } },
  // Its group has a value and options, as a select has.
  radios: { from: 'select', tag: 'wa-radio-group', option: { tag: 'wa-radio' }, clearButton: true },
  checkboxes: { option: { tag: 'wa-checkbox', label: 'own' } },
};

/**
 * Has a factory use the controls of Web Awesome 3, which the page loads.
 *
 * @example
 * useWebAwesome(widgets);
 */
export function useWebAwesome(factory: WidgetFactory): WidgetFactory {
  return factory.adapt(changes).theme(theme);
}
