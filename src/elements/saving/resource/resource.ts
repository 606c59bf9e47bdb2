import type { ReactiveController } from 'lit';
import { FormtieError } from '../../../model/errors/formtie-error.js';
import { sameItems } from '../../../model/values/data.js';
import type { FormElement } from '../../form-element.js';
import type { TieResource } from '../../tie-resource.js';
import { Link } from './link.js';
import { submit } from './submit.js';

/** Keeps a `<tie-resource>` linked to the form inside it, whenever that comes and whatever changes. */
export class Resource implements ReactiveController {
  readonly #element: TieResource;
  #form: FormElement | undefined;
  #link: Link | undefined;
  #linkedWith: unknown[] = [];

  constructor(element: TieResource) {
    this.#element = element;
    const isOurs = ({ target }: Event): boolean => target === this.#form;
    element.addEventListener('tie-change', (event) => isOurs(event) && this.#link?.edited());
    element.addEventListener('tie-submit', (event) => {
      if (!isOurs(event) || event.defaultPrevented) return;
      event.preventDefault();
      this.#link?.submitted();
    });
    element.addEventListener('click', (event) => this.#relay(event));
    const observer = new MutationObserver(
      () => element.contains(this.#form ?? null) || this.hostUpdate(),
    );
    observer.observe(element, { childList: true, subtree: true });
    if (document.readyState === 'loading')
      document.addEventListener('DOMContentLoaded', () => this.hostUpdate());
  }

  hostUpdate(): void {
    const element = this.#element;
    if (document.readyState === 'loading') return;
    const form = element.querySelector<FormElement>('tie-form, tie-bind') ?? undefined;
    if (form && !form.matches(':defined'))
      return void customElements.whenDefined(form.localName).then(() => this.hostUpdate());
    if (form !== this.#form) form?.addController({ hostUpdated: () => this.#link?.recheck() });
    this.#form = form;
    const method = (element.method || 'PUT').toUpperCase();
    const mistake = mistakeIn(element, form, method);
    const now = [form, element.url, method, mistake];
    if (sameItems(now, this.#linkedWith)) return this.#link?.recheck();
    this.#linkedWith = now;
    this.#link?.close();
    this.#link = mistake ? undefined : new Link(element, form!, method);
    if (mistake) element.dataset.tieState = 'failed';
    element.showMistake(
      mistake ? new FormtieError('bad-resource', `<tie-resource> ${mistake}.`) : undefined,
    );
  }

  /** Lets a button with no native form act on the form that it stands beside. */
  #relay(event: Event): void {
    const form = this.#form;
    const button = (event.target as Element).closest<HTMLButtonElement>('button, input');
    if (!form || !button || button.form || event.defaultPrevented) return;
    if (button.type === 'reset') form.reset();
    if (button.type === 'submit' && !form.contains(button)) void submit(form, button);
  }
}

function mistakeIn({ url, naming }: TieResource, form: unknown, method: string): string | false {
  if (!form) return 'needs a <tie-form> or a <tie-bind> inside it';
  if (!url) return 'needs a url';
  if (typeof naming === 'string' && naming !== 'snakeCase')
    return `takes naming="snakeCase", or a function as its property, not "${naming as string}"`;
  return (
    !/^(PUT|PATCH|POST)$/.test(method) && `takes PUT, PATCH or POST as its method, not ${method}`
  );
}
