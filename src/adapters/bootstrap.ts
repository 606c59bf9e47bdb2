import type { ThemeClasses } from '../widgets/styles/theme-classes.js';
import type { WidgetFactory } from '../widgets/widget-factory.js';
import type { ControlWidget, WidgetChanges } from '../widgets/widget.js';

const styled = (name: string): ControlWidget => ({
  properties: ({ issues }) => ({ className: issues.length ? `${name} is-invalid` : name }),
});

const box = styled('form-control');
const tick = styled('form-check-input m-0');
const options = (type: string): ControlWidget => ({
  option: { tag: 'input', attributes: { type, class: 'form-check-input' } },
});

/** Bootstrap tells a switch by the element around it. */
function inSwitch(input: HTMLElement): HTMLElement {
  if (input.parentElement) return input.parentElement;
  const frame = document.createElement('div');
  frame.className = 'form-switch d-flex p-0';
  frame.append(input);
  return frame;
}

const theme: ThemeClasses = {
  add: { class: 'btn btn-secondary btn-sm' },
  button: { class: 'btn btn-secondary' },
  chooser: { class: 'form-select w-auto' },
  key: { class: 'form-control' },
  tabs: { class: 'nav nav-tabs mb-3' },
  tab: { class: 'nav-link' },
  openTab: { class: 'nav-link active' },
};

const changes: WidgetChanges = {
  text: box,
  textarea: box,
  email: box,
  url: box,
  tel: box,
  password: box,
  number: box,
  date: box,
  time: box,
  'date-time': box,
  search: box,
  combobox: box,
  tags: box,
  file: box,
  json: styled('form-control font-monospace'),
  color: styled('form-control form-control-color'),
  range: styled('form-range'),
  select: styled('form-select'),
  checkbox: tick,
  switch: { ...tick, wrap: inSwitch },
  radios: options('radio'),
  checkboxes: options('checkbox'),
};

/**
 * Gives a factory's controls the classes of Bootstrap 5, whose CSS the page loads.
 *
 * @example
 * useBootstrap(widgets);
 */
export function useBootstrap(factory: WidgetFactory): WidgetFactory {
  return factory
    .adapt(changes)
    .theme(theme)
    .registerLabel({ attributes: { class: 'fs-6' } });
}
