import { html, nothing, render, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { Feature } from '../../model/features.js';
import { isRestoring, type Edit } from '../../state/edit.js';
import type { Chooser, Field } from '../../state/field.js';
import { dressOf } from '../look/dress.js';
import { leadingStyles } from '../look/leading-styles.js';

/** What goes before a field's control: an entry's name, and the choice of a union's branch. */
export const leadingTools: Feature = {
  name: 'leading-tools',
  styles: leadingStyles,
  lead(field, edit, container) {
    const choosers = field.choosers.map((chooser, depth, all) =>
      branchSelect(field, chooser, all[depth - 1]),
    );
    render([field.role === 'entry' ? keyBox(field, edit) : nothing, choosers], container);
  },
};

/** The latest undo or reset that each entry has seen. */
const restoredBy = new WeakMap<Field, Edit>();

function keyBox(field: Field, edit: Edit): TemplateResult {
  const rename = (event: Event): void => field.rename((event.target as HTMLInputElement).value);
  if (isRestoring(edit)) restoredBy.set(field, edit);
  const [classes, style] = dressOf(field, 'key');
  // A name that is being typed, or was refused, stays until a reset or an undo.
  return html`<input
    class=${classes}
    .style=${style}
    aria-label=${field.say('key')}
    .value=${guard([field.key, restoredBy.get(field)], () => live(String(field.key)))}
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
  const [classes, style] = dressOf(field, 'chooser');
  return html`<select
    class=${classes}
    .style=${style}
    aria-label=${field.say('branch', { label })}
    ?disabled=${field.disabled || field.readonly}
    @change=${(event: Event) => select(Number((event.target as HTMLSelectElement).value || -1))}
  >
    ${labels.map((text, index) => html`<option value=${index} .selected=${live(index === selected)} .text=${text}></option>`)}
    ${blank ? html`<option value="" .selected=${live(selected < 0)}>—</option>` : nothing}
  </select>`;
}
