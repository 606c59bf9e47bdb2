import { render } from 'lit';
import type { Edit } from '../state/edit.js';
import type { Field } from '../state/field.js';
import { createElement } from './attributes.js';
import { equipControl } from './controls/control-state.js';
import { TypingGuard } from './controls/typing-guard.js';
import { Stack } from './stack.js';
import { isShown, type WidgetBody } from './view-hooks.js';
import type { TemplateWidget } from './widget.js';

/** The view of a field that a template shows inside itself. */
interface MemberView {
  readonly element: HTMLElement;
  dispose(): void;
}

/** A widget that is a Lit template, with the views of the members that it shows. */
export class TemplateBody implements WidgetBody {
  readonly element = createElement('div', { class: 'tie-body' });
  control: HTMLElement | undefined;
  #views = new Map<Field, MemberView>();
  readonly #stacks: Stack[] = [];
  #guard: TypingGuard | undefined;

  constructor(
    readonly field: Field,
    readonly widget: TemplateWidget,

    readonly createView: (member: Field) => MemberView,
  ) {}

  update(edit: Edit): void {
    const { field, widget, element } = this;
    if (!field.isGroup) this.#guard ??= new TypingGuard(field, element);
    if (this.#guard) this.#guard.protect(edit, () => this.#render());
    else this.#render();

    if (widget.group || this.#views.size) return;
    const control =
      element.querySelector<HTMLElement>(`#${field.id}`) ??
      element.querySelector('input, select, textarea, output') ??
      element.querySelector('[tabindex], button');
    this.control = control ?? (element.firstElementChild as HTMLElement | null) ?? undefined;
    if (control?.matches('input:not([type=radio]), select, textarea')) equipControl(control, field);
  }

  leave(): void {
    this.#guard?.leave();
  }

  dispose(): void {
    for (const view of this.#views.values()) view.dispose();
  }

  #render(): void {
    const earlier = this.#views;
    const views = (this.#views = new Map<Field, MemberView>());
    const elementOf = (member: Field): HTMLElement => {
      const view = views.get(member) ?? earlier.get(member) ?? this.createView(member);
      views.set(member, view);
      return view.element;
    };
    let stacks = 0;
    const result = this.widget.render(this.field, (fields) => {
      if (!Array.isArray(fields)) return elementOf(fields as Field);
      const stack = (this.#stacks[stacks++] ??= new Stack());
      const shown = (fields as Field[]).filter(isShown);
      stack.arrange(shown.map(elementOf), (index) => shown[index]!.children.length + 1);
      return stack.element;
    });
    render(result, this.element);
    for (const [member, view] of earlier) if (!views.has(member)) view.dispose();
  }
}
