import type { ThemeClasses } from '../widgets/styles/theme-classes.js';
import type { WidgetFactory } from '../widgets/widget-factory.js';
import type { ControlWidget, WidgetChanges } from '../widgets/widget.js';

const outlined: ControlWidget = {
  label: 'own',
  properties: ({ label, required, issues }) => ({ label, required, error: issues.length > 0 }),
};

const box = { ...outlined, tag: 'md-outlined-text-field' };

// Without room of its own, a box takes the clicks that are meant for its neighbours.
const attributes = { 'touch-target': 'wrapper' };

// The library has no such controls, so formtie's own take its tokens.
const style = `--_border: var(--md-sys-color-outline, #79747e);
  --_radius: var(--md-sys-shape-corner-extra-small, 4px);
  --_accent: var(--md-sys-color-primary, #6750a4);
  --_error: var(--md-sys-color-error, #b3261e);`;
const padded = `${style} min-height: 56px; padding-inline-start: 16px;`;
const native = { properties: () => ({ style: padded }) };
const button = {
  style: `${style} padding-inline: 16px; border-color: var(--_border); border-radius: 20px;
    color: var(--_accent);`,
};
const theme: ThemeClasses = {
  add: button,
  button,
  chooser: { style: padded },
  key: { style: padded },
  tabs: { style },
};

const changes: WidgetChanges = {
  text: box,
  email: box,
  url: box,
  tel: box,
  password: box,
  number: box,
  date: box,
  time: box,
  'date-time': box,
  textarea: { ...box, attributes: { type: 'textarea' } },
  json: { ...box, attributes: { type: 'textarea' } },
  combobox: native,
  tags: native,
  file: { properties: () => ({ style }) },
  range: { tag: 'md-slider' },
  checkbox: { tag: 'md-checkbox', attributes },
  switch: { tag: 'md-switch', property: 'selected', attributes },
  select: { ...outlined, tag: 'md-outlined-select', option: { tag: 'md-select-option' } },
  radios: { option: { tag: 'md-radio', attributes } },
  checkboxes: { option: { tag: 'md-checkbox', attributes } },
};

/**
 * Has a factory use the outlined controls of Material Web 2, which the page loads.
 *
 * @example
 * useMaterial(widgets);
 */
export function useMaterial(factory: WidgetFactory): WidgetFactory {
  return factory.adapt(changes).theme(theme);
}
