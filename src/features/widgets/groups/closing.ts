import { remember } from '../../../model/values/remember.js';
import type { Edit } from '../../../state/edit.js';
import type { Field } from '../../../state/field.js';
import type { Hooks } from '../../../state/hooks.js';
import type { Session } from '../../../state/session.js';
import { createElement, setAttribute } from '../../../widgets/attributes.js';
import type { FieldView } from '../../../widgets/field-view.js';
import type { TemplateWidget, Widget } from '../../../widgets/widget.js';
import { issueMark, lineOf } from './views.js';

/** @internal */
declare module '../../../state/hooks.js' {
  interface Answers {
    /** Every group can be closed, whatever its model says. */
    closesAll?(): true | undefined;
  }
}

const closings = new WeakMap<Session, Closing>();

export function closingOf(session: Session): Closing {
  return remember(closings, session, () => new Closing());
}

/** Which groups of a form are closed. A closed one has no controls, and shows its members' issues itself. */
export class Closing implements Hooks {
  #open = new WeakMap<Field, boolean>();
  /** The state to go back to, while a search decides what is open. */
  #saved: WeakMap<Field, boolean> | undefined;
  /** The closable form of each widget. */
  readonly #closable = new WeakMap<Widget, TemplateWidget>();
  readonly #wrappers = new WeakSet<Widget>();

  isOpen(field: Field): boolean {
    // An empty list has nothing to hide but its Add button.
    const isEmpty = !field.children.length && !field.folded;
    return remember(this.#open, field, () => isEmpty || collapsedOf(field) === false);
  }

  setOpen(field: Field, open: boolean): void {
    const { session } = field;
    this.#open.set(field, open);
    session.redraw(field);
    if (!open || !field.folded) return;
    // It was asked for, so its members show without an Add.
    field.input.open();
    session.markStale(field);
  }

  /** Has the groups start anew, until `restore()`. */
  setAside(): void {
    this.#saved ??= this.#open;
    this.#open = new WeakMap();
  }

  restore(): void {
    this.#open = this.#saved ?? this.#open;
    this.#saved = undefined;
  }

  uncover(fields: readonly Field[]): undefined {
    for (const outer of fields.flatMap(({ parent }) => lineOf(parent)))
      if (!this.#open.get(outer)) this.setOpen(outer, true);
  }

  /** What the user has just added is there to be filled in. */
  check(field: Field, changed: boolean, edit: Edit): void {
    const isAdded = field.role !== 'property' && edit.field === field.parent;
    if (changed && field.isGroup && edit.by === 'user' && isAdded && !edit.rows)
      this.#open.set(field, true);
  }

  enclose(field: Field, widget: Widget): Widget | undefined {
    if (!field.parent || !field.isGroup || !widget.group || !('render' in widget)) return undefined;
    if (widget.label === 'own') return undefined;
    if (collapsedOf(field) === undefined && !field.session.ask('closesAll')) return undefined;
    const wrapper = remember(this.#closable, widget, () => ({
      group: widget.group,
      clearButton: widget.clearButton,
      render: (group, show) => (this.isOpen(group) ? widget.render(group, show) : []),
    }));
    this.#wrappers.add(wrapper);
    return wrapper;
  }

  drawn({ field, widget, label }: FieldView): void {
    if (!label || !this.#wrappers.has(widget)) return;
    let toggle = label.element.querySelector<HTMLElement>('.tie-toggle');
    if (!toggle) {
      toggle = createElement('button', { type: 'button', class: 'tie-toggle' });
      toggle.onclick = (): void => {
        this.setOpen(field, !this.isOpen(field));
        field.session.flush();
      };
      label.nest(toggle);
    }
    const open = this.isOpen(field);
    setAttribute(toggle, 'aria-expanded', String(open));
    const mark = toggle.nextElementSibling;
    if (open || !field.issues.length) mark?.remove();
    else if (mark) issueMark(field, mark);
    else toggle.after(issueMark(field));
  }
}

/** A list's `collapsed` is about its rows, if they are groups. */
function collapsedOf(field: Field): boolean | undefined {
  const { item, role, parent, options } = field;
  const hasGroups = item?.kind === 'object' || item?.kind === 'array';
  const own = hasGroups ? undefined : options.collapsed;
  return own ?? (role === 'item' ? parent!.options.collapsed : undefined);
}
