import { css } from 'lit';
import type { Field } from '../../state/field.js';
import type { Hooks } from '../../state/hooks.js';
import { createElement, setAttribute, setText } from '../attributes.js';
import { MOST_ROWS } from '../built-in/boxes.js';
import { hasFocus } from '../focus.js';
import { addOnHooks, type AddOn } from './add-on.js';

/** From this share of `maxLength` on, the count is spoken. Before that it would only interrupt. */
const NEARLY_FULL = 0.9;

/** A textarea grows with lines that wrap too, and counts towards its `maxLength`. */
export function longText(): Hooks {
  return addOnHooks(
    ({ tag, attributes }) => tag === 'textarea' || attributes?.rows !== undefined,
    (control, field) => new LongText(control, field),
  );
}

export const longTextStyles = css`
  @layer formtie {
    .tie-styled .tie-count {
      font-variant-numeric: tabular-nums;
      text-align: end;
      &[data-over] {
        color: var(--_error);
        font-weight: 600;
      }
    }
  }
`;

class LongText implements AddOn {
  #count: HTMLElement | undefined;
  #width = 0;
  #text: string | undefined;
  readonly #observer = new ResizeObserver(([entry]) => {
    if (entry!.contentRect.width !== this.#width) this.#growSoon();
    this.#width = entry!.contentRect.width;
  });

  constructor(
    readonly control: HTMLElement,
    readonly field: Field,
  ) {
    this.#observer.observe(control);
  }

  update(): void {
    const { text } = this.field;
    // Measuring forces a layout, so only the box that is being typed in does it at once.
    if (text !== this.#text && hasFocus(this.control)) this.#grow();
    else if (text !== this.#text && this.#width) this.#growSoon();
    this.#text = text;
    this.#updateCount(text);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#count?.remove();
  }

  #growSoon(): void {
    requestAnimationFrame(() => this.#grow());
  }

  /** By its least height, so that the person can still drag it larger. */
  #grow(): void {
    const { control } = this;
    if (control.localName !== 'textarea') return;
    const [{ style }, around] = [control, control.parentElement];
    // The page must not get shorter meanwhile, or it would scroll.
    const held = around?.style.minHeight;
    if (around) around.style.minHeight = `${around.offsetHeight}px`;
    style.minHeight = '';
    const hidden = control.scrollHeight - control.clientHeight;
    if (hidden > 0) style.minHeight = `min(${control.offsetHeight + hidden}px, ${MOST_ROWS + 1}lh)`;
    if (around) around.style.minHeight = held!;
  }

  #updateCount(text: string): void {
    const { control, field } = this;
    const limit = field.readonly ? undefined : field.options.maxLength;
    if (limit === undefined) return this.#count?.remove();
    const count = (this.#count ??= createElement('div', { class: 'tie-note tie-count' }));
    if (!count.parentNode) control.after(count);
    // As `maxLength` counts: an emoji is one character.
    const number = [...text].length;
    setAttribute(count, 'aria-live', number >= limit * NEARLY_FULL && 'polite');
    count.toggleAttribute('data-over', number > limit);
    setText(count, field.say('characters', { number, limit }));
  }
}
