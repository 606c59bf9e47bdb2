import type { WidgetFactory } from '../widgets/widget-factory.js';
import type { ControlWidget, WidgetChanges } from '../widgets/widget.js';

const labelled = (tag: string): ControlWidget => ({
  tag,
  label: 'own',
  properties: ({ label, required }) => ({ label, required }),
});

const tick = (tag: string): ControlWidget => ({
  tag,
  label: 'own',
  properties: ({ label, required }) => ({ textContent: label, required }),
});

const input = labelled('wa-input');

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
  textarea: labelled('wa-textarea'),
  range: { tag: 'wa-slider' },
  checkbox: tick('wa-checkbox'),
  switch: tick('wa-switch'),
  select: { ...labelled('wa-select'), option: { tag: 'wa-option' } },
  radios: {
    ...labelled('wa-radio-group'),
    from: 'select',
    option: { tag: 'wa-radio' },
    clearButton: true,
  },
  checkboxes: { option: { tag: 'wa-checkbox', label: 'own' } },
};

/**
 * Has a factory use the controls of Web Awesome 3, which the page loads.
 *
 * @example
 * useWebAwesome(widgets);
 */
export function useWebAwesome(factory: WidgetFactory): WidgetFactory {
  return factory.adapt(changes);
}
