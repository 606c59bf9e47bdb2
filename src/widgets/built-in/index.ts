import { nothing } from 'lit';
import { features, lazyWidgets } from '../../model/features.js';
import { remember } from '../../model/values/remember.js';
import type { TemplateWidget, Widget } from '../widget.js';
import { dateBox, label, numberBox, textarea, textBox } from './boxes.js';
import { tickBox } from './checkbox.js';
import { colour } from './colour.js';
import { group } from './group.js';
import { select } from './select.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** Built-in widgets, by name. */
    readonly widgets?: Readonly<Record<string, Widget>>;
  }
}

/** Each name is a kind, a format, or one for the `widget` option to ask for. Features bring more. */
const CORE_WIDGETS: Readonly<Record<string, Widget>> = {
  text: textBox('text'),
  textarea,
  email: textBox('email'),
  url: textBox('url'),
  tel: textBox('tel'),
  password: textBox('password'),
  color: colour,
  number: numberBox,
  checkbox: tickBox(),
  date: dateBox('date'),
  time: dateBox('time'),
  'date-time': dateBox('datetime-local'),
  select,
  label,
  group,
};

/** Other names of built-in widgets. */
const ALIASES = new Map(
  Object.entries({
    string: 'text',
    multiline: 'textarea',
    uri: 'url',
    phone: 'tel',
    colour: 'color',
    integer: 'number',
    bigint: 'number',
    currency: 'number',
    percent: 'number',
    boolean: 'checkbox',
    enum: 'select',
    radio: 'radios',
    list: 'group',
    object: 'group',
    array: 'group',
  }),
);

/** Holds the place of a built-in widget that has not been imported yet. */
export class PendingWidget implements TemplateWidget {
  constructor(readonly name: string) {}

  render(): unknown {
    return nothing;
  }
}

const pending = new Map<string, PendingWidget>();

export function mainName(name: string): string {
  return ALIASES.get(name) ?? name;
}

/** The built-in widget that has a name, if there is one. */
export function builtIn(alias: string): Widget | undefined {
  const name = mainName(alias);
  if (Object.hasOwn(CORE_WIDGETS, name)) return CORE_WIDGETS[name];
  const owner = features.find(({ widgets = {} }) => Object.hasOwn(widgets, name));
  if (owner || !lazyWidgets().includes(name)) return owner?.widgets![name];
  return remember(pending, name, () => new PendingWidget(name));
}

export function builtInNames(): string[] {
  const tables = [CORE_WIDGETS, ...features.map(({ widgets = {} }) => widgets)];
  return [...tables.flatMap(Object.keys), ...lazyWidgets(), ...ALIASES.keys()];
}

/** All the names of the built-in widget that has this one. */
export function namesOf(name: string): string[] {
  const aliases = [...ALIASES.keys()].filter((alias) => mainName(alias) === mainName(name));
  return [mainName(name), ...aliases];
}
