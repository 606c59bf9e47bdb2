import { render } from 'lit';
import type { Field } from '../state/field.js';
import { createElement } from './attributes.js';
import { equipControl } from './control-state.js';
import { ControlTie } from './control-tie.js';
import { FieldView } from './field-view.js';
import { Stack } from './stack.js';
import type { ViewContext } from './view-context.js';
import type { ControlWidget, TemplateWidget } from './widget.js';

/** The part of a field's view that its widget makes. */
export interface WidgetBody {
  readonly element: HTMLElement;
  /** The one control that the label names, if there is such. */
  readonly control: HTMLElement | undefined;
  update(): void;
  leave?(): void;
  dispose(): void;
}

export class ControlBody implements WidgetBody {
  readonly element: HTMLElement;
  readonly #tie: ControlTie;
  readonly #context: ViewContext;

  constructor(field: Field, widget: ControlWidget, context: ViewContext) {
    const element = (this.element = widget.create?.(field) ?? createElement(widget.tag!));
    for (const name in widget.attributes) element.setAttribute(name, widget.attributes[name]!);
    this.#tie = new ControlTie(field, element, widget);
    this.#context = context;
    if (element.localName.includes('-')) context.customControls.add(element);
    else if (element.localName !== 'output') element.classList.add('tie-control');
  }

  get control(): HTMLElement {
    return this.element;
  }

  update(): void {
    equipControl(this.element, this.#tie.field);
    this.#tie.update();
  }

  leave(): void {
    this.#tie.leave();
  }

  dispose(): void {
    this.#tie.dispose();
    this.#context.customControls.delete(this.element);
  }
}

export class TemplateBody implements WidgetBody {
  readonly element = createElement('div', { class: 'tie-body' });
  control: HTMLElement | undefined;
  #views = new Map<Field, FieldView>();
  readonly #stacks: Stack[] = [];

  constructor(
    readonly field: Field,
    readonly widget: TemplateWidget,
    readonly context: ViewContext,
  ) {}

  update(): void {
    const { field, widget, element } = this;
    const earlier = this.#views;
    const views = (this.#views = new Map<Field, FieldView>());
    const elementOf = (inner: Field): HTMLElement => {
      const view = views.get(inner) ?? earlier.get(inner) ?? new FieldView(inner, this.context);
      views.set(inner, view);
      return view.element;
    };
    let stacks = 0;
    const result = widget.render(field, (fields) => {
      if (!Array.isArray(fields)) return elementOf(fields as Field);
      const stack = (this.#stacks[stacks++] ??= new Stack());
      const shown = (fields as Field[]).filter(({ options }) => !options.hidden);
      stack.arrange(shown.map(elementOf), (index) => shown[index]!.children.length + 1);
      return stack.element;
    });
    render(result, element);
    for (const [inner, view] of earlier) if (!views.has(inner)) view.dispose();
    if (widget.group || views.size) return;
    const control =
      element.querySelector<HTMLElement>(`#${field.id}`) ??
      element.querySelector('input, select, textarea, output, [tabindex], button');
    this.control = control ?? (element.firstElementChild as HTMLElement | null) ?? undefined;
    if (control?.matches('input, select, textarea')) equipControl(control, field);
  }

  dispose(): void {
    for (const view of this.#views.values()) view.dispose();
  }
}
