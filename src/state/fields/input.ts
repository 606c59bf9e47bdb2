import type { Finding } from '../../model/keywords.js';
import type { Edit } from '../edit.js';
import type { Field } from '../field.js';

/** What a control holds that the object would not take. */
export interface InvalidInput {
  readonly finding: Finding;
  readonly text?: string;
  /** The finding is a widget's own, which reading the text as the field's type would not give. */
  readonly isWidgets?: true;
  /** Makes the write again, where a setter refused it. */
  readonly retry?: () => Finding | void;
}

/** What the person has done to one field, apart from its value. */
export class Input {
  invalid: InvalidInput | undefined;
  /** Text that is in the box and is yet to be entered, as a tag is until its comma. */
  pending: string | undefined;
  /** Left, or submitted: its issues show. */
  touched = false;
  /** Emptied by the user, so it no longer shows its default. */
  emptied = false;
  /** An object or a list that was made only to hold what the user filled in. */
  implicit = false;
  /** Stays unfolded though absent. */
  opened = false;
  /** Taken off the page, so it raises no issues and is not posted. */
  suspended = false;
  /** The page gave it as `''`, so that is how it is emptied where the key is required. */
  cameBlank = false;
  /** The value before the user's last edit. It has what a box doesn't show, such as a time's offset. */
  former: unknown;
  /** Counts the times that the user has left it. The keys of one visit are undone together. */
  visits = 0;

  readonly #field: Field;

  constructor(field: Field) {
    this.#field = field;
  }

  /** Whether the control holds something that is not in the value. */
  get isUnread(): boolean {
    return Boolean(this.invalid ?? this.pending);
  }

  setPending(text: string): void {
    this.pending = text;
  }

  /** Keeps the control's content out of the object, and says why. */
  hold(invalid: InvalidInput): void {
    this.invalid = invalid;
    this.#recount();
  }

  /** Lets the control show the object's value again. */
  dropInvalid(): void {
    if (!this.invalid) return;
    this.invalid = undefined;
    this.#recount();
  }

  /** Shows the field's issues from now on. */
  reveal(): void {
    const { session } = this.#field;
    if (!this.touched && session.findings.invalid.has(this.#field)) session.redraw(this.#field);
    this.touched = true;
  }

  leave(): void {
    this.visits++;
    // A group may be showing the issues of its members.
    if (!this.touched) this.#field.session.redraw(this.#field);
    this.touched = true;
  }

  /** The user has put this value in, or with `undefined` taken one out. */
  enter(value: unknown): void {
    this.emptied = value === undefined;
  }

  /** The absent group is being made, from its default or from nothing. */
  make(from: 'default' | 'nothing'): void {
    this.implicit = from === 'nothing';
  }

  open(opened = true): void {
    this.opened = opened;
  }

  suspend(suspended: boolean): void {
    this.suspended = suspended;
    for (const inner of this.#field.walk()) {
      inner.input.dropInvalid();
      if (inner.findings.length) inner.input.#recount();
    }
  }

  valueChanged(previous: unknown, edit: Edit): void {
    const field = this.#field;
    if (edit.by !== 'user' || edit.field !== field) this.dropInvalid();
    else if (previous) this.former = previous;
    if (edit.by !== 'user' && field.value === '') this.cameBlank = true;
  }

  /** An earlier value is back, and the control shows it. */
  restore(): void {
    this.emptied = false;
    this.pending = undefined;
    this.dropInvalid();
    this.#field.session.redraw(this.#field);
  }

  /** Another value has come. What has the focus is spared: a page may answer each key with a copy. */
  forget({ by }: Edit): void {
    const field = this.#field;
    this.former = undefined;
    if (!(this.touched || this.emptied || this.implicit || this.opened || this.isUnread)) return;
    field.session.redraw(field);
    // A group counts as left again only once the user has been through the new value.
    if (field.children.length) this.touched = false;
    if (by !== 'reset' && field.active) return;
    if (this.opened) field.session.markStale(field);
    this.touched = this.emptied = this.implicit = this.opened = false;
    this.pending = undefined;
    this.dropInvalid();
  }

  #recount(): void {
    this.#field.session.findings.recount(this.#field);
  }
}

/** The value that an edit replaces. It has what a box doesn't show, such as a time's offset. */
export function previousOf(field: Field): unknown {
  return field.value || field.input.former;
}
