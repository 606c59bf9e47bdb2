import type { WidgetFactory } from '../widgets/widget-factory.js';
import type { ControlWidget, WidgetChanges } from '../widgets/widget.js';

const outlined: ControlWidget = {
  label: 'own',
  properties: ({ label, required, issues }) => ({ label, required, error: issues.length > 0 }),
};

const box = { ...outlined, tag: 'md-outlined-text-field' };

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
  range: { tag: 'md-slider' },
  checkbox: { tag: 'md-checkbox' },
  switch: { tag: 'md-switch', property: 'selected' },
  select: { ...outlined, tag: 'md-outlined-select', option: { tag: 'md-select-option' } },
  radios: { option: { tag: 'md-radio' } },
  checkboxes: { option: { tag: 'md-checkbox' } },
};

/**
 * Has a factory use the outlined controls of Material Web 2, which the page loads.
 *
 * @example
 * useMaterial(widgets);
 */
export function useMaterial(factory: WidgetFactory): WidgetFactory {
  return factory.adapt(changes);
}
