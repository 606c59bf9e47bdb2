import { loadFeatures, provider } from '../../model/features.js';
import { isBlank, NONE } from '../../model/values/data.js';
import { sameItems } from '../../model/values/equality.js';
import type { Field } from '../../state/field.js';
import { createElement, setAttribute, setText } from '../attributes.js';
import { activeElementOf } from '../focus.js';
import { order } from '../stack.js';
import { icon, type IconName } from '../styles/icon.js';
import { applyTheme } from '../styles/theme-classes.js';
import { titleOf } from '../view-hooks.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** Takes a row from the press on its grip to the release. */
    drag?(row: Field, press: PointerEvent, release: Promise<PointerEvent>): Promise<void>;
  }
}

type Tool = 'retry' | 'grip' | Exclude<IconName, 'add'>;

/** The buttons that go after a field's control: to load its choices again, and to clear, move or remove it. */
export function toolsOf(field: Field, clears = false): readonly Tool[] {
  const { parent, role, key } = field;
  let tools: readonly Tool[] = field.status === 'loadFailed' ? ['retry'] : NONE;
  const isRow = role === 'item' && (key as number) >= parent!.model.slots;
  if (isRow && !parent!.readonly && parent!.options.movable !== false)
    tools = tools.concat('grip', 'moveUp', 'moveDown');
  if (field.removable && !parent!.readonly) return tools.concat('remove');
  return clears && field.clearable && !field.readonly ? tools.concat('clear') : tools;
}

/** One field's buttons.  */
export class FieldTools {
  readonly element = createElement('div', { class: 'tie-tools' });
  readonly #drawn: Partial<Record<Tool, HTMLElement>> = {};
  #tools: readonly Tool[] = NONE;

  constructor(readonly field: Field) {
    this.element.addEventListener('click', this);
  }

  update(tools: readonly Tool[]): void {
    const { field, element } = this;
    const parts = tools.map((tool) => (this.#drawn[tool] ??= this.#create(tool)));
    if (!sameItems(tools, this.#tools)) order(element, parts, activeElementOf(element));
    this.#tools = tools;
    const label = titleOf(field);
    tools.forEach((tool, index) => {
      const button = parts[index]!;
      if (tool === 'grip') return;
      button.toggleAttribute('disabled', field.disabled);
      if (tool === 'retry') return showRetry(button, field);
      setAttribute(button, 'aria-label', field.say(tool, { label }));
      // Unlike a disabled button, an idle one keeps the focus when its row reaches an end.
      if (tool === 'clear') button.toggleAttribute('hidden', isBlank(field.shown));
      else setAttribute(button, 'aria-disabled', isIdle(field, tool) && 'true');
    });
  }

  handleEvent({ target }: Event): void {
    const { field } = this;
    const tool = this.#tools.find((one) => this.#drawn[one]!.contains(target as Node));
    if (!tool || field.disabled || isIdle(field, tool)) return;
    if (tool === 'moveUp' || tool === 'moveDown')
      field.move((field.key as number) + (tool === 'moveUp' ? -1 : 1));
    else if (tool === 'remove') removeAndRefocus(field);
    else if (tool === 'clear') clearAndRefocus(field);
    else if (tool === 'retry') {
      // The button is about to go.
      field.focus();
      field.retry();
    }
  }

  #create(tool: Tool): HTMLElement {
    if (tool === 'retry') return createElement('button', { type: 'button' });
    if (tool !== 'grip') {
      const button = createElement('button', { type: 'button', class: 'tie-icon' });
      button.append(icon(tool));
      return button;
    }
    const grip = createElement('span', { class: 'tie-grip' });
    grip.onpointerdown = (press): void => void drag(this.field, press);
    return grip;
  }
}

function isIdle({ key, parent }: Field, tool: Tool): boolean {
  if (tool === 'moveUp') return (key as number) <= parent!.model.slots;
  return tool === 'moveDown' && !parent!.children[(key as number) + 1];
}

function showRetry(button: HTMLElement, field: Field): void {
  applyTheme(button, field);
  setText(button, field.say('retry'));
}

/** The pointer may be up again before the feature has come. */
async function drag(row: Field, press: PointerEvent): Promise<void> {
  if (press.button || row.disabled) return;
  const grip = press.target as HTMLElement;
  press.preventDefault();
  grip.setPointerCapture(press.pointerId);
  const release = new Promise<PointerEvent>(
    (end) => (grip.onpointerup = grip.onpointercancel = end),
  );
  await loadFeatures(['drag'])?.catch(row.session.host.failed);
  await provider('drag')?.(row, press, release);
}

function clearAndRefocus(field: Field): void {
  field.set(undefined);
  field.focus();
}

function removeAndRefocus(field: Field): void {
  const parent = field.parent!;
  const index = parent.children.indexOf(field);
  field.remove();
  parent.touch();
  const near = [parent.children[index], parent.children[index - 1], parent];
  near.some((neighbour) => neighbour?.focus());
}
