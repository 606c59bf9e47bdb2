import type { Feature } from '../../model/features.js';
import { isRestoring, type Edit } from '../../state/edit.js';
import type { Chooser, Field } from '../../state/field.js';
import { createElement, setAttribute, setText } from '../attributes.js';
import { activeElementOf } from '../focus.js';
import { applyDress } from '../look/dress.js';
import { leadingStyles } from '../look/leading-styles.js';
import { order } from '../stack.js';

/** What goes before a field's control: an entry's name, and the choice of a union's branch. */
export const leadingTools: Feature = {
  name: 'leading-tools',
  styles: leadingStyles,
  lead(field, edit, container) {
    const selects = container.querySelectorAll('select');
    const controls: Element[] = field.choosers.map((chooser, depth, all) =>
      branchSelect(selects[depth] ?? createElement('select'), field, chooser, all[depth - 1]),
    );
    if (field.role === 'entry')
      controls.unshift(
        keyBox(container.querySelector('input') ?? createElement('input'), field, edit),
      );
    order(container, controls, activeElementOf(container));
  },
};

function keyBox(box: HTMLInputElement, field: Field, edit: Edit): Element {
  const key = String(field.key);
  // A name that is being typed, or was refused, stays until a reset or an undo.
  if (box.defaultValue !== key || isRestoring(edit)) box.value = box.defaultValue = key;
  applyDress(box, field, 'key');
  setAttribute(box, 'aria-label', field.say('key'));
  box.toggleAttribute('readonly', field.parent!.readonly);
  box.toggleAttribute('disabled', field.disabled);
  box.onchange = (): void => field.rename(box.value);
  return box;
}

function branchSelect(
  control: HTMLSelectElement,
  field: Field,
  { labels, selected, select }: Chooser,
  outer: Chooser | undefined,
): Element {
  const hasBlank =
    selected < 0 ||
    (!outer && field.clearable && field.value !== undefined && !field.base.nullable);
  // The options that are there stay, so that an open list does.
  control.length = labels.length + (hasBlank ? 1 : 0);
  [...control].forEach((option, index) => {
    const value = index < labels.length ? String(index) : '';
    if (option.getAttribute('value') !== value) option.setAttribute('value', value);
    setText(option, labels[index] ?? '—');
  });
  control.selectedIndex = selected < 0 ? labels.length : selected;
  // A choice inside another is about the branch chosen there.
  const label = outer?.labels[outer.selected] ?? (field.label || field.say('value'));
  applyDress(control, field, 'chooser');
  setAttribute(control, 'aria-label', field.say('branch', { label }));
  control.toggleAttribute('disabled', field.disabled || field.readonly);
  control.onchange = (): void => select(Number(control.value || -1));
  return control;
}
