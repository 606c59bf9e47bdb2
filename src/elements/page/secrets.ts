import type { Model } from '../../model/model.js';
import { toKeys, type Key, type Path } from '../../model/values/path.js';
import type { FormElement } from '../form-element.js';
import { controlsOf } from '../native/form-members.js';

const SECRET_NAME = /passw(or)?d|passphrase/i;
/** A type, a format, a widget or an `autocomplete` for what a browser doesn't keep either. */
const SECRET_WORD = /password|^off$|\bcc-|one-time-code/;

/** Knows what a form must not put in the browser's stores: passwords, card numbers and files. */
export class Secrets {
  /** What has made the page's controls secret, by their names. A button that shows a password doesn't end that. */
  readonly words = new Map<Element | string, string>();

  constructor(readonly form: FormElement) {}

  connect(signal: AbortSignal): void {
    const root = this.form.getRootNode();
    const observer = new MutationObserver((records) => {
      for (const { target, oldValue } of records)
        if (oldValue === 'password') this.#note(target as Element, oldValue);
    });
    observer.observe(root, { subtree: true, attributeFilter: ['type'], attributeOldValue: true });
    signal.addEventListener('abort', () => observer.disconnect());
    // The box may be swapped for another, or go with its row, before the work is stored.
    for (const type of ['focusin', 'pointerdown'])
      root.addEventListener(type, () => this.scan(), { capture: true, signal });
  }

  /** Looks at the controls as they are now. */
  scan(): void {
    const { form } = this;
    const selector = '[type=password], [autocomplete]:not(.tie-field *)';
    for (const control of (form.form ?? form).querySelectorAll(selector)) this.#note(control);
  }

  hasControl(control: Element): boolean {
    this.#note(control);
    const name = control.getAttribute('name') ?? '';
    return this.words.has(name ? withoutIndexes(name) : control) || SECRET_NAME.test(name);
  }

  /** Whether the member at a path is secret. So is a list of secrets. */
  has(model: Model, path: readonly Key[], value: unknown, secretWord = SECRET_WORD): boolean {
    const { format, widget, autocomplete, writeOnly, encoding } = model.options;
    const names = [path, [...toKeys(this.form.name ?? ''), ...path]];
    const words = [
      format,
      widget,
      autocomplete,
      ...names.map((name) => this.words.get(withoutIndexes(name))),
    ];
    return (
      model.kind === 'file' ||
      Boolean(writeOnly || encoding) ||
      words.some((word) => secretWord.test(word ?? '')) ||
      [value].flat().some((item) => item instanceof Blob) ||
      (typeof (value ?? '') === 'string' && SECRET_NAME.test(String(path.at(-1)))) ||
      (Array.isArray(value) &&
        !model.slots &&
        this.has(model.child(0), [...path, 0], value[0], secretWord))
    );
  }

  #note(control: Element, type = control.getAttribute('type')): void {
    const { form } = this;
    const word = [type, control.getAttribute('autocomplete')].find((one) =>
      SECRET_WORD.test(one ?? ''),
    );
    if (!word || !(form.contains(control) || controlsOf(form.form).includes(control as never)))
      return;
    // A widget's box may have no name of its own.
    const frame = control.closest('.tie-field');
    const name =
      control.getAttribute('name') ??
      form.controller.session?.root
        .walk()
        .find(({ viewers }) => viewers.some(({ element }) => element === frame))?.name;
    this.words.set(name ? withoutIndexes(name) : control, word);
  }
}

/** What is secret in one row is so in all. */
function withoutIndexes(path: Path): string {
  return toKeys(path)
    .filter((key) => !/^\d*$/.test(String(key)))
    .join('.');
}
