import type { Choice } from '../../model/options.js';
import { sameData } from '../../model/values/equality.js';
import { groupValues } from '../../model/values/group-values.js';
import type { Field } from '../../state/field.js';

/** A choice, with the text that stands for it in an element's `value`. */
export interface Option extends Choice {
  text: string;
}

export const choosesOne = ({ kind }: Field): boolean => kind === 'enum' || kind === 'boolean';

/** The choices under each heading, and under `''` those that have none. */
export function byGroup<One extends Choice>(choices: readonly One[]): Map<string, One[]> {
  return groupValues(choices.map((choice) => [choice.group ?? '', choice]));
}

/** The choices in the order that they are listed in. */
export const inGroups = (choices: readonly Choice[]): Choice[] =>
  [...byGroup(choices).values()].flat();

/** The choices, and any of these values that is not among them: what was loaded is always shown. */
export function optionsFor(field: Field, values: readonly unknown[]): Option[] {
  const choices = [...field.choices!];
  for (const value of values) {
    if ((value ?? '') === '' || choices.some((choice) => sameData(choice.value, value))) continue;
    choices.push({ value, label: field.print(value) });
  }
  // The empty text is the blank option's, and `1` and `"1"` can't share one.
  const taken = new Set(['']);
  return inGroups(choices).map((choice) => {
    let text = choice.value === null ? 'null' : field.serialize(choice.value);
    while (taken.has(text)) text = `"${text}"`;
    taken.add(text);
    return { ...choice, text };
  });
}

// On the element, since the table of a page-wide WeakMap grows with every form that comes and goes.
const OPTIONS = Symbol();
type WithOptions = Element & { [OPTIONS]?: readonly Option[] };

const LOOKS = ['text', 'label', 'group', 'description', 'disabled'] as const;

/** What a control offers now. */
export function currentOptions(control: WithOptions): readonly Option[] | undefined {
  return control[OPTIONS];
}

/** Notes what a control offers. False if it looks as before: an open list must then stay as it is. */
export function setOptions(control: WithOptions, options: readonly Option[]): boolean {
  const before = currentOptions(control);
  control[OPTIONS] = options;
  return (
    before?.length !== options.length ||
    before.some((option, at) => LOOKS.some((key) => option[key] !== options[at]![key]))
  );
}
