import { css } from 'lit';
import type { Feature } from '../../model/features.js';
import { isRestoring, type Edit } from '../../state/edit.js';
import type { Chooser, Field } from '../../state/field.js';
import { createElement, setAttribute, setText } from '../../widgets/attributes.js';
import { activeElementOf } from '../../widgets/focus.js';
import { order } from '../../widgets/stack.js';
import { applyTheme } from '../../widgets/styles/theme-classes.js';

/** The part of the default sheet for an entry's name and the choice of a union's branch. */
const styles = css`
  @layer formtie {
    .tie-styled {
      div.tie-field:not(.tie-group) {
        &[data-role='entry']:not(.tie-inline):has(> .tie-lead > :only-child) {
          grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) auto auto;
          > .tie-lead {
            grid-column: 1;
            margin: 0;
            margin-inline-end: 0.5em;
          }
          > :not(.tie-lead, .tie-note, .tie-suffix, .tie-tools) {
            grid-column: 2;
          }
        }
      }
      .tie-group {
        &:has(> .tie-lead) {
          display: flex;
          flex-direction: column;
          > fieldset {
            display: contents;
          }
        }
        &[data-role='entry'] > .tie-lead {
          margin-inline-end: 2.3em;
        }
        &[data-role='entry'] > .tie-tools {
          inset-block-start: 0.25em;
        }
      }
      /* It names the choice of a branch too, so it goes first. */
      :not(.tie-inline) > .tie-label {
        order: -1;
      }
      /* The box for an entry's name shows the same. */
      [data-role='entry']:not(.tie-inline) > .tie-label,
      [data-role='entry'] > * > legend.tie-label {
        position: absolute;
        max-width: 1px;
        overflow: hidden;
        white-space: nowrap;
        clip-path: inset(50%);
      }
      .tie-lead {
        display: flex;
        gap: 0.5em;
        margin-block-end: 0.5em;
        > * {
          min-width: 0;
        }
      }
      .tie-key {
        flex: 1;
        width: 0;
        font-weight: 600;
      }
    }
  }
`;

/** What goes before a field's control: an entry's name, and the choice of a union's branch. */
export const prefixControls: Feature = {
  name: 'prefix-controls',
  styles,
  sessionHooks: () => ({ drawPrefix }),
};

function drawPrefix(field: Field, edit: Edit, container: HTMLElement): void {
  const selects = container.querySelectorAll('select');
  const controls: Element[] = field.choosers.map((chooser, depth, all) =>
    branchSelect(selects[depth] ?? createElement('select'), field, chooser, all[depth - 1]),
  );
  if (field.role === 'entry')
    controls.unshift(
      keyBox(container.querySelector('input') ?? createElement('input'), field, edit),
    );
  order(container, controls, activeElementOf(container));
}

function keyBox(box: HTMLInputElement, field: Field, edit: Edit): Element {
  const key = String(field.key);
  // A name that is being typed, or was refused, stays until a reset or an undo.
  if (box.defaultValue !== key || isRestoring(edit)) box.value = box.defaultValue = key;
  applyTheme(box, field, 'key');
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
  applyTheme(control, field, 'chooser');
  setAttribute(control, 'aria-label', field.say('branch', { label }));
  control.toggleAttribute('disabled', field.disabled || field.readonly);
  control.onchange = (): void => select(Number(control.value || -1));
  return control;
}
