import type { WidgetFactory } from '../widgets/widget-factory.js';
import type { ControlWidget, WidgetChanges } from '../widgets/widget.js';

const outlined: ControlWidget = {
  label: 'own',
  properties: ({ label, required, issues }) => ({ label, required, error: issues.length > 0 }),
};

const box = { ...outlined, tag: 'md-outlined-text-field' };

// Without room of its own, a box takes the clicks that are meant for its neighbours.
const attributes = { 'touch-target': 'wrapper' };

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
  return factory.adapt(changes);
}
