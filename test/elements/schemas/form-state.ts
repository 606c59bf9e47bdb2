import { allNamed, named } from '../../support/person.js';

export const text = { type: 'string' };
export const number = { type: 'number' };

/** Each issue as its path and its code: `'rows 0 name required'`. */
export async function problemsOf(form) {
  return (await form.validate()).map(({ path, code }) => [...path, code].join(' '));
}

export const optionsOf = (select) =>
  [...select.options].filter(({ value }) => value).map(({ text }) => text);

export const chooserOf = (form, label) => named(form, `Kind of ${label}`);

export const chosenIn = (select) => select.selectedOptions[0].text;

/** Which of these labels are on the page. */
export const shownOf = (form, ...labels) => labels.filter((label) => allNamed(form, label).length);
