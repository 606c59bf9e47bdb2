import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Chooser } from '../state/branches.js';
import type { Field } from '../state/field.js';

/** What goes before a field's control: an entry's name, and the choice of a union's branch. */
export function leadingTools(field: Field): unknown {
  const { choosers, role } = field;
  if (role !== 'entry' && !choosers.length) return undefined;
  return [
    role === 'entry' ? keyBox(field) : nothing,
    choosers.map((chooser, depth) => branchSelect(field, chooser, choosers[depth - 1])),
  ];
}

/** The buttons after a field's control: to load its choices again, and to clear, move or remove it. */
export function trailingTools(field: Field, clears = false): unknown {
  const { parent, role, status } = field;
  const removes = field.removable && !parent!.readonly;
  const empties = clears && !removes && field.clearable && !field.readonly;
  if (!removes && !empties && status !== 'loadFailed') return undefined;
  const index = field.key as number;
  const isBlank = (field.shown ?? '') === '' || (Array.isArray(field.shown) && !field.shown.length);
  const moves = removes && role === 'item';
  return [
    status === 'loadFailed' ? retryButton(field) : nothing,
    moves
      ? [
          button(field, 'moveUp', '↑', () => field.move(index - 1), index <= parent!.model.slots),
          button(field, 'moveDown', '↓', () => field.move(index + 1), !parent!.children[index + 1]),
        ]
      : nothing,
    removes ? button(field, 'remove', '✕', () => removeAndRefocus(field)) : nothing,
    empties ? button(field, 'clear', '✕', () => clearAndRefocus(field), false, isBlank) : nothing,
  ];
}

/** Unlike a disabled button, an idle one keeps the focus when its row reaches an end. */
function button(
  field: Field,
  action: string,
  sign: string,
  act: () => void,
  idle = false,
  needless = false,
): TemplateResult {
  return html`<button
    type="button"
    aria-label=${field.say(action)}
    aria-disabled=${idle ? 'true' : nothing}
    ?hidden=${needless}
    ?disabled=${field.disabled}
    @click=${idle ? nothing : act}
    .textContent=${sign}
  ></button>`;
}

function retryButton(field: Field): TemplateResult {
  const retry = (): void => {
    // The button is about to go.
    field.focus();
    field.retry();
  };
  return html`<button
    type="button"
    class="tie-button"
    ?disabled=${field.disabled}
    @click=${retry}
    .textContent=${field.say('retry')}
  ></button>`;
}

function clearAndRefocus(field: Field): void {
  field.set(undefined);
  field.focus();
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
  // A name that is being typed, or was refused, stays until a reset or an undo.
  return html`<input
    class="tie-key"
    aria-label=${field.say('key')}
    .value=${guard([field.key, field.session.epoch], () => live(String(field.key)))}
    ?readonly=${field.parent!.readonly}
    ?disabled=${field.disabled}
    @change=${rename}
  />`;
}

function branchSelect(
  field: Field,
  { labels, selected, select }: Chooser,
  outer: Chooser | undefined,
): TemplateResult {
  const blank =
    selected < 0 ||
    (!outer && field.clearable && field.value !== undefined && !field.base.nullable);
  // A choice inside another is about the branch chosen there.
  const label = outer?.labels[outer.selected] ?? (field.label || field.say('value'));
  return html`<select
    class="tie-chooser"
    aria-label=${field.say('branch', { label })}
    ?disabled=${field.disabled || field.readonly}
    @change=${(event: Event) => select(Number((event.target as HTMLSelectElement).value || -1))}
  >
    ${labels.map((text, index) => html`<option value=${index} .selected=${live(index === selected)} .text=${text}></option>`)}
    ${blank ? html`<option value="" .selected=${live(selected < 0)}>—</option>` : nothing}
  </select>`;
}
