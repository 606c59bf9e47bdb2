import { css, html, render } from 'lit';
import { createElement } from '../widgets/attributes.js';
import type { FormElement } from './form-element.js';
import { wordingOf } from './page-locale.js';

/** Buttons, by the keys of their texts. */
export type Actions = Readonly<Record<string, () => unknown>>;

/** A place for a sentence about loading or saving. While it is empty, a screen reader listens to it. */
export function createNotice(): HTMLElement {
  return createElement('div', { class: 'tie-notice', role: 'status', tabindex: '-1' });
}

/** Shows the text with this key in the form's language, or a message as it is, and what can be done about it. */
export function showNotice(
  notice: HTMLElement,
  form: FormElement,
  key: string | { readonly message: string },
  actions: Actions = {},
  isFailure = false,
): void {
  const say = (text: string): string => wordingOf(form).say([text], {});
  const buttons = Object.entries(actions).map(([text, act]) => {
    const press = (): void => {
      // The button is about to go.
      notice.focus({ preventScroll: true });
      act();
    };
    return html` <button type="button" @click=${press}>${say(text)}</button>`;
  });
  const content = [typeof key === 'string' ? say(key) : key.message, buttons];
  render(
    isFailure ? html`<p class="tie-error" role="alert">${content}</p>` : html`<p>${content}</p>`,
    notice,
  );
}

export const noticeStyles = css`
  @layer formtie {
    .tie-notice {
      outline: none;
      p {
        margin: 0.75em 0;
      }
      button {
        margin-inline-start: 0.25em;
      }
    }
    :is(tie-form, tie-bind) > .tie-notice > p {
      padding: 0.6em 0.9em;
      border-radius: var(--tie-radius, 0.375em);
      background: color-mix(in srgb, currentColor 8%, transparent);
    }
    tie-resource:not([hidden]) {
      display: block;
    }
    tie-resource > tie-form {
      margin-block-end: var(--tie-gap, 1em);
    }
    tie-resource [inert] {
      opacity: 0.5;
    }
    tie-resource[data-tie-state='saving'] {
      cursor: progress;
    }
  }
`;
