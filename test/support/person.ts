import { sendKeys, sendMouse } from './commands.js';

// What a person does to a page: they find things by what they read, and use real keys and clicks.

const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim() ?? '';

function byIds(element, attribute) {
  const ids = element.getAttribute(attribute)?.split(' ') ?? [];
  return ids.map((id) => element.getRootNode().getElementById(id));
}

/** The accessible name of a control, a button or a fieldset. */
export function nameOf(element) {
  if (element.hasAttribute('aria-labelledby'))
    return byIds(element, 'aria-labelledby').map(textOf).join(' ');
  if (element.hasAttribute('aria-label')) return element.getAttribute('aria-label');
  if (element.localName === 'fieldset') return textOf(element.querySelector(':scope > legend'));
  return textOf(element.localName === 'button' ? element : element.labels?.[0]);
}

export function allNamed(root, name) {
  const matches = (text) => (name instanceof RegExp ? name.test(text) : text === name);
  return [...root.querySelectorAll('*')].filter((element) => matches(nameOf(element)));
}

/** The one control, button or fieldset with a name. */
export function named(root, name) {
  const found = allNamed(root, name);
  if (found.length === 1) return found[0];
  const names = allNamed(root, /./).map(nameOf);
  throw new Error(`${found.length} things are named "${name}". There are: ${names.join(', ')}`);
}

/** What a screen reader says after a control's name. */
export function descriptionOf(control) {
  return byIds(control, 'aria-describedby').map(textOf).join(' ');
}

/** The issues that are on the page. */
export function shownIssues(root) {
  return [...root.querySelectorAll('.tie-issue')].map(textOf).filter(Boolean);
}

export const press = (key) => sendKeys({ press: key });

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Types at the end of a control. */
export async function type(control, text) {
  control.focus();
  if (!/date|time/.test(control.type)) await press('End');
  await sendKeys({ type: text });
}

/** Types over what a control holds. With no text, empties it. */
export async function retype(control, text = '') {
  control.focus();
  control.select();
  await (text ? sendKeys({ type: text }) : press('Backspace'));
}

/**
 * Scrolls to an element, and gives its centre once that has stayed put for a frame. Firefox scrolls
 * back to the caret in the frame after a key, which would move the element from under the pointer.
 */
async function aimAt(element) {
  const centre = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  for (let frames = 0; frames < 60; frames++) {
    element.scrollIntoView({ block: 'center' });
    const position = centre();
    await new Promise(requestAnimationFrame);
    await pause();
    if (String(centre()) === String(position)) return position;
  }
  throw new Error(`"${nameOf(element)}" keeps moving.`);
}

export async function click(element) {
  await sendMouse({ type: 'click', position: await aimAt(element) });
  await pause();
}

/** Goes to an option of a closed select with the arrow keys. It passes the ones in between. */
export async function choose(select, label) {
  const target = [...select.options].findIndex((option) => option.text === label);
  if (target < 0)
    throw new Error(`No "${label}" among: ${[...select.options].map((option) => option.text)}`);
  select.focus();
  for (let turns = 0; select.selectedOptions[0]?.text !== label; turns++) {
    if (turns > select.length + 1) throw new Error(`"${label}" does not stay chosen.`);
    const below =
      [...select.options].findIndex((option) => option.text === label) > select.selectedIndex;
    await press(below ? 'ArrowDown' : 'ArrowUp');
  }
}

export async function leave() {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  active?.blur();
  await pause();
}
