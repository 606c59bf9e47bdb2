import { toFormtieError } from '../model/errors/formtie-error.js';
import { NONE } from '../model/values/data.js';
import { CODE, type Edit } from '../state/edit.js';
import type { Field, FieldViewer } from '../state/field.js';
import { createElement, setAttribute } from './attributes.js';
import { PendingWidget } from './built-in/index.js';
import { ControlBody } from './controls/control-body.js';
import { canBeRequired, tieAria } from './controls/control-state.js';
import { afterPress, focusWithin, hasFocus, rearrange } from './focus.js';
import { FieldLabel } from './frame/field-label.js';
import { notesOf, updateNote } from './frame/field-notes.js';
import { FieldTools, toolsOf } from './frame/field-tools.js';
import { contexts } from './styles/theme-classes.js';
import { TemplateBody } from './template-body.js';
import type { ViewContext, WidgetBody } from './view-hooks.js';
import type { Widget } from './widget.js';

const NOTHING = Symbol();
const NOTES_LAST_FIRST = ['issue', 'status', 'description', 'mandatory'];

/** One field on the page: its label, its widget, its notes and its buttons. */
export class FieldView implements FieldViewer {
  readonly element = createElement('div');
  /** The `<fieldset>` of a group, else the element itself. */
  #frame: HTMLElement = this.element;
  #widget: Widget | undefined;
  #kind: string | undefined;
  #body!: WidgetBody;
  #label: FieldLabel | undefined;
  #prefix: HTMLElement | undefined;
  #tools: FieldTools | undefined;
  #notes: Record<string, HTMLElement | undefined> | undefined;
  /** The value that the user last gave it with this widget. */
  #entered: unknown;

  constructor(
    readonly field: Field,
    readonly context: ViewContext,
  ) {
    contexts.set(field.session, context);
    field.attach(this);
    this.element.addEventListener('focusout', this);
    this.update(CODE);
  }

  get widget(): Widget {
    return this.#widget!;
  }

  /** What the widget has made. */
  get body(): HTMLElement {
    return this.#body.element;
  }

  get label(): FieldLabel | undefined {
    return this.#label;
  }

  get description(): HTMLElement | undefined {
    return this.#notes?.description;
  }

  get active(): boolean {
    return hasFocus(this.#body.element);
  }

  update(edit: Edit): void {
    try {
      this.#chooseWidget(edit);
      this.#body.update(edit);
      this.#updateTools(edit);
      this.#updateTexts();
      this.field.session.emit('drawn', this);
    } catch (error) {
      throw toFormtieError(error, 'bad-widget', this.field.path);
    }
  }

  focus(): boolean {
    // A new entry needs its name first.
    const first =
      this.field.role === 'entry' && !this.field.input.touched ? this.#prefix : undefined;
    return (
      [first, this.#body.element].some((part) => part && focusWithin(part)) ||
      // Members that a layout has put elsewhere go before a Remove button.
      this.field.children.some((child) => child.focus()) ||
      focusWithin(this.element)
    );
  }

  dispose(): void {
    this.#body.dispose();
    this.field.detach(this);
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
    this.#body.leave();
    if (
      this.element.contains(relatedTarget as Node) &&
      !this.#body.element.contains(target as Node)
    )
      return;
    afterPress(() => {
      // A row that was moved has its focus back by now.
      if (field.disposed || this.active) return;
      // The widget that was kept for the user's sake can now give way.
      if (this.#body instanceof ControlBody || !field.isGroup) field.session.redraw(field);
      field.touch();
    });
  }

  #chooseWidget(edit: Edit): void {
    const { field, context } = this;
    const chosen = context.arranged(field) ?? context.widgets.widgetFor(field);
    if (chosen instanceof PendingWidget) context.loadWidget(chosen.name);
    const widget = field.session.ask('enclose', field, chosen) ?? chosen;
    const sameLabel = !this.#label || this.#label.widget === context.widgets.label;
    const sameKind = field.kind === this.#kind;
    if (edit.by === 'user' && edit.field === field) this.#entered = field.value;
    if (widget === this.#widget && sameLabel && sameKind) return;
    const focused = this.#widget && this.active;
    // A box is not swapped for another under the user's hands.
    const typing = this.#body instanceof ControlBody && Object.is(this.#entered, field.value);
    if (focused && sameKind && typing) return;
    if (!focused) return this.#build(widget);
    rearrange(this.element, () => this.#build(widget));
    queueMicrotask(() => hasFocus(this.element) || this.focus());
  }

  #build(widget: Widget): void {
    const { field, context, element } = this;
    const { group, label } = widget;
    const old = this.#widget && this.#body;
    this.#body =
      'render' in widget
        ? new TemplateBody(field, widget, (member) => new FieldView(member, context))
        : new ControlBody(field, widget, context);
    this.#widget = widget;
    this.#kind = field.kind;
    this.#entered = NOTHING;
    old?.dispose();
    old?.element.remove();
    this.#label?.element.remove();
    if (this.#frame !== element) this.#frame.remove();

    this.#label =
      label === 'own' ? undefined : new FieldLabel(field, context.widgets.label, Boolean(group));
    const parts = this.#label ? [this.#label.element, this.#body.element] : [this.#body.element];
    if (label === 'after') parts.reverse();
    // The tools stay outside the fieldset, so that a chooser keeps the focus when the widget changes.
    this.#frame = group
      ? createElement('fieldset', group === 'group' ? {} : { role: group })
      : element;
    if (group) this.#frame.append(...parts);
    const content = group ? [this.#frame] : parts;
    if (this.#prefix) this.#prefix.after(...content);
    else element.prepend(...content);
    element.className = `tie-field${group ? ' tie-group' : label === 'after' ? ' tie-inline' : ''}`;
  }

  #updateTools(edit: Edit): void {
    const { field, element } = this;
    const hasPrefix = field.role === 'entry' || field.choosers.length > 0;
    const tools = toolsOf(field, this.#widget!.clearButton);
    if (hasPrefix && !this.#prefix)
      element.prepend((this.#prefix = createElement('div', { class: 'tie-lead' })));
    if (tools.length && !this.#tools) element.append((this.#tools = new FieldTools(field)).element);
    if (hasPrefix) field.session.emit('drawPrefix', field, edit, this.#prefix!);
    else {
      this.#prefix?.remove();
      this.#prefix = undefined;
    }
    if (tools.length) this.#tools!.update(tools);
    else {
      this.#tools?.element.remove();
      this.#tools = undefined;
    }
    if (field.role !== 'property') setAttribute(element, 'data-role', field.role);
  }

  #updateTexts(): void {
    const { field, element } = this;
    const { element: body, control } = this.#body;
    const grouped = this.#frame !== element;
    const described = grouped ? this.#frame : control;
    const texts: Record<string, string> = notesOf(field);
    // The members of a group say for themselves whether they are required.
    const unsaid = field.required && !field.readonly && this.#body instanceof ControlBody;
    if (unsaid && !canBeRequired(described!)) texts.mandatory = field.say('mandatory');

    let describedBy = '';
    // A group's notes would be out of sight after its members.
    let next = grouped ? body : this.#tools?.element;
    const isNoted = this.#notes ?? NOTES_LAST_FIRST.some((type) => texts[type]);
    for (const type of isNoted ? NOTES_LAST_FIRST : NONE) {
      const notes = (this.#notes ??= {});
      const note = (notes[type] = updateNote(notes[type], field, type, texts[type] ?? ''));
      if (!note) continue;
      if (note.parentNode !== this.#frame) this.#frame.insertBefore(note, next ?? null);
      next = note;
      describedBy = `${note.id} ${describedBy}`;
    }
    if (control && !control.id) control.id = field.id;
    this.#label?.update(control);
    if (described) tieAria(described, field, Boolean(texts.issue), describedBy.trim());
  }
}
