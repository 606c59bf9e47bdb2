import { render } from 'lit';
import { toFormtieError } from '../model/formtie-error.js';
import type { Field, FieldViewer } from '../state/field.js';
import { createElement, setAttribute } from './attributes.js';
import { tieAria } from './control-state.js';
import { FieldLabel } from './field-label.js';
import { notesOf, updateNote } from './field-notes.js';
import { leadingTools, trailingTools } from './field-tools.js';
import { afterPress, focusWithin, hasFocus } from './focus.js';
import type { ViewContext } from './view-context.js';
import { ControlBody, TemplateBody, type WidgetBody } from './widget-body.js';
import type { Widget } from './widget.js';

/** One field on the page: its label, its widget, its notes and its buttons. */
export class FieldView implements FieldViewer {
  readonly element = createElement('div');
  /** The `<fieldset>` of a group, else the element itself. */
  #frame: HTMLElement = this.element;
  #widget: Widget | undefined;
  #kind: string | undefined;
  #body!: WidgetBody;
  #label: FieldLabel | undefined;
  #leading: HTMLElement | undefined;
  #trailing: HTMLElement | undefined;
  #description: HTMLElement | undefined;
  #status: HTMLElement | undefined;
  #issue: HTMLElement | undefined;

  /** `fixed` is used in place of the factory's choice. */
  constructor(
    readonly field: Field,
    readonly context: ViewContext,
    readonly fixed?: Widget,
  ) {
    field.session.attach(field, this);
    this.element.addEventListener('focusout', this);
    this.update();
  }

  get active(): boolean {
    return hasFocus(this.#body.element);
  }

  update(): void {
    try {
      this.#chooseWidget();
      this.#body.update();
      this.#updateTools();
      this.#updateTexts();
    } catch (error) {
      throw toFormtieError(error, 'bad-widget', this.field.path);
    }
  }

  focus(): boolean {
    // A new entry needs its name first.
    const first = this.field.role === 'entry' && !this.field.touched ? this.#leading : undefined;
    return [first, this.#body.element, this.element].some((part) => part && focusWithin(part));
  }

  dispose(): void {
    this.#body.dispose();
    this.field.session.detach(this.field, this);
    this.element.removeEventListener('focusout', this);
  }

  handleEvent({ relatedTarget, target }: FocusEvent): void {
    const { field } = this;
    // When the window loses the focus, the control keeps it.
    if (
      field.disposed ||
      hasFocus(target as Element) ||
      this.#body.element.contains(relatedTarget as Node)
    )
      return;
    this.#body.leave?.();
    if (
      this.element.contains(relatedTarget as Node) &&
      !this.#body.element.contains(target as Node)
    )
      return;
    afterPress(() => {
      // A row that was moved has its focus back by now.
      if (field.disposed || this.active) return;
      if (!field.isGroup) field.session.redraw(field);
      field.touch();
    });
  }

  #chooseWidget(): void {
    const { field, context, element } = this;
    const widget = this.fixed ?? context.widgets.widgetFor(field);
    const sameLabel = !this.#label || this.#label.widget === context.widgets.label;
    const sameKind = field.kind === this.#kind;
    if (widget === this.#widget && sameLabel && sameKind) return;
    // A box is not swapped for another under the user's hands.
    const focused = this.#widget && this.active;
    if (focused && sameKind && this.#body instanceof ControlBody && field.session.editing === field)
      return;

    const group = 'render' in widget ? widget.group : undefined;
    const old = this.#widget && this.#body;
    this.#widget = widget;
    this.#kind = field.kind;
    this.#body =
      'render' in widget
        ? new TemplateBody(field, widget, context)
        : new ControlBody(field, widget, context);
    old?.dispose();
    old?.element.remove();
    this.#label?.element.remove();
    this.#label =
      widget.label === 'own'
        ? undefined
        : new FieldLabel(field, context.widgets.label, Boolean(group));

    // The tools stay outside the fieldset, so that a chooser keeps the focus when the widget changes.
    if (this.#frame !== element) this.#frame.remove();
    this.#frame = group
      ? createElement('fieldset', group === 'group' ? {} : { role: group })
      : element;
    const parts = this.#label ? [this.#label.element, this.#body.element] : [this.#body.element];
    if (widget.label === 'after') parts.reverse();
    if (group) this.#frame.append(...parts);
    const content = group ? [this.#frame] : parts;
    if (this.#leading) this.#leading.after(...content);
    else element.prepend(...content);
    element.className = `tie-field${group ? ' tie-group' : widget.label === 'after' ? ' tie-inline' : ''}`;
    if (focused) queueMicrotask(() => hasFocus(element) || this.focus());
  }

  #updateTools(): void {
    const { field, element } = this;
    const [leading, trailing] = [leadingTools(field), trailingTools(field)];
    if (leading && !this.#leading)
      element.prepend((this.#leading = createElement('div', { class: 'tie-lead' })));
    if (trailing && !this.#trailing)
      element.append((this.#trailing = createElement('div', { class: 'tie-tools' })));
    if (leading) render(leading, this.#leading!);
    else this.#leading = void this.#leading?.remove();
    if (trailing) render(trailing, this.#trailing!);
    else this.#trailing = void this.#trailing?.remove();
    if (field.role !== 'property') setAttribute(element, 'data-role', field.role);
  }

  #updateTexts(): void {
    const { field, element } = this;
    const { id } = field;
    const { element: body, control } = this.#body;
    const { description, status, issue } = notesOf(field);
    const notes = [
      (this.#description = updateNote(this.#description, id, 'description', description)),
      (this.#status = updateNote(this.#status, id, 'status', status)),
      (this.#issue = updateNote(this.#issue, id, 'issue', issue)),
    ].filter((note) => note !== undefined);
    for (const note of notes) {
      if (note.parentNode === this.#frame) continue;
      // A group's notes would be out of sight after its members.
      if (this.#frame === element) element.insertBefore(note, this.#trailing ?? null);
      else body.before(note);
    }
    if (control && !control.id) control.id = id;
    this.#label?.update(control);
    const described = this.#frame === element ? control : this.#frame;
    if (described)
      tieAria(described, field, Boolean(issue), notes.map((note) => note.id).join(' '));
  }
}
