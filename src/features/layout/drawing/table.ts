import { html, nothing, render } from 'lit';
import { remember } from '../../../model/values/remember.js';
import type { Field } from '../../../state/field.js';
import { createElement, setAttribute } from '../../../widgets/attributes.js';
import { addButton } from '../../../widgets/built-in/group.js';
import { activeElementOf } from '../../../widgets/focus.js';
import { FieldTools, toolsOf } from '../../../widgets/frame/field-tools.js';
import { order } from '../../../widgets/stack.js';
import { titleOf } from '../../../widgets/view-hooks.js';
import type { Show, TemplateWidget } from '../../../widgets/widget.js';

/** A list of objects as a `<table>`, with a column for each member. */
export class Table implements TemplateWidget {
  readonly group = 'group';
  readonly #body = createElement('tbody');
  readonly #element = createElement('div', { class: 'tie-table' });
  readonly #rows = new WeakMap<Field, [HTMLElement, FieldTools]>();

  /** `first` names the columns to begin with. A column that `widths` doesn't reach has a share of 1. */
  constructor(
    readonly first: readonly string[] = [],
    readonly widths?: readonly number[],
  ) {}

  render(list: Field, show: Show): unknown {
    return [this.draw(list, show), addButton(list)];
  }

  draw(list: Field, show: Show): HTMLElement {
    const columns = this.#columnsOf(list);
    const hasTools = list.children.some((row) => toolsOf(row).length);
    const rows = list.children.map((row) => {
      const [element, tools] = remember(this.#rows, row, () => [
        createElement('tr'),
        new FieldTools(row),
      ]);
      tools.update(toolsOf(row));
      setAttribute(element, 'aria-label', titleOf(row));
      render(cellsOf(row, columns, hasTools ? tools : undefined, show), element);
      return element;
    });
    order(this.#body, rows, activeElementOf(this.#body));
    this.#element.hidden = !list.children.length;
    const shares = columns.map((_, index) => this.widths?.[index] ?? 1);
    const total = shares.reduce((sum, share) => sum + share, 0);
    const headings = columns.map(({ label, required }, index) => {
      const style = this.widths?.length ? `width:${(100 * shares[index]!) / total}%` : nothing;
      const classes = required ? 'tie-required' : nothing;
      return html`<th scope="col" class=${classes} .style=${style}>${label}</th>`;
    });
    render(
      html`<table aria-label=${list.label || nothing}>
        <thead>
          <tr>
            ${headings}${hasTools ? html`<td></td>` : nothing}
          </tr>
        </thead>
        ${this.#body}
      </table>`,
      this.#element,
    );
    return this.#element;
  }

  /** One cell of each column. A condition may give some rows a member that others lack. */
  #columnsOf(list: Field): Field[] {
    const columns = new Map<unknown, Field | undefined>(this.first.map((key) => [key, undefined]));
    for (const row of list.children.filter(fitsColumns)) {
      for (const cell of row.children) {
        if (!cell.options.hidden && !columns.get(cell.key)) columns.set(cell.key, cell);
      }
    }
    return [...columns.values()].filter((cell) => cell !== undefined);
  }
}

/** A row that needs a control of its own, as for a value of the wrong type, is shown as in a list. */
function fitsColumns(row: Field): boolean {
  const isPlain = row.isGroup && !row.folded && !row.extensible && !row.choosers.length;
  return row.kind === 'object' && isPlain;
}

function cellsOf(row: Field, columns: Field[], tools: FieldTools | undefined, show: Show): unknown {
  if (!fitsColumns(row))
    return html`<td colspan=${columns.length + (tools ? 1 : 0)}>${show(row)}</td>`;
  const cells = columns.map(({ key }) => {
    const cell = row.member(key);
    return html`<td class="tie-cell">${cell && !cell.options.hidden ? show(cell) : nothing}</td>`;
  });
  return [cells, tools ? html`<td class="tie-cell-tools">${tools.element}</td>` : nothing];
}
