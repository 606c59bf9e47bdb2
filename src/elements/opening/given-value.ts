import { provider } from '../../model/features.js';
import { parseJson } from '../../model/json-document.js';
import { isObject } from '../../model/values/data.js';
import { noteDigits } from '../../state/json/exact-json.js';
import type { Change, Session } from '../../state/session.js';

/** Stands between a session and a value that must not be written to. The session edits a private copy. */
export interface WorkingCopy {
  /** A copy to edit. */
  open(given: unknown): unknown;
  /** Whether an object is part of the copy. */
  owns(value: unknown): boolean;
  /** What the page may see of the copy, or of a part of it. Later edits leave it alone. */
  publish(working: unknown): unknown;
  /** The detail of `tie-change`. */
  announce(change: Change, working: unknown): Change & { root: unknown };
  /** Whether a value is a root that the page is handing back. */
  takesBack(given: unknown, working: unknown): boolean;
  /** From now on, none of the roots so far is taken back. */
  forgetRoots(): void;
}

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** Makes what stands between a session and a value that must not be written to. */
    workingCopy?(): WorkingCopy;
  }
}

/** The value that the page gave an element, by the property or by an inline script. */
export class GivenValue {
  /** None where the page gave none. */
  value: unknown;
  /** It has not been opened yet. */
  isNew = false;
  /** The text of the inline script, if that is where it came from. */
  inline: string | undefined;
  /** There is one while the page's value must not be written to. The session then edits its copy. */
  copy: WorkingCopy | undefined;

  constructor(
    readonly element: { readonly immutable: boolean },
    readonly controller: { readonly session: Session | undefined },
  ) {}

  /** The value now. A scalar at the root is not edited in place, so only the session has it. */
  get current(): unknown {
    const { session } = this.controller;
    return session && !this.isNew ? session.value : this.value;
  }

  get isImmutable(): boolean {
    return this.element.immutable || (isObject(this.value) && Object.isFrozen(this.value));
  }

  assign(value: unknown): void {
    this.value = value;
    this.inline = undefined;
    this.isNew = true;
  }

  /** Takes over the session's edits. A value that the form made for a model is no start for another. */
  keepEdits(): void {
    if (this.value !== undefined) this.value = this.current;
  }

  /** Puts a copy in the place of an immutable value. A root that only comes back is no new value. */
  takeCopy(): void {
    const { value, copy, current } = this;
    const { session } = this.controller;
    if (this.isNew ? copy?.owns(value) : (copy ?? !this.element.immutable)) return;
    if (session && copy?.takesBack(value, session.value)) {
      this.value = session.value;
      this.isNew = false;
      return;
    }
    this.copy = this.isImmutable ? provider('workingCopy')!() : undefined;
    if (!this.copy || value === undefined) return;
    // One that can't be copied is let go of, or it would be edited in place.
    this.value = undefined;
    this.isNew = false;
    this.value = this.copy.open(current);
    this.isNew = true;
  }

  /** A value of the session's as the page may have it. */
  publish(value: unknown): unknown {
    return this.copy ? this.copy.publish(value) : value;
  }

  /** The value to open. The inline script's counts unless the property has been set. */
  open(inline: string | undefined): unknown {
    this.keepEdits();
    this.isNew = false;
    const isInline = this.value === undefined || this.inline !== undefined;
    if (isInline && inline !== undefined && inline !== this.inline) {
      this.value = parseJson(inline, 'The inline value');
      noteDigits(this.value, inline, (text) => parseJson(text, 'The inline value'));
      this.inline = inline;
    }
    return this.value;
  }
}
