import type { Layout } from '../../elements/layout.js';
import { toFormtieError } from '../../model/errors/formtie-error.js';
import type { Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import { activeElementOf, focusWithin, hasFocus } from '../../widgets/focus.js';
import type { Widget } from '../../widgets/widget.js';
import { Drawing } from './drawing/drawing.js';
import { Placement } from './placing/placement.js';
import { HiddenValues } from './placing/suspend.js';
import { readLayout, type Block } from './reading/read-layout.js';
import { separateRows } from './reading/row-layouts.js';

/** Arranges the fields of a whole value by whatever layout the form has at the moment. */
export class Arrangement implements Hooks {
  readonly #values = new HiddenValues();
  #layout: Layout | undefined;
  #json: string | undefined;
  #top: Block | undefined;
  /** By the group that each arranges: the whole value, then each row that has a layout of its own. */
  #drawings = new Map<Field, Drawing>();
  #summarise = false;

  /** The layout is asked for each time, since it may be set together with a model that only it suits. */
  constructor(
    readonly root: Field,
    readonly layoutOf: () => Layout | undefined,
  ) {
    root.session.addHooks(this);
    root.session.listeners.add(() => this.#mark());
  }

  /** The layout's widget for a field, which goes before the factory's. */
  widgetFor(field: Field): Widget | undefined {
    let group = field;
    while (group.parent && !this.#drawings.has(group)) group = group.parent;
    return this.#drawings.get(group)?.widgetFor(field);
  }

  /** Applies a new layout, and leaves the focus in the field that has it. */
  rearrange(within: Element): void {
    const { root } = this;
    const control = activeElementOf(within) as HTMLElement;
    const field = root.walk().findLast(({ active }) => active);
    root.session.redraw(root);
    root.session.flush();
    if (!field || hasFocus(control)) return;
    if (!control.isConnected || !focusWithin(control)) field.focus();
  }

  /** Has the summary list the issues, until none is left. */
  summarise(): void {
    this.root.session.flush();
    this.#summarise = true;
    this.#mark();
  }

  /** Goes back to the first step. */
  rewind(): void {
    for (const drawing of this.#drawings.values()) drawing.rewind();
  }

  forget(field: Field): void {
    this.#values.forget(field);
  }

  /** Decides which fields are hidden, before anyone is told of the edit. */
  afterRound(edit: Edit): void {
    const [before, top] = [this.#drawings, this.#top];
    this.#readLayout();
    const isSame = top === this.#top;
    const drawings = (this.#drawings = new Map<Field, Drawing>());
    const arrange = (group: Field, block: Block, outer: readonly Field[]): void => {
      const roots = [...outer, group];
      const drawing =
        (isSame && before.get(group)) || new Drawing(new Placement(roots, block, this.#values));
      drawings.set(group, drawing);
      drawing.placement.update(edit);
      for (const [list, rowLayout] of drawing.placement.lists)
        for (const row of list.children) if (row.children.length) arrange(row, rowLayout, roots);
    };
    if (this.#top) arrange(this.root, this.#top, []);
    if (isSame) return;
    const guarded = new Set([...drawings.values()].flatMap(({ placement }) => placement.guarded));
    for (const { placement } of before.values()) placement.release(edit, guarded);
  }

  #mark(): void {
    const listing = [...this.#drawings.values()].filter((drawing) => drawing.mark(this.#summarise));
    this.#summarise = listing.length > 0;
  }

  #readLayout(): void {
    const layout = this.layoutOf() ?? undefined;
    if (layout === this.#layout) return;
    this.#layout = layout;
    try {
      // A template may make an equal layout at each render, which must not close the open tab.
      const json = JSON.stringify(layout);
      if (json && json === this.#json) return;
      this.#json = json;
      this.#top = layout === undefined ? layout : separateRows(readLayout(layout));
    } catch (error) {
      throw toFormtieError(error, 'bad-layout');
    }
  }
}
