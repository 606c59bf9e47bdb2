import type { Field } from '../../../state/field.js';
import { createElement, setAttribute, setText } from '../../../widgets/attributes.js';
import { activeElementOf } from '../../../widgets/focus.js';
import { order, Stack } from '../../../widgets/stack.js';
import { issueMark } from '../../widgets/groups/views.js';
import type { Block } from '../reading/read-layout.js';

let created = 0;

/** The frame of a group, a tab or a step: its title, its description and what it holds. */
export class Section {
  readonly element: HTMLElement;
  /** A line above the title, such as "Step 2 of 3". */
  readonly prefix = createElement('small');
  readonly #title = createElement('span');
  readonly #description = createElement('div', { class: 'tie-description', dir: 'auto' });
  readonly #columns = createElement('div', { class: 'tie-columns' });
  readonly #stack = new Stack();
  #mark: HTMLElement | undefined;

  /** A tab's panel has no title, as the tab names it. */
  constructor(
    readonly root: Field,
    readonly block: Block,
    isTab: boolean,
  ) {
    const id = `${root.id}-section-${++created}`;
    const isTitled = block.label && !isTab;
    const element = createElement(isTitled ? 'fieldset' : 'div', { id, class: 'tie-section' });
    if (isTitled) element.appendChild(createElement('legend')).append(this.prefix, this.#title);
    if (block.description) {
      element.append(this.#description);
      setAttribute(element, 'aria-describedby', (this.#description.id = `${id}-description`));
    }
    if (block.widths) this.#columns.classList.add('tie-unequal');
    element.append(block.kind === 'columns' ? this.#columns : this.#stack.element);
    this.element = element;
  }

  get label(): string {
    return this.#translate(this.block.label);
  }

  /** The sign for its tab or its step, where it has issues. */
  get mark(): HTMLElement {
    return (this.#mark = issueMark(this.root, this.#mark));
  }

  /** Takes the elements of each of its nodes. */
  arrange(nodes: readonly (readonly HTMLElement[])[]): void {
    const { kind, description, widths = [] } = this.block;
    const mean = widths.reduce((sum, width) => sum + width, 0) / widths.length;
    widths.forEach((width, index) => {
      for (const { style } of nodes[index]!) style.setProperty('--_share', String(width / mean));
    });
    if (kind === 'columns') order(this.#columns, nodes.flat(), activeElementOf(this.#columns));
    else this.#stack.arrange(nodes.flat(), () => 1);
    setText(this.#title, this.label);
    const [note, text] = [this.#description, this.#translate(description)];
    if (description && !this.root.session.ask('describe', note, text)) setText(note, text);
  }

  #translate(text: string | undefined): string {
    return text ? this.root.session.wording.translate(text) : '';
  }
}
