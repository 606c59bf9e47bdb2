import { sameItems } from '../../../model/values/equality.js';
import type { Path } from '../../../model/values/path.js';
import type { Field } from '../../../state/field.js';

/** What a binding has made of one field. */
export interface Showing {
  /** Called whenever the markup has been looked at. */
  refresh?(): void;
  /** Holds on to what a script has put in a control, if anything, until the result commits it. */
  pin?(): (() => void) | undefined;
}

/** Something on the page that shows the field at a path, whichever field that is just now. */
export class Binding {
  /** None while its row or branch is absent. */
  field: Field | undefined;
  showing: Showing | void = undefined;
  #basis: unknown[] = [];
  #connection: AbortController | undefined;

  /** `tie` shows a field until the signal aborts: when there is another, or `basisOf` gives something else. */
  constructor(
    readonly role: 'control' | 'generated' | 'output' | 'note',
    readonly path: Path,
    readonly tie: (field: Field | undefined, signal: AbortSignal) => Showing | void,
    readonly basisOf = (_field: Field): unknown[] => [],
  ) {}

  /** Called whenever the path may lead elsewhere. */
  show(field: Field | undefined): void {
    const basis = [field, ...(field ? this.basisOf(field) : [])];
    if (!sameItems(basis, this.#basis)) {
      this.dispose();
      this.#basis = basis;
      this.#connection = new AbortController();
      this.showing = this.tie((this.field = field), this.#connection.signal);
    }
    this.showing?.refresh?.();
  }

  dispose(): void {
    this.#connection?.abort();
    this.#basis = [];
    this.field = this.showing = undefined;
  }
}
