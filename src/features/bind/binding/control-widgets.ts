import { isTickBox, optionsOf } from '../../../elements/native/control-content.js';
import { Model } from '../../../model/model.js';
import { dateStyleOf, isNumeric } from '../../../model/shape.js';
import { sameData } from '../../../model/values/equality.js';
import type { Field } from '../../../state/field.js';
import { canonicalText, choiceFor, parseText } from '../../../state/text/field-text.js';
import { readBoolean } from '../../../text/booleans.js';
import { colour } from '../../../widgets/built-in/colour.js';
import { file } from '../../../widgets/built-in/file.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import type { WidgetFactory } from '../../../widgets/widget-factory.js';
import type { ControlWidget } from '../../../widgets/widget.js';
import { looseField } from '../loose-field.js';

// How each kind of control that an author may write is read and written.

/** Whether a control posts what its markup says, rather than text that was typed. */
export function isChoice(control: Element): boolean {
  return isTickBox(control) || control.matches('select, [type=file]');
}

const isList = ({ kind }: Field): boolean => kind === 'array';
const itemsOf = ({ shown }: Field): unknown[] => (Array.isArray(shown) ? shown : []);

/** What the `value` of an option stands for. One that the type can't hold stays text, with an issue. */
function meaningOf(field: Field, text: string): unknown {
  if (!text) return undefined;
  const choice = choiceFor(field, text);
  if (choice) return choice.value;
  const one = isList(field) ? looseField(field.model.child(0)) : field;
  if (one.kind === 'boolean') return readBoolean(text) ?? text;
  if (one.kind === 'enum' && one.choices?.length) return text;
  // While the choices are loading, only their type is known.
  const typed = one.kind === 'enum' ? looseField(Model.of({ kind: one.model.type })) : one;
  const read = parseText(typed, text, { canonical: true });
  return 'value' in read ? read.value : text;
}

function means(field: Field, text: string, value: unknown): boolean {
  return (value ?? '') === '' ? !text : sameData(meaningOf(field, text), value);
}

/** A radio, or a checkbox that stands for one value. */
const option: ControlWidget<HTMLInputElement> = {
  event: 'change',
  read({ checked, value, type }, field) {
    if (checked) return meaningOf(field, value);
    if (!means(field, value, field.shown)) return field.shown;
    // A number that a checkbox sets to 1 is a flag.
    const isFlag = type === 'checkbox' && field.shown === 1;
    return isFlag && (field.kind !== 'enum' || choiceFor(field, '0')) ? 0 : undefined;
  },
  write(input, field) {
    input.checked = field.shown !== undefined && means(field, input.value, field.shown);
  },
};

/** A `<select multiple>`, or a checkbox that stands for one item of a list. */
function several(
  chosen: 'checked' | 'selected',
  optionsIn: (control: HTMLElement) => { value: string; checked?: boolean; selected?: boolean }[],
): ControlWidget {
  return {
    event: 'change',
    read(control, field) {
      const options = optionsIn(control);
      // What the markup doesn't offer, the user can't have taken away.
      const kept = itemsOf(field).filter(
        (item) => !options.some(({ value }) => means(field, value, item)),
      );
      const picked = options.filter((each) => each[chosen]);
      return [...kept, ...picked.map(({ value }) => meaningOf(field, value) ?? '')];
    },
    write(control, field) {
      for (const each of optionsIn(control))
        each[chosen] = itemsOf(field).some((item) => means(field, each.value, item));
    },
  };
}

const item = several('checked', (box) => [box as HTMLInputElement]);
const multiple = several('selected', optionsOf);

const tick: ControlWidget<HTMLInputElement> = {
  event: 'change',
  read: (input) => input.checked,
  write: (input, { shown }) => (input.checked = shown === true),
};

const select: ControlWidget<HTMLSelectElement> = {
  read: ({ value }, field) => meaningOf(field, value),
  write(control, field) {
    const texts = Array.from(control.options, ({ value }) => value);
    const index = texts.indexOf(canonicalText(field.model, field.shown));
    // Two options may have one value. The one that the user chose stays chosen.
    if (index >= 0 && control.selectedIndex >= 0 && texts[index] === control.value) return;
    control.selectedIndex =
      index < 0 ? texts.findIndex((text) => means(field, text, field.shown)) : index;
  },
};

/** A date box on a plain string, which gains no offset. */
const verbatim: ControlWidget<HTMLInputElement> = {
  read: ({ value }) => value || undefined,
  write(input, { text }) {
    if (input.value !== text) input.value = text;
  },
};

/** The factory's widget for a custom element's tag, else its class's `static tie = { property, event }`. */
export function declarationOf(element: Element, factory: WidgetFactory): ControlWidget | undefined {
  const { tie } = element.constructor as { tie?: ControlWidget };
  return factory.widgetWithTag(element.localName) ?? tie;
}

/** The widget that reads and writes one of the author's controls for a field. */
export function widgetOf(
  control: HTMLElement,
  field: Field,
  factory: WidgetFactory,
): ControlWidget {
  const { type } = control as HTMLInputElement;
  const { model } = field;
  if (isCustom(control)) {
    const declared = declarationOf(control, factory);
    const ticks = model.type === 'boolean' && 'checked' in control;
    // The rest of a widget would style the element, which is the author's to do.
    const { property = ticks ? 'checked' : 'value', event, text, read, write } = declared ?? {};
    // A box with no `value` attribute may hold null, which doesn't tell that it takes text.
    const isBox = !declared && 'placeholder' in control && Reflect.get(control, property) === null;
    const takesText = isBox && (isNumeric(model) || model.type === 'date') && field.kind !== 'enum';
    return { property, event, text: takesText || text, read, write };
  }
  if (type === 'checkbox') return isList(field) ? item : model.type === 'boolean' ? tick : option;
  if (type === 'radio') return option;
  if (type === 'select-one') return select;
  if (type === 'select-multiple') return multiple;
  if (type === 'file') return file;
  if (type === 'color') return colour;
  const isPlain = field.kind === 'string' && !dateStyleOf(model);
  return isPlain && /^date|^time/.test(type) ? verbatim : { text: true };
}
