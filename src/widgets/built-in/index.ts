import { FormtieError } from '../../model/formtie-error.js';
import { didYouMean } from '../../model/nearest.js';
import type { Widget } from '../widget.js';
import { dateBox, numberBox, textarea, textBox } from './boxes.js';
import { tickBox } from './checkbox.js';
import { colour } from './colour.js';
import { file } from './file.js';
import { group } from './group.js';
import { label } from './label.js';
import { checkboxes, radios } from './option-sets.js';
import { range } from './range.js';
import { search, select } from './select.js';

interface BuiltIn {
  /** Each is a kind, a format, or one for the `widget` option to ask for. */
  names: readonly string[];
  widget: Widget;
}

export const builtIns: readonly BuiltIn[] = [
  { names: ['text', 'string'], widget: textBox('text') },
  { names: ['textarea', 'multiline'], widget: textarea },
  { names: ['email'], widget: textBox('email') },
  { names: ['url', 'uri'], widget: textBox('url') },
  { names: ['tel', 'phone'], widget: textBox('tel') },
  { names: ['password'], widget: textBox('password') },
  { names: ['color', 'colour'], widget: colour },
  { names: ['number', 'integer', 'bigint', 'currency', 'percent'], widget: numberBox },
  { names: ['range'], widget: range },
  { names: ['checkbox', 'boolean'], widget: tickBox() },
  { names: ['switch'], widget: tickBox('switch') },
  { names: ['date'], widget: dateBox('date', 'date') },
  { names: ['time'], widget: dateBox('time', 'time') },
  { names: ['date-time'], widget: dateBox('date-time', 'datetime-local') },
  { names: ['select', 'enum'], widget: select },
  { names: ['radios', 'radio'], widget: radios },
  { names: ['checkboxes'], widget: checkboxes },
  { names: ['search'], widget: search },
  { names: ['file'], widget: file },
  { names: ['label'], widget: label },
  { names: ['group', 'list', 'object', 'array'], widget: group },
];

export function builtIn(name: string): BuiltIn {
  const found = builtIns.find(({ names }) => names.includes(name));
  if (found) return found;
  const known = builtIns.flatMap(({ names }) => names);
  const message = `No built-in widget is named "${name}".${didYouMean(name, known)}`;
  throw new FormtieError('unknown-widget', message);
}
