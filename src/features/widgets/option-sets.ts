import { css } from 'lit';
import { sameData } from '../../model/values/equality.js';
import type { Field } from '../../state/field.js';
import { createElement, setAttribute } from '../../widgets/attributes.js';
import {
  byGroup,
  choosesOne,
  currentOptions,
  optionsFor,
  setOptions,
  type Option,
} from '../../widgets/built-in/options.js';
import { createControl } from '../../widgets/controls/control-body.js';
import { setDisabled } from '../../widgets/controls/control-state.js';
import { activate, isCustom, tieInnerControl } from '../../widgets/controls/custom-control.js';
import { hasFocus, rearrange } from '../../widgets/focus.js';
import type { ControlWidget } from '../../widgets/widget.js';

const boxesIn = (set: Element): HTMLInputElement[] => [
  ...set.querySelectorAll<HTMLInputElement>('.tie-option > :first-child'),
];

function tickedIn(set: Element): unknown[] {
  const options = currentOptions(set)!;
  return boxesIn(set).flatMap(({ checked }, index) => (checked ? [options[index]!.value] : []));
}

/** A box to tick, with its label. */
function createRow(
  widget: ControlWidget,
  field: Field,
  { text, label }: Option,
  note?: string,
): HTMLElement {
  const row = createElement('label', { class: 'tie-option' });
  const box = row.appendChild(createControl(widget, field));
  box.setAttribute('value', text);
  setAttribute(box, 'aria-describedby', note);
  const caption = widget.label === 'own' ? box : row.appendChild(createElement('span'));
  caption.textContent = label;
  if (!isCustom(box)) box.className ||= 'tie-control';
  else {
    setAttribute(box, 'aria-label', caption !== box && label);
    tieInnerControl(box, label, {}, note);
    row.onclick = (click): void => activate(box, click);
  }
  return row;
}

/** Adds the rows under their headings, each with its line of help. */
function appendRows(set: Element, widget: ControlWidget, field: Field, options: Option[]): void {
  let notes = 0;
  for (const [heading, members] of byGroup(options)) {
    const parent = heading
      ? set.appendChild(createElement('div', { role: 'group', 'aria-label': heading }))
      : set;
    if (heading) parent.appendChild(createElement('b', { 'aria-hidden': 'true' })).append(heading);
    for (const option of members) {
      const id = option.description && `${field.id}-option-${notes++}`;
      parent.append(createRow(widget, field, option, id));
      if (id) parent.appendChild(createElement('small', { id })).append(option.description!);
    }
  }
}

/** Shows a field's choices, with these values ticked. */
function tick(
  set: Element,
  widget: ControlWidget,
  field: Field,
  name: string,
  values: unknown[],
): void {
  const options = optionsFor(field, values);
  const before = currentOptions(set);
  if (setOptions(set, options)) {
    // The choices may change by a tick, as when a value that was not among them goes.
    const focused = before?.[boxesIn(set).findIndex(hasFocus)];
    rearrange(set, () => set.replaceChildren());
    appendRows(set, widget, field, options);
    const index = options.findIndex(({ text }) => text === focused?.text);
    if (focused) queueMicrotask(() => boxesIn(set)[Math.max(index, 0)]?.focus());
  }
  boxesIn(set).forEach((box, index) => {
    setAttribute(box, 'name', name);
    const option = options[index]!;
    box.checked = values.some((value) => sameData(value, option.value));
    // A disabled choice that was loaded can still be given up.
    setDisabled(
      box,
      field.disabled || field.readonly || (option.disabled === true && !box.checked),
    );
  });
}

const optionSet: ControlWidget = {
  tag: 'div',
  attributes: { class: 'tie-options' },
  event: 'change',
};

export const radios: ControlWidget = {
  ...optionSet,
  group: 'radiogroup',
  option: { tag: 'input', attributes: { type: 'radio' } },
  clearButton: true,
  accepts: choosesOne,
  read: (set) => tickedIn(set)[0],
  write(set, field) {
    // Radios of one name are one group, even across two forms. The posted name is put right on submit.
    tick(set, this.option!, field, field.id, [field.shown]);
  },
};

export const checkboxes: ControlWidget = {
  ...optionSet,
  group: 'group',
  option: { tag: 'input', attributes: { type: 'checkbox' } },
  accepts: ({ kind, choices, shown }) =>
    kind === 'array' && Boolean(choices) && Array.isArray(shown ?? []),
  read(set, { shown }) {
    const items = (shown ?? []) as unknown[];
    const ticked = tickedIn(set);
    const among = (list: unknown[], item: unknown): boolean =>
      list.some((other) => sameData(other, item));
    // What was there keeps its order.
    const kept = items.filter((item) => among(ticked, item));
    return [...kept, ...ticked.filter((value) => !among(items, value))];
  },
  write(set, field) {
    tick(set, this.option!, field, `${field.name}[]`, (field.shown ?? []) as unknown[]);
  },
};

export const optionSetStyles = css`
  @layer formtie {
    .tie-styled .tie-option {
      display: flex;
      align-items: center;
      min-height: 1.9em;
      > span {
        margin-inline-start: 0.55rem;
      }
    }
    .tie-styled .tie-options {
      display: grid;
      justify-items: start;
      b,
      small {
        display: block;
        color: var(--_muted);
        font-size: 0.875em;
      }
      b {
        margin-block-start: 0.4em;
      }
      small {
        margin-inline-start: 1.7rem;
      }
    }
  }
`;
