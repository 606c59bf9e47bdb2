import type { PropertyDeclarations, PropertyValues } from 'lit';
import type { FormtieError } from '../model/errors/formtie-error.js';
import type { Path } from '../model/values/path.js';
import { FormElement } from './form-element.js';
import { Shell } from './shell.js';
import { TieBind } from './tie-bind.js';

/** What `<tie-field>` and `<tie-output>` share: a path into the value of the `<tie-bind>` around them. */
export abstract class PathElement extends Shell {
  static override properties: PropertyDeclarations = { path: {} };

  /** Which member of the value: `address.city`, or an array of keys. With none, the whole value. */
  declare path: Path | undefined;

  /** @internal */
  get host(): TieBind | undefined {
    let outer = this.parentElement;
    while (outer && !(outer instanceof FormElement)) outer = outer.parentElement;
    return outer instanceof TieBind ? outer : undefined;
  }

  /** @internal A `<tie-bind>` has the same feature, and reports once for all that is in it. */
  override showError(error?: FormtieError): void {
    if (error?.code !== 'part-failed' || !this.host) super.showError(error);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('path')) this.host?.binding?.rescan();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.host?.updateComplete;
    return isComplete;
  }
}
