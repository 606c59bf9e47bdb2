import type { Field } from '../../../state/field.js';
import { createElement, setAttribute, setText } from '../../../widgets/attributes.js';

/** A description cut to two lines, with a button for the rest where there is more. */
export class ShortHelp {
  readonly #field: Field;
  readonly #button = createElement('button', { type: 'button', class: 'tie-more' });
  // A change to the page from inside the observer's own callback is an error in browsers.
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  #expanded = false;

  constructor(
    field: Field,
    readonly note: HTMLElement,
  ) {
    this.#field = field;
    this.#button.onclick = (): void => this.#expand(!this.#expanded);
    // Until it has been measured, its length tells.
    this.#button.hidden = note.textContent.length < 160 && !/\n.*\n./.test(note.textContent);
    note.addEventListener('focusin', this);
    this.#resizes.observe(note);
  }

  update(): void {
    const { note } = this;
    const button = this.#button;
    note.classList.toggle('tie-short', !this.#expanded);
    setText(button, this.#field.say(this.#expanded ? 'less' : 'more'));
    setAttribute(button, 'aria-expanded', String(this.#expanded));
    setAttribute(button, 'aria-controls', note.id);
    if (note.nextSibling !== button) note.after(button);
  }

  remove(): void {
    this.#resizes.disconnect();
    this.#button.remove();
    this.note.classList.remove('tie-short');
    this.note.removeEventListener('focusin', this);
  }

  /** The Tab key may reach a link in the part that is cut off. */
  handleEvent({ target }: Event): void {
    if (!this.#button.hidden && (target as Element).matches(':focus-visible')) this.#expand(true);
  }

  #expand(expanded: boolean): void {
    this.#expanded = expanded;
    this.update();
  }

  #measure(): void {
    const { scrollHeight, clientHeight } = this.note;
    if (clientHeight && !this.#expanded) this.#button.hidden = scrollHeight <= clientHeight + 2;
  }
}
