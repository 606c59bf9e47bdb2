import { FormtieError } from '../../model/errors/formtie-error.js';
import { didYouMean } from '../../model/errors/nearest.js';
import { allAt } from '../../model/features.js';
import type { TemplateWidget, Widget } from '../widget.js';
import { dateBox, numberBox, textarea, textBox } from './boxes.js';
import { tickBox } from './checkbox.js';
import { group } from './group.js';
import { label } from './label.js';
import { select } from './select.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** Built-in widgets, each under the first of its names. */
    readonly widgets?: Readonly<Record<string, Widget>>;
  }
  interface Needs {
    widget: string;
  }
}

/** Each built-in widget's names. Each is a kind, a format, or one for the `widget` option to ask for. */
export const BUILT_IN_NAMES: readonly (readonly [string, ...string[]])[] = [
  ['text', 'string'],
  ['textarea', 'multiline'],
  ['email'],
  ['url', 'uri'],
  ['tel', 'phone'],
  ['password'],
  ['color', 'colour'],
  ['number', 'integer', 'bigint', 'currency', 'percent'],
  ['range'],
  ['checkbox', 'boolean'],
  ['switch'],
  ['date'],
  ['time'],
  ['date-time'],
  ['select', 'enum'],
  ['radios', 'radio'],
  ['checkboxes'],
  ['search'],
  ['combobox'],
  ['tags'],
  ['file'],
  ['json'],
  ['label'],
  ['group', 'list', 'object', 'array'],
];

/** Those that a plain form has. Features bring the others. */
const PLAIN: Readonly<Record<string, Widget | undefined>> = {
  text: textBox('text'),
  textarea,
  email: textBox('email'),
  url: textBox('url'),
  tel: textBox('tel'),
  password: textBox('password'),
  number: numberBox,
  checkbox: tickBox(),
  date: dateBox('date'),
  time: dateBox('time'),
  'date-time': dateBox('datetime-local'),
  select,
  label,
  group,
};

/** Keeps the place of a built-in widget that has not been fetched yet. */
export class Awaited implements TemplateWidget {
  constructor(readonly name: string) {}

  render(): unknown {
    return [];
  }
}

/** A built-in widget by the first of its names, if it is here. */
export function builtIn(name: string): Widget | undefined {
  return PLAIN[name] ?? allAt('widgets').find((widgets) => widgets[name])?.[name];
}

/** All the names of the built-in widget that has this one. */
export function namesOf(name: string): readonly [string, ...string[]] {
  const found = BUILT_IN_NAMES.find((names) => names.includes(name));
  if (found) return found;
  const message = `No built-in widget is named "${name}".${didYouMean(name, BUILT_IN_NAMES.flat())}`;
  throw new FormtieError('unknown-widget', message);
}
