import { render } from 'lit';
import type { Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import { createElement, setText } from '../attributes.js';
import type { ViewContext, WidgetBody } from '../view-hooks.js';
import type { ControlWidget } from '../widget.js';
import { equipControl } from './control-state.js';
import { ControlTie } from './control-tie.js';
import { isCustom, setProperty } from './custom-control.js';

/** Makes the element that a widget, or one of its options, asks for. */
export function createControl(widget: ControlWidget, field: Field): HTMLElement {
  const element = widget.create ? widget.create(field) : createElement(widget.tag!);
  if (!(element instanceof HTMLElement)) throw new Error('create() must return an element.');
  // The form element resets, validates and posts for it. Left in the form, it would do so too.
  if (isCustom(element)) element.setAttribute('form', '');
  for (const name in widget.attributes) element.setAttribute(name, widget.attributes[name]!);
  return element;
}

/** A widget that is one element. */
export class ControlBody implements WidgetBody {
  readonly element: HTMLElement;
  readonly #tie: ControlTie;
  readonly #context: ViewContext;
  #suffix: HTMLElement | undefined;

  constructor(field: Field, widget: ControlWidget, context: ViewContext) {
    const element = createControl(widget, field);
    this.element = widget.wrap ? createElement('div', { class: 'tie-wrap' }) : element;
    // The control takes the focus, whatever buttons come before it.
    if (widget.wrap) this.element.focus = (options): void => element.focus(options);
    this.#tie = new ControlTie(field, element, widget);
    this.#context = context;
    if (isCustom(element)) context.customControls.add(element);
    // One with a class of its own has a look of its own.
    else if (!element.className) element.className = 'tie-control';
  }

  get control(): HTMLElement | undefined {
    return this.#tie.widget.group ? undefined : this.#tie.control;
  }

  update(edit: Edit): void {
    const { field, widget, control: element } = this.#tie;
    if (!widget.group) equipControl(element, field);
    const properties = widget.properties?.(field);
    for (const name in properties) {
      if (Reflect.get(element, name) !== properties[name])
        setProperty(element, name, properties[name]);
    }
    this.#tie.update(edit);
    if (widget.wrap) render(widget.wrap(element, field), this.element);
    if (!widget.suffix) return;
    this.#suffix ??= createElement('span', { class: 'tie-suffix', 'aria-hidden': 'true' });
    if (!this.#suffix.parentNode) this.element.after(this.#suffix);
    setText(this.#suffix, widget.suffix(field));
  }

  leave(): void {
    this.#tie.leave();
  }

  dispose(): void {
    this.#tie.dispose();
    this.#suffix?.remove();
    this.#context.customControls.delete(this.#tie.control);
  }
}
