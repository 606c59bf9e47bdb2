import { isRestoring, type Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import { activeElementOf } from '../focus.js';
import { keepSelection } from './caret.js';

/** Keeps a template's bindings from disturbing the box that a person is typing in. */
export class TypingGuard {
  #composing = false;
  /** The box being typed in, and the value that its text gave once that is known. */
  #typed: { box: HTMLInputElement; gave?: { value: unknown } } | undefined;
  /** The text that the template last gave the box, and for which value. */
  #tidy: { text: string; value: unknown } | undefined;

  constructor(
    readonly field: Field,
    readonly root: HTMLElement,
  ) {
    for (const type of ['input', 'compositionstart', 'compositionend'])
      root.addEventListener(type, this, true);
  }

  handleEvent({ type, target }: Event): void {
    const box = target as HTMLInputElement;
    if (type === 'input') this.#typed = isTextBox(box) ? { box } : undefined;
    else this.#composing = type === 'compositionstart';
    if (type === 'compositionend') this.field.session.redraw(this.field);
  }

  /** Runs a render, and undoes what it did to the text being typed and to the caret. */
  protect(edit: Edit, render: () => void): void {
    if (this.#composing) return;
    const box = activeElementOf(this.root);
    if (!isTextBox(box) || !this.root.contains(box)) return render();
    const { value } = this.field;
    const typed = this.#typed;
    // The first render after a key shows what the template made of it.
    if (typed && edit.field === this.field) typed.gave ??= { value };
    const isBeingEdited = typed?.gave && Object.is(typed.gave.value, value) && !isRestoring(edit);
    if (!isBeingEdited) this.#typed = undefined;
    const text = box.value;
    keepSelection(box, () => {
      render();
      if (!isBeingEdited || box.value === text) return;
      this.#tidy = { text: box.value, value };
      box.value = text;
    });
  }

  /** The user has left, so the box can have the text that the template gave it. */
  leave(): void {
    const [typed, tidy] = [this.#typed, this.#tidy];
    const { value, input } = this.field;
    if (typed && tidy && !input.invalid && Object.is(tidy.value, value))
      typed.box.value = tidy.text;
    this.#typed = this.#tidy = undefined;
    this.#composing = false;
  }
}

function isTextBox(element: Element | null): element is HTMLInputElement {
  return Boolean(element?.matches(':is(input, textarea):read-write'));
}
