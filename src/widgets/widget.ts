import type { Field } from '../state/field.js';

interface WidgetBase {
  /** False where the widget can't show this field or its value, so that the next match is tried. */
  accepts?(field: Field): boolean;
  /** Where the label goes. With `own`, the widget shows `field.label` itself. */
  label?: 'before' | 'after' | 'own';
}

/**
 * One element that edits a value.
 *
 * @example
 * { tag: 'wa-switch', property: 'checked', event: 'change' }
 */
export interface ControlWidget<Control extends HTMLElement = HTMLElement> extends WidgetBase {
  tag?: string;
  /** Makes the element, where a tag is not enough. */
  create?(field: Field): Control;
  /** The property that holds the value: `value` unless given. */
  property?: string;
  /** What the element fires when the user changes it: `input` and `change` unless given. */
  event?: string | readonly string[];
  attributes?: Readonly<Record<string, string>>;
  /**
   * The property holds text as a person types it, rather than the value itself. Unless given, it
   * does if it starts out as a string.
   */
  text?: boolean;
  /** Takes the value from the element, in place of `property`. `undefined` empties the field. */
  read?(control: Control, field: Field): unknown;
  /** Puts the value in the element, in place of `property`. */
  write?(control: Control, field: Field): void;
  /** Runs whenever the field changes, before the value is written. */
  update?(control: Control, field: Field): void;
}

/** Gives the labelled widget of a field inside this one, or those of many, to put in a template. */
export type Show = (fields: Field | readonly Field[]) => HTMLElement;

/**
 * A Lit template that edits a value.
 *
 * @example
 * { render: (field) => html`<button type="button" @click=${() => field.set(0)}>Reset</button>` }
 */
export interface TemplateWidget extends WidgetBase {
  render(field: Field, show: Show): unknown;
  /** Several controls under one label. They get a `<fieldset>` with this role. */
  group?: 'group' | 'radiogroup';
}

export type Widget<Control extends HTMLElement = HTMLElement> =
  ControlWidget<Control> | TemplateWidget;

/** The element that a field's label becomes, and the property that takes the text. */
export interface LabelWidget {
  tag?: string;
  create?(field: Field): HTMLElement;
  /** `textContent` unless given. */
  property?: string;
  attributes?: Readonly<Record<string, string>>;
}
