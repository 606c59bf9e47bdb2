import type { FormtieError } from '../model/errors/formtie-error.js';
import { createElement } from '../widgets/attributes.js';
import { wordingOf } from './page-locale.js';

/** Shows an author's error on the page. A feature that failed to load gets a button to try again. */
export function errorNote(error: FormtieError, host: Element, retry: () => void): HTMLElement {
  const note = createElement('p', { class: 'tie-error', role: 'alert' });
  note.textContent = error.message;
  if (error.code !== 'part-failed') return note;
  const button = createElement('button', { type: 'button' });
  button.textContent = wordingOf(host).say(['retry'], {});
  button.addEventListener('click', retry);
  note.append(' ', button);
  return note;
}
