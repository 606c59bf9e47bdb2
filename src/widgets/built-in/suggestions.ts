import { createElement } from '../attributes.js';
import { setOptions } from './options.js';

let made = 0;

/** Offers texts as the user types, in the browser's own list. */
export function suggest(input: HTMLInputElement, texts: readonly string[]): void {
  if (!('list' in input)) return;
  // Kept inside the input, the list comes and goes with it.
  const list =
    input.firstElementChild ??
    input.appendChild(createElement('datalist', { id: `tie-list-${++made}` }));
  input.setAttribute('list', list.id);
  const options = texts.map((text) => ({ value: text, text, label: '' }));
  if (!setOptions(list, options)) return;
  list.replaceChildren();
  for (const text of texts) list.append(new Option('', text));
}
