import type { Field } from '../../state/field.js';
import { createElement, setText } from '../attributes.js';
import { icon } from '../styles/icon.js';
import { applyTheme } from '../styles/theme-classes.js';
import type { TemplateWidget } from '../widget.js';

/** An object, a record, a list or a tuple: its members, and a button where more can be added. */
export const group: TemplateWidget = {
  group: 'group',
  accepts: (field) => field.isGroup,
  render(field, show) {
    const members = show(field.children);
    return [members, addButton(field, members)];
  },
};

const buttons = new WeakMap<object, HTMLButtonElement>();

/** The same button for as long as `owner` is the same. A field that is shown twice needs two. */
export function addButton(field: Field, owner: object = field): HTMLElement | undefined {
  if (!(field.folded || field.extensible) || field.readonly) return undefined;
  let button = buttons.get(owner);
  if (!button) {
    buttons.set(owner, (button = createElement('button', { type: 'button' })));
    button.append(icon('add'), '');
    button.addEventListener('click', ({ currentTarget }) => add(field, currentTarget as Element));
  }
  applyTheme(button, field, 'add');
  button.disabled = field.disabled;
  setText(button.lastChild!, field.say('add', { label: field.item?.label || field.label }).trim());
  return button;
}

function add(field: Field, button: Element): void {
  const root = button.getRootNode() as Document | ShadowRoot;
  // What a new row starts with is there to be typed over. A custom element takes the focus late.
  const select = (): void => (root.activeElement as Partial<HTMLInputElement>)?.select?.();
  if (!field.add()?.focus()) return;
  if (root.activeElement === button) setTimeout(select);
  else select();
}
