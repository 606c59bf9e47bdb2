import { sendMouse } from '../../support/commands.js';
import { allNamed, nameOf, pause } from '../../support/person.js';

export const text = { type: 'string' };

/** The names of the controls that can be seen, in the order of the page. */
export function visible(root) {
  return [...root.querySelectorAll('input, select, textarea')]
    .filter((control) => control.checkVisibility())
    .map(nameOf);
}

/** The name of what has the focus. */
export const focused = () => nameOf(document.activeElement);

/** The one button with a name. A tab's panel has its name too. */
export function button(root, name) {
  const found = allNamed(root, name).filter(({ localName }) => localName === 'button');
  if (found.length !== 1) throw new Error(`${found.length} buttons are named "${name}".`);
  return found[0];
}

/** The titles of the tabs or steps that are marked as having issues. */
export function marked(root) {
  return [...root.querySelectorAll('button:has([aria-label="needs attention"])')].map((tab) =>
    nameOf(tab).replace(' !', ''),
  );
}

/** Drags one row by its grip to the grip of another. `meanwhile` runs before the button is up. */
export async function dragRow(root, from, to, meanwhile) {
  const grips = root.querySelectorAll('.tie-grip');
  const [start, end] = [from, to].map((index) => {
    const { x, y, width, height } = grips[index].getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  });
  await sendMouse({ type: 'move', position: start });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: end });
  await meanwhile?.();
  await sendMouse({ type: 'up' });
  await pause();
}
