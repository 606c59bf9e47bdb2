import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Choice } from '../../model/options.js';
import { canonicalText } from '../../state/field-text.js';
import { nameOf } from '../../state/field-wording.js';
import type { Field } from '../../state/field.js';
import { sameData } from '../../validation/json-copy.js';
import type { ControlWidget, TemplateWidget } from '../widget.js';
import { setOptions, suggest } from './suggestions.js';

const choosesOne = (field: Field): boolean => field.kind === 'enum' || field.kind === 'boolean';

/** The choices, and any of these values that is not among them: what was loaded is always shown. */
function choicesWith(field: Field, values: readonly unknown[]): Choice[] {
  const choices = [...field.choices!];
  for (const value of values) {
    if ((value ?? '') === '' || choices.some((choice) => sameData(choice.value, value))) continue;
    choices.push({ value, label: nameOf(field, value) });
  }
  return choices;
}

/** The choices of one value, led by a blank one where there is, or may be, no value. */
function singleChoices(field: Field, blank: string): { choices: Choice[]; index: number } {
  const { shown } = field;
  const choices = choicesWith(field, [shown]);
  const index = choices.findIndex(({ value }) => sameData(value, shown));
  const clearable = field.clearable && !choices.some(({ value }) => value === null);
  if (!clearable && index >= 0) return { choices, index };
  return { choices: [{ value: undefined, label: blank }, ...choices], index: index + 1 };
}

/** The canonical value, but for where two choices would share one. */
function optionValue(field: Field, { value, label }: Choice): string {
  if (value === undefined) return '';
  return value === null
    ? 'null'
    : label === `"${value as string}"`
      ? label
      : canonicalText(field.model, value);
}

const shownChoices = new WeakMap<Element, Choice[]>();

export const select: ControlWidget<HTMLSelectElement> = {
  tag: 'select',
  accepts: choosesOne,
  read: (control) => shownChoices.get(control)?.[control.selectedIndex]?.value,
  write(control, field) {
    const { placeholder } = field.options;
    const { choices, index } = singleChoices(
      field,
      placeholder ? field.session.wording.translate(placeholder) : '',
    );
    shownChoices.set(control, choices);
    setOptions(
      control,
      choices.map((choice) => [optionValue(field, choice), choice.label]),
    );
    control.selectedIndex = index;
  },
};

/** For long lists: type a part of a label, and pick from what matches. */
export const search: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'text', autocomplete: 'off' },
  text: true,
  accepts: ({ kind }) => kind === 'enum',
  update: (input, { choices }) =>
    suggest(
      input,
      choices!.map(({ label }) => label),
    ),
};

function option(
  field: Field,
  type: string,
  choice: Choice,
  checked: boolean,
  change: () => void,
): TemplateResult {
  // Radios of one name are one group, even across two forms. The posted name is put right on submit.
  return html`<label class="tie-option">
    <input
      type=${type}
      name=${type === 'radio' ? field.id : `${field.name}[]`}
      value=${optionValue(field, choice)}
      .checked=${live(checked)}
      ?disabled=${field.disabled || field.readonly}
      @change=${change}
    /><span>${choice.label}</span>
  </label>`;
}

export const radios: TemplateWidget = {
  group: 'radiogroup',
  accepts: choosesOne,
  render(field) {
    const choices = choicesWith(field, [field.shown]);
    return choices.map((choice) =>
      option(field, 'radio', choice, sameData(choice.value, field.shown), () =>
        field.set(choice.value),
      ),
    );
  },
};

export const checkboxes: TemplateWidget = {
  group: 'group',
  accepts: (field) => field.kind === 'array' && Boolean(field.choices),
  render(field) {
    const items = (field.shown ?? []) as unknown[];
    return choicesWith(field, items).map((choice) => {
      const others = items.filter((item) => !sameData(item, choice.value));
      const checked = others.length < items.length;
      return option(field, 'checkbox', choice, checked, () =>
        field.set(checked ? others : [...items, choice.value]),
      );
    });
  },
};
