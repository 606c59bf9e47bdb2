import type { WidgetFactory } from '../widget-factory.js';
import { checkbox, colour, dateBox, label, numberBox, range, textarea, textBox } from './boxes.js';
import { checkboxes, radios, search, select } from './choices.js';
import { file } from './file.js';
import { group } from './group.js';

/** Each name is a kind, a format, or one for the `widget` option to ask for. */
export function registerBuiltIns(factory: WidgetFactory): void {
  const table = [
    ['string text', textBox('text')],
    ['textarea multiline', textarea],
    ['email', textBox('email')],
    ['uri url', textBox('url')],
    ['tel phone', textBox('tel')],
    ['password', textBox('password')],
    ['color colour', colour],
    ['number integer bigint currency percent', numberBox],
    ['range', range],
    ['boolean checkbox', checkbox],
    ['date', dateBox('date', 'date')],
    ['time', dateBox('time', 'time')],
    ['date-time', dateBox('date-time', 'datetime-local')],
    ['enum select', select],
    ['radios radio', radios],
    ['checkboxes', checkboxes],
    ['search', search],
    ['file', file],
    ['label', label],
    ['object array group list', group],
  ] as const;
  for (const [names, widget] of table) {
    for (const name of names.split(' ')) factory.register(name, widget);
  }
}
