import { MAX_FIELDS, overLimit } from '../../../model/errors/limits.js';
import type { Model } from '../../../model/model.js';
import { dateStyleOf } from '../../../model/shape.js';
import { isContainer, readSafely, type Data } from '../../../model/values/data.js';
import { emptyObject, newItem } from '../../../model/values/new-value.js';
import type { Field } from '../../../state/field.js';
import { assign } from '../../../state/observe.js';
import { parseText } from '../../../state/text/field-text.js';
import type { Wording } from '../../../validation/wording.js';
import type { WidgetFactory } from '../../../widgets/widget-factory.js';
import type { ControlWidget } from '../../../widgets/widget.js';
import { widgetOf } from '../binding/control-widgets.js';
import { looseField } from '../loose-field.js';
import { follow, type Named } from '../paths.js';

/** Puts what a control holds in the value, making the rows and objects on the way. */
export function takeFromControl(
  base: Model,
  value: unknown,
  { element, path }: Named,
  factory: WidgetFactory,
  wording?: Wording,
): void {
  const stops = follow(base, value, path) ?? [];
  const last = stops.at(-1);
  if (last?.key === undefined || stops.some(({ model }) => model.options.computed)) return;
  const field = looseField(last.model, wording, last.value);
  const held = readControl(field, element, widgetOf(element, field, factory));
  const isBlank = held === undefined || held === false || (Array.isArray(held) && !held.length);

  // A blank control is no reason to make an optional object, but its row is there all the same.
  const end = isBlank ? stops.findLastIndex(({ key }) => typeof key === 'number') : Infinity;
  let container = value as Data;
  for (const [index, stop] of stops.entries()) {
    const { key, model } = stop;
    if (key === undefined) continue;
    if (typeof key === 'number') fillRows(container, key, stops[index - 1]!.model);
    if (stop === last) return held === undefined ? undefined : assign(container, key, held);
    if (!isContainer(readSafely(container, key))) {
      if (index > end) return;
      assign(container, key, model.kind === 'array' ? [] : emptyObject(model));
    }
    container = readSafely(container, key) as Data;
  }
}

function fillRows(list: Data, last: number, model: Model): void {
  if (last > MAX_FIELDS) throw overLimit('rows', MAX_FIELDS);
  for (let index = list.length as number; index <= last; index++) {
    assign(list, index, newItem(model.child(index)));
  }
}

/** Text that the type can't hold is kept as it is, and so is shown and reported. */
function readControl(field: Field, control: HTMLElement, widget: ControlWidget): unknown {
  if (widget.read) return widget.read(control, field);
  const held: unknown = Reflect.get(control, widget.property ?? 'value');
  if (typeof held !== 'string') return held ?? undefined;
  if (!(field.model.type === 'string' ? held : held.trim())) return undefined;
  const { type = '' } = control as Partial<HTMLInputElement>;
  const dateStyle = type === 'datetime-local' ? 'date-time' : dateStyleOf(field.model);
  // A server writes what it was posted, which is canonical; a person writes as the locale does.
  // Only a number with a fraction can be read both ways.
  const served =
    (control as Partial<HTMLInputElement>).defaultValue ?? control.getAttribute('value');
  const isServed = held === served && field.model.type === 'number';
  for (const canonical of /^(number|range|hidden)$/.test(type) ? [true] : [isServed, !isServed]) {
    const read = parseText(field, held, { canonical, dateStyle });
    if ('value' in read) return read.value;
  }
  return control.localName === 'output' ? undefined : held;
}
