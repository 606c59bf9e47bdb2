import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Path } from '../../model/path.js';
import { FormElement } from '../form-element.js';
import type { Claim } from './binder.js';

/** A form that takes `<tie-field>` and `<tie-output>` among its markup. */
export interface PathHost extends FormElement {
  /** @internal Looks at the markup again. */
  rescan(): void;
}

/** What `<tie-field>` and `<tie-output>` share: a path into the value of the `<tie-bind>` around them. */
export abstract class PathElement extends ReactiveElement {
  static override properties: PropertyDeclarations = { path: {} };

  /** Which member of the value: `address.city`, or an array of keys. With none, the whole value. */
  declare path: Path | undefined;

  /** @internal How it shows the field at its path. */
  abstract claim(host: PathHost): Claim;

  /** @internal False while it has a value from elsewhere. */
  get needsField(): boolean {
    return true;
  }

  /** @internal */
  get host(): PathHost | undefined {
    let outer = this.parentElement;
    while (outer && !(outer instanceof FormElement)) outer = outer.parentElement;
    return outer && 'rescan' in outer ? (outer as PathHost) : undefined;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('path') && this.hasUpdated) this.host?.rescan();
  }
}
