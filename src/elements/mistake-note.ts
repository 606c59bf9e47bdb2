import type { FormtieError } from '../model/formtie-error.js';
import { createElement } from '../widgets/attributes.js';
import { reportError } from './events.js';

/** Shows an author's mistake at the end of an element, and fires `tie-error`. Gives the note. */
export function showMistake(element: Element, error: FormtieError): HTMLElement {
  const note = createElement('p', { class: 'tie-error', role: 'alert' });
  note.textContent = error.message;
  element.append(note);
  reportError(element, error);
  return note;
}
