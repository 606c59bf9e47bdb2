import { css } from 'lit';
import type { Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import { createElement, setAttribute, setText } from '../attributes.js';
import { keepSelection } from '../controls/caret.js';
import { hasFocus } from '../focus.js';
import { applyTheme } from '../styles/theme-classes.js';
import { addOnHooks, type AddOn } from './add-on.js';

/** A button beside each password box, which shows and hides what is in it. */
export function passwordReveal(): Hooks {
  return addOnHooks(
    ({ attributes }) => attributes?.type === 'password',
    (control, field) => new Reveal(control, field),
  );
}

export const revealStyles = css`
  @layer formtie {
    .tie-styled .tie-reveal > button {
      min-width: 4.5em;
      white-space: nowrap;
    }
  }
`;

class Reveal implements AddOn {
  readonly #frame = createElement('span', { class: 'tie-suffix tie-reveal' });
  readonly #button = createElement('button', { type: 'button' });
  /** While the text is on show: the value that it stands for, and what ends the wait for a submit. */
  #shown: { value: unknown; waiting: AbortController } | undefined;

  constructor(
    readonly control: HTMLElement,
    readonly field: Field,
  ) {
    this.#frame.append(this.#button);
    control.after(this.#frame);
    // Once it is plain text, a password must not go to a spelling service.
    control.spellcheck = false;
    control.setAttribute('autocapitalize', 'off');
    // The box keeps the focus, and a phone its keyboard.
    this.#button.addEventListener('mousedown', (event) => event.preventDefault());
    this.#button.addEventListener('click', () => (this.#shown ? this.#hide() : this.#show()));
  }

  update(): void {
    const { control, field } = this;
    if (this.#shown && this.#shown.value !== field.value) {
      // A password that the page has put in is not the one that the person asked to see.
      if (!hasFocus(control)) return this.#hide();
      this.#shown.value = field.value;
    }
    const action = this.#shown ? 'hide' : 'show';
    setText(this.#button, field.say(`password.${action}`));
    setAttribute(this.#button, 'aria-label', field.say(`password.${action}Named`));
    applyTheme(this.#button, field);
    this.#button.disabled = field.disabled;
  }

  dispose(): void {
    this.#shown?.waiting.abort();
    this.#frame.remove();
  }

  #show(): void {
    const waiting = new AbortController();
    this.#shown = { value: this.field.value, waiting };
    // A browser keeps what a text box submits, to suggest it later.
    const options = { capture: true, signal: waiting.signal };
    this.control.closest('form')?.addEventListener('submit', () => this.#hide(), options);
    this.#setType('text');
  }

  #hide(): void {
    this.#shown?.waiting.abort();
    this.#shown = undefined;
    this.#setType('password');
  }

  #setType(type: string): void {
    const box = this.control as HTMLInputElement;
    keepSelection(box, () => {
      box.setAttribute('type', type);
      // Chromium moves the caret only once it has laid out the new box.
      box.getBoundingClientRect();
    });
    this.update();
  }
}
