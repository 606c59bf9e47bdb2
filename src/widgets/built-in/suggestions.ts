import { createElement } from '../attributes.js';

let made = 0;

/** Offers texts as the user types, in the browser's own list. */
export function suggest(input: HTMLInputElement, texts: readonly string[]): void {
  // Kept inside the input, the list comes and goes with it.
  const list =
    input.firstElementChild ??
    input.appendChild(createElement('datalist', { id: `tie-list-${++made}` }));
  input.setAttribute('list', list.id);
  setOptions(
    list,
    texts.map((text) => [text, '']),
  );
}

/** Gives a select or a datalist these options, unless it has them: an open list must stay open. */
export function setOptions(
  parent: Element,
  options: readonly (readonly [value: string, text: string])[],
): void {
  const { children } = parent;
  const same = ([value, text]: readonly [string, string], index: number): boolean =>
    children[index]!.getAttribute('value') === value && children[index]!.textContent === text;
  if (children.length === options.length && options.every(same)) return;
  parent.replaceChildren();
  for (const [value, text] of options) parent.append(new Option(text, value));
}
