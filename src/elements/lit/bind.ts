import { nothing } from 'lit';
import {
  AsyncDirective,
  directive,
  PartType,
  type DirectiveResult,
  type ElementPart,
  type PartInfo,
} from 'lit/async-directive.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import type { Key, Path, PathOf } from '../../model/values/path.js';
import type { FormController } from './form-controller.js';

class BindDirective extends AsyncDirective {
  #element: HTMLElement | undefined;
  #form: FormController | undefined;
  #path: Path | undefined;

  constructor(part: PartInfo) {
    super(part);
    if (part.type === PartType.ELEMENT) return;
    throw new FormtieError('bad-widget', 'Put bind() in a tag: <input ${bind(form, "name")}>.');
  }

  override render(_form: FormController, _path: Path): unknown {
    return nothing;
  }

  override update({ element }: ElementPart, [form, path]: [FormController, Path]): unknown {
    if (form !== this.#form) this.disconnected();
    this.#element = element as HTMLElement;
    this.#form = form;
    this.#path = path;
    if (this.isConnected) this.reconnected();
    return nothing;
  }

  protected override disconnected(): void {
    this.#form?.place(this.#element!, undefined);
  }

  protected override reconnected(): void {
    this.#form?.place(this.#element!, this.#path);
  }
}

const bindDirective = /* @__PURE__ */ directive(BindDirective);

/**
 * Ties a control in a Lit template to a path of a controller's value. Any control that `<tie-bind>`
 * takes will do.
 *
 * @example
 * html`<input ${bind(this.form, 'address.city')} />`
 */
export function bind<T>(
  form: FormController<T>,
  path: PathOf<NoInfer<T>> | readonly Key[],
): DirectiveResult {
  return bindDirective(form as FormController, path as Path);
}
