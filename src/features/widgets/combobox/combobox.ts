import { sameData } from '../../../model/values/equality.js';
import type { Field } from '../../../state/field.js';
import { keepSelection } from '../../../widgets/controls/caret.js';
import type { ControlWidget } from '../../../widgets/widget.js';
import { inputError, perControl } from '../controls.js';
import { ChoiceList } from './choice-list.js';

function labelOf(field: Field): string {
  const { shown, choices = [] } = field;
  const choice = choices.find(({ value }) => sameData(value, shown));
  // A stored id means nothing to the person, and its label is on the way.
  const isBlank = (shown ?? '') === '' || field.status === 'loading';
  return choice?.label ?? (isBlank ? '' : field.print(shown));
}

const listOf = perControl((box: HTMLInputElement, field) => {
  const list: ChoiceList = new ChoiceList(
    box,
    field,
    ({ value, label }) => {
      box.value = label;
      field.set(value);
    },
    () => (box.value === labelOf(field) ? '' : box.value),
  );
  // The choice that was typed in full may have arrived only after its last letter.
  box.addEventListener('blur', () => {
    const late = box.value !== labelOf(field) && list.index.named(box.value);
    if (late) field.set(late.value);
  });
  return list;
});

/** One of many choices: type a part of a label, and pick from what matches. */
export const combobox: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'text', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' },
  event: 'input',
  accepts: ({ kind }) => kind === 'enum',
  read(box, field) {
    if (!box.value.trim()) return undefined;
    const choice = listOf(box, field).index.named(box.value);
    return choice ? choice.value : inputError(field, 'enum');
  },
  write(box, field) {
    const label = labelOf(field);
    if (box.value !== label) keepSelection(box, () => (box.value = label));
  },
  wrap: (box, field) => [box, listOf(box, field).render([field.shown])],
};
