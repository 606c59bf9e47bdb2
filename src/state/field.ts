import type { Choice, FieldOptions, Kind } from '../model/options.js';
import { NONE } from '../model/values/data.js';
import { sameData } from '../model/values/equality.js';
import type { Key } from '../model/values/path.js';
import type { Issue } from '../validation/issue.js';
import type { Edit } from './edit.js';
import { canEmpty } from './edits/empty.js';
import { findingOf, setText, setValue } from './edits/enter.js';
import { addMember, canAdd, canRemove, moveItem, removeMember } from './edits/member-edits.js';
import { editAsUser } from './edits/user-edit.js';
import { displayedDefault } from './fields/displayed-default.js';
import { Input } from './fields/input.js';
import { Reading } from './fields/reading.js';
import type { SourcedFinding } from './issues/findings.js';
import { visibleIssues } from './issues/visible-issues.js';
import { canonicalText, printedText, textOf } from './text/field-text.js';
import { labelOf, nameOf, say, wordedChoices } from './text/field-wording.js';

/** Shows a field, and is told when to look again. */
export interface FieldViewer {
  /** @internal */
  update(edit: Edit): void;
  /** Brings the field's control on screen and into focus. False if it has none. */
  focus?(): boolean;
  /** Where it is on the page. */
  readonly element?: Element;
  /** Its control has the focus. */
  readonly active?: boolean;
  /** Shows the value but not its issues, which then go to an enclosing field. */
  readonly mute?: boolean;
}

/** A choice between the branches of a union. */
export interface Chooser {
  readonly labels: readonly string[];
  /** -1 while none is chosen. */
  readonly selected: number;
  /** Switches to a branch. -1 empties a field that is `clearable`. */
  select(index: number): void;
}

/** What a model says of a field, whatever it was read from. */
export interface ModelOptions extends Omit<FieldOptions, 'type' | 'required' | 'items'> {
  /** The string holds a file. */
  encoding?: 'data-url' | 'base64';
}

let created = 0;

/** One value being edited, as a widget sees it. */
export class Field extends Reading {
  /** @internal */
  readonly input: Input = new Input(this);
  /** @internal */
  viewers: readonly FieldViewer[] = NONE;

  readonly #serial = ++created;

  get path(): Key[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** Unique on the page, and the same for as long as the field lives. */
  get id(): string {
    return `${ID_PREFIX}${this.#serial}`;
  }

  /** The name in a posted form: `phones[0][number]`. */
  get name(): string {
    const outer = this.parent ? this.parent.name : this.session.settings.name;
    if (!this.parent) return outer || (this.isGroup ? '' : 'value');
    return outer ? `${outer}[${this.key}]` : String(this.key);
  }

  get kind(): Kind {
    return this.model.kind;
  }

  /** All that the model says of the field, whatever it was read from. */
  get options(): ModelOptions {
    return this.model.options;
  }

  /** The form's locale, for `Intl`. */
  get locale(): string {
    return this.session.wording.locale;
  }

  get label(): string {
    return labelOf(this);
  }

  get description(): string {
    const { description, deprecated } = this.model.options;
    const text = description ? this.session.wording.translate(description) : '';
    return deprecated ? `${this.say('deprecated')} ${text}`.trim() : text;
  }

  /** The model's `placeholder` in the form's language, or `''`. */
  get placeholder(): string {
    return this.session.wording.translate(this.options.placeholder ?? '');
  }

  /** Of a list: what its next row would be. The label is `''` unless the model gives its items one. */
  get item(): Pick<Field, 'kind' | 'label' | 'options'> | undefined {
    if (this.kind !== 'array') return undefined;
    const { kind, options } = this.model.child(this.children.length);
    return { kind, options, label: this.session.wording.translate(options.label ?? '') };
  }

  /** Whether it is an object or a list whose members can be edited, as `children`. */
  get isGroup(): boolean {
    const { kind } = this.model;
    if ((kind !== 'object' && kind !== 'array') || this.accessor === 'computed') return false;
    return this.container !== undefined || (this.value ?? null) === null;
  }

  /** The value as text for an input box, in the form's locale. */
  get text(): string {
    return this.input.invalid?.text ?? textOf(this, this.shown);
  }

  /** The value, or the default that stands in while the property is missing. */
  get shown(): unknown {
    return this.value === undefined && !this.input.emptied ? displayedDefault(this) : this.value;
  }

  get readonly(): boolean {
    const own =
      this.accessor === 'computed' || this.model.options.readonly || this.model.options.computed;
    return own || (this.parent?.readonly ?? this.session.settings.readonly);
  }

  get disabled(): boolean {
    return this.session.settings.disabled;
  }

  /** Whether `set(undefined)` can empty it. */
  get clearable(): boolean {
    return canEmpty(this);
  }

  /** Whether `remove()` can take it away. */
  get removable(): boolean {
    return canRemove(this);
  }

  /** Whether `add()` has room for another row or entry. */
  get extensible(): boolean {
    return canAdd(this);
  }

  /** What an enum, or each item of a multi-choice, may be. */
  get choices(): readonly Choice[] | undefined {
    return wordedChoices(this);
  }

  /** The choices between the branches of a union, outermost first. */
  get choosers(): readonly Chooser[] {
    return this.session.ask('choosers', this) ?? NONE;
  }

  /** What is going on in the background. After `loadFailed`, `retry()` loads the choices again. */
  get status(): 'checking' | 'loading' | 'loadFailed' | undefined {
    return this.session.ask('status', this);
  }

  /** The issues to show now, with those of members that have no control of their own. */
  get issues(): Issue[] {
    return visibleIssues(this);
  }

  /**
   * Writes a value as the user. `undefined` empties the field. An `Error` writes nothing, and is the
   * field's issue until its next value.
   */
  set(value: unknown): void {
    if (!(value instanceof Error)) return setValue(this, value);
    editAsUser({ field: this }, () => findingOf(value));
  }

  /** Has a submit and `validate()` wait for a widget's work, such as reading a file. */
  waitFor(work: Promise<unknown>): void {
    const end = (): void => void jobs.pop();
    const jobs = [{ field: this, pending: work.then(end, end) }];
    this.session.addHooks({ jobs: () => jobs });
  }

  /**
   * Asks an `options` function that reads `query` for what matches a text. Gives the latest matches,
   * and has the widget drawn again when new ones come. Gives nothing where `choices` has them all.
   */
  search(query: string): readonly Choice[] | undefined {
    const count = this.session.ask('search', this, query);
    return count === undefined ? count : this.choices!.slice(0, count);
  }

  /** Writes what the user typed, read as the field's type. */
  setText(text: string): void {
    setText(this, text);
  }

  /** Text in the widget's box that is yet to be entered, as a tag is until its comma. It counts as unsaved work. */
  get pendingText(): string {
    return this.input.pending ?? '';
  }

  set pendingText(typed: string) {
    if (typed !== this.pendingText)
      editAsUser({ field: this, typed }, () => this.input.setPending(typed));
  }

  /** Says that the user has left the field, so that its issues show. */
  touch(): void {
    this.input.leave();
    this.session.flush();
  }

  /** Adds a row or an entry and gives its field, or creates a folded object. */
  add(): Field | undefined {
    return addMember(this);
  }

  /** Takes this row, entry or optional object away. */
  remove(): void {
    removeMember(this);
  }

  /** Moves this row to another index. */
  move(to: number): void {
    moveItem(this, to);
  }

  /** Gives this entry another key. */
  rename(key: string): void {
    this.session.ask('rename', this, key);
  }

  retry(): void {
    this.session.ask('retry', this);
    this.session.flush();
  }

  /** Moves the focus to the field's control, or to its first member's. False if there is none. */
  focus(): boolean {
    return (
      this.viewers.some((viewer) => viewer.focus?.()) ||
      this.children.some((child) => child.focus())
    );
  }

  /** One of formtie's texts in the form's language: `field.say('add')`. */
  say(key: string, values?: Record<string, unknown>): string {
    return say(this, [key], values) || (this.session.ask('lacksText') ?? '');
  }

  /** A value as text to read: a choice's label, or a number or a date as `display` asks. */
  print(value: unknown): string {
    const choice = this.choices?.find((offered) => sameData(offered.value, value));
    // Unlike a box, a text to read may round.
    return choice?.label ?? (this.options.display ? printedText : nameOf)(this, value);
  }

  /** A value as a posted form has it, whatever the locale. */
  serialize(value: unknown): string {
    return canonicalText(this.model, value);
  }

  /** Has the widget drawn again, after a change to something that it keeps for itself. */
  redraw(): void {
    this.session.redraw(this);
  }

  /** @internal Whether it, or a field around it, is taken off the page. */
  get suspended(): boolean {
    return this.input.suspended || Boolean(this.parent?.suspended);
  }

  /** @internal Whether its control has the focus. */
  get active(): boolean {
    return this.viewers.some((viewer) => viewer.active);
  }

  /** @internal */
  get findings(): readonly SourcedFinding[] {
    return this.session.findings.of(this);
  }

  /** @internal */
  attach(viewer: FieldViewer): void {
    const { parent, session } = this;
    this.viewers = this.viewers.concat(viewer);
    // The field around it may have been showing its issues.
    if (parent && this.input.touched && session.findings.invalid.size) session.redraw(parent);
  }

  /** @internal */
  detach(viewer: FieldViewer): void {
    this.viewers = this.viewers.filter((other) => other !== viewer);
    if (this.session.findings.invalid.size && !this.disposed) this.session.redraw(this);
  }

  /** @internal */
  willChange(key?: Key): void {
    this.session.pipeline.willChange(this, key);
  }

  /** @internal This field and all below it. */
  walk(found: Field[] = []): Field[] {
    found.push(this);
    for (const child of this.children) child.walk(found);
    return found;
  }
}

// Two copies of the library on one page must not hand out the same ids.
const ID_PREFIX = `tie-${Math.random().toString(36).slice(2, 6)}-`;
