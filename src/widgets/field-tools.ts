import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Chooser } from '../state/branches.js';
import type { Field } from '../state/field.js';

/** What goes before a field's control: an entry's name, and the choice of a union's branch. */
export function leadingTools(field: Field): unknown {
  const { choosers, role } = field;
  if (role !== 'entry' && !choosers.length) return undefined;
  return [
    role === 'entry' ? keyBox(field) : nothing,
    choosers.map((chooser, depth) => branchSelect(field, chooser, depth)),
  ];
}

/** The buttons that move and remove a row, an entry or an optional object. */
export function trailingTools(field: Field): unknown {
  const { parent, key, role } = field;
  if (!field.removable || parent!.readonly) return undefined;
  const { label, disabled } = field;
  const button = (action: string, sign: string, act: () => void, idle = false): TemplateResult =>
    // `aria-disabled` keeps the focus on the button when the row reaches an end.
    html`<button
      type="button"
      aria-label=${field.say(action, { label })}
      aria-disabled=${idle ? 'true' : nothing}
      ?disabled=${disabled}
      @click=${idle ? nothing : act}
      .textContent=${sign}
    ></button>`;
  const remove = button('remove', '✕', () => removeAndRefocus(field));
  if (role !== 'item') return remove;
  const index = key as number;
  return [
    button('moveUp', '↑', () => field.move(index - 1), index <= parent!.model.slots),
    button('moveDown', '↓', () => field.move(index + 1), index === parent!.children.length - 1),
    remove,
  ];
}

function removeAndRefocus(field: Field): void {
  const parent = field.parent!;
  const index = parent.children.indexOf(field);
  field.remove();
  parent.touch();
  const near = [parent.children[index], parent.children[index - 1], parent];
  near.some((neighbour) => neighbour?.focus());
}

function keyBox(field: Field): TemplateResult {
  const rename = (event: Event): void => field.rename((event.target as HTMLInputElement).value);
  return html`<input
    class="tie-key"
    aria-label=${field.say('key')}
    .value=${String(field.key)}
    ?readonly=${field.parent!.readonly}
    ?disabled=${field.disabled}
    @change=${rename}
  />`;
}

function branchSelect(
  field: Field,
  { labels, selected, select }: Chooser,
  depth: number,
): TemplateResult {
  const blank =
    selected < 0 ||
    (!depth && field.clearable && field.value !== undefined && !field.base.nullable);
  return html`<select
    class="tie-chooser"
    aria-label=${field.say('branch', { label: field.label || field.say('value') })}
    ?disabled=${field.disabled || field.readonly}
    @change=${(event: Event) => select(Number((event.target as HTMLSelectElement).value || -1))}
  >
    ${labels.map((label, index) => html`<option value=${index} .selected=${live(index === selected)} .text=${label}></option>`)}
    ${blank ? html`<option value="" .selected=${live(selected < 0)}>—</option>` : nothing}
  </select>`;
}
