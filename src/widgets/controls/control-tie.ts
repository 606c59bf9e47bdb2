import { isNumeric } from '../../model/shape.js';
import { isContainer, type Data } from '../../model/values/data.js';
import { CODE, isRestoring } from '../../state/edit.js';
import { findingOf, refuseText, setText } from '../../state/edits/enter.js';
import { editAsUser } from '../../state/edits/user-edit.js';
import type { Field } from '../../state/field.js';
import { textOf } from '../../state/text/field-text.js';
import { step } from '../../state/text/step.js';
import type { Notation } from '../../state/text/text-format.js';
import type { DateStyle } from '../../text/wall-clock.js';
import { hasFocus, isTypingIn } from '../focus.js';
import type { ControlWidget } from '../widget.js';
import { keepSelection } from './caret.js';
import { innerControl, isCustom } from './custom-control.js';
import { BREAK, insertLines, linesIn, markBreaks, moveOn } from './pasted-lines.js';

const DEFAULT_EVENTS = ['input', 'change'];
const TEXT_EVENTS = ['compositionstart', 'compositionend', 'paste', 'drop'];
const NUMBER_EVENTS = [...TEXT_EVENTS, 'keydown'];
/** Stands for the content of a box that won't tell what it holds. */
const UNREADABLE = Symbol();
const ARROWS: Record<string, 1 | -1 | undefined> = { ArrowUp: 1, ArrowDown: -1 };
const DATE_INPUTS: Record<string, DateStyle | undefined> = {
  date: 'date',
  time: 'time',
  'datetime-local': 'date-time',
};

/** Keeps one control and one field in step, without ever disturbing what a person is typing. */
export class ControlTie {
  #isText = false;
  #listening = false;
  /** What the control held when it was last written or read. */
  #held: unknown;
  /** While the text in the box is the user's: how the value that it gave would be written. */
  #typedAs: string | undefined;
  #sending = false;
  #composing = false;
  /** The object that the field was a member of when the control was last in step. */
  #holder: unknown;
  /** The box shows line breaks as `BREAK`. */
  #hasBreaks = false;
  /** The session's version when the control was last in step. */
  #version = 0;

  constructor(
    readonly field: Field,
    readonly control: HTMLElement,
    readonly widget: ControlWidget,
  ) {
    this.#listen();
    if (isCustom(control) && !customElements.get(control.localName))
      void customElements.whenDefined(control.localName).then(() => this.#upgrade());
  }

  dispose(): void {
    this.#listening = false;
    for (const type of this.#events) this.control.removeEventListener(type, this);
  }

  /** Shows the field's value, unless the control holds what the user has just entered for it. */
  update(edit = CODE): void {
    const { field, control, widget } = this;
    widget.update?.(control, field);
    const isInPlace = field.role === 'property' && this.#holder === field.parent?.container;
    this.#holder = field.parent?.container;
    if (this.#sending || this.#composing) return;
    // A reply may have tidied the text, which then shows once the box is left.
    if (edit.by === 'rebase' && isInPlace && isTypingIn(control)) this.#typedAs = this.#text;
    // What the object would not take stays in the control that it was entered in.
    const enteredHere = field.input.invalid?.text === undefined || this.#typedAs !== undefined;
    if (field.input.invalid && this.#held !== undefined && enteredHere) return;
    if (!isRestoring(edit) && this.#isBeingEdited) return;
    this.#typedAs = undefined;
    if (this.#isText) this.#writeText();
    else if (field.input.invalid?.isWidgets) this.#content = this.#text;
    else if (widget.write) widget.write(control, field);
    else this.#writeValue();
    this.#held = this.#read() ?? null;
  }

  /** The user has left the control, so its text can be tidied. */
  leave(): void {
    this.#composing = false;
    this.#send();
    if (!this.field.input.invalid) this.#typedAs = undefined;
    this.update();
  }

  handleEvent(event: Event): void {
    if (event.type === 'compositionstart') this.#composing = true;
    else if (event.type === 'compositionend') {
      this.#composing = false;
      this.#send();
      this.update();
    } else if (event.type === 'keydown') this.#step(event as KeyboardEvent);
    else if (event.type === 'paste' || event.type === 'drop') this.#paste(event);
    else this.#send(event.type === 'keyup' ? undefined : event);
  }

  #step(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    // A list of suggestions, a native number box and a composition use the keys themselves.
    const isTaken = event.defaultPrevented || event.isComposing || this.#box.list;
    if (!direction || isModified || isTaken || this.#notation.canonical) return;
    event.preventDefault();
    this.#send();
    step(this.field, direction);
  }

  #paste(event: Event): void {
    const { field, control, widget } = this;
    const box = this.#box;
    const lines = linesIn(box, event);
    if (!lines) return;
    this.#hasBreaks = true;
    insertLines(box, lines);
    this.#send();
    if (widget.accepts?.(field) === false) moveOn(box, field, control);
  }

  #listen(): void {
    const { control, widget } = this;
    const { kind } = this.field;
    const plain = !widget.read && !widget.write && kind !== 'object' && kind !== 'array';
    this.#isText =
      widget.text ?? (plain && (kind === 'string' || typeof this.#content === 'string'));
    this.#listening = true;
    for (const type of this.#events) control.addEventListener(type, this);
  }

  /** Starts afresh with an element that has only now been defined. */
  #upgrade(): void {
    if (!this.#listening) return;
    const { control, widget, field } = this;
    const { property = 'value' } = widget;
    this.dispose();
    customElements.upgrade(control);
    // What was written before then hides the class's accessor.
    if (property in Object.getPrototypeOf(control)) Reflect.deleteProperty(control, property);
    this.#listen();
    field.session.redraw(field);
  }

  /** The native box, which a custom element has inside it. */
  get #box(): HTMLInputElement {
    return innerControl(this.control) ?? (this.control as HTMLInputElement);
  }

  get #events(): readonly string[] {
    const { event = DEFAULT_EVENTS } = this.widget;
    const events = typeof event === 'string' ? [event] : event;
    if (!this.#isText) return events;
    // A date box is silent while it goes from empty to half filled, and back.
    if (this.#notation.dateStyle) return events.concat('keyup');
    const steps = isNumeric(this.field.model) && this.field.kind !== 'enum';
    return [...events, ...(steps ? NUMBER_EVENTS : TEXT_EVENTS)];
  }

  get #content(): unknown {
    return (this.control as unknown as Data)[this.widget.property ?? 'value'];
  }

  set #content(value: unknown) {
    Reflect.set(this.control, this.widget.property ?? 'value', value);
  }

  get #notation(): Notation {
    const { type = '' } = this.control as Partial<HTMLInputElement>;
    const dateStyle = DATE_INPUTS[type];
    if (dateStyle) return { dateStyle };
    const canonical =
      /^(number|range|hidden)$/.test(type) || (this.field.kind === 'enum' && !this.widget.text);
    if (canonical) return { canonical, scaled: type === 'number' };
    // The author's own suggestions may show the values of choices.
    const suggested = this.field.kind === 'enum' ? [...(this.#box.list?.options ?? [])] : [];
    return { labelsOnly: !suggested.some(({ value }) => value === this.#content) };
  }

  /** A native number or date box hides text that it can't read, and calls itself empty. */
  get #unreadable(): boolean {
    return (
      this.#isText &&
      this.#held !== undefined &&
      !this.#content &&
      Boolean(this.#box.validity?.badInput)
    );
  }

  /** Whether the user is typing in the control, and nothing else has changed the value meanwhile. */
  get #isBeingEdited(): boolean {
    const held = this.#held;
    if (held === undefined || held === UNREADABLE || !hasFocus(this.control)) return false;
    // A widget that listens only to `change` has not yet heard of what was typed.
    const hasUnsentText = this.#isText && this.#read() !== held;
    if (this.#typedAs === undefined) return hasUnsentText && held === this.#text;
    return this.#typedAs === this.#text;
  }

  get #text(): string {
    const { field } = this;
    return field.input.invalid?.text ?? textOf(field, field.shown, this.#notation);
  }

  #read(): unknown {
    if (this.#unreadable) return UNREADABLE;
    if (this.widget.read) return this.widget.read(this.control, this.field);
    if (!this.#isText) return this.#content;
    const text = String(this.#content ?? '');
    return this.#hasBreaks ? text.replaceAll(BREAK, '\n') : text;
  }

  #send(event?: Event): void {
    const { field } = this;
    if (!event && !this.#isText) return;
    const content = this.#read();
    // `change` follows `input` with nothing new. An object may have been changed in place, though.
    const isChoice = !this.#isText && field.shown !== field.value;
    if (Object.is(content ?? null, this.#held) && !isContainer(content) && !isChoice) return;
    this.#held = content ?? null;
    this.#sending = true;
    try {
      if (content === UNREADABLE) {
        const { dateStyle } = this.#notation;
        const finding = dateStyle
          ? { code: 'format', variant: dateStyle }
          : { code: 'type', variant: field.model.type };
        editAsUser({ field }, () => finding);
      } else if (typeof content === 'string' && (this.#isText || !this.widget.read)) {
        setText(field, content, this.#notation);
      } else if (content instanceof Error && typeof this.#content === 'string') {
        refuseText(field, this.#content, findingOf(content));
      } else {
        // An empty box has NaN as its `valueAsNumber`.
        const isEmpty = !this.widget.read && (content === null || Number.isNaN(content));
        field.set(isEmpty ? undefined : content);
      }
    } finally {
      this.#sending = false;
    }
    this.#version = field.session.version;
    // After any other event than `input`, a widget may count on its `write` to show the outcome.
    const typing = this.#isText
      ? field.input.invalid || hasFocus(this.control)
      : (event!.type === 'input' || !this.widget.write) && isTypingIn(this.control);
    this.#typedAs =
      typing || content instanceof Error ? textOf(field, field.shown, this.#notation) : undefined;
    this.update();
  }

  #writeValue(): void {
    const { shown, session } = this.field;
    const changedInPlace = isContainer(shown) && this.#version !== session.version;
    this.#version = session.version;
    if (this.#content === shown && !changedInPlace) return;
    this.#content = shown;
    // A Lit element takes no notice of being given the same object.
    if (changedInPlace) (this.control as { requestUpdate?(): void }).requestUpdate?.();
  }

  #writeText(): void {
    const box = this.#box;
    const whole = this.#text;
    const text = box.localName === 'input' && box.type !== 'hidden' ? markBreaks(whole) : whole;
    this.#hasBreaks = text !== whole;
    if (this.#content === text && this.#held !== UNREADABLE) return;
    // A custom element passes its text on later, so its box is given the same now.
    const mirrors =
      this.#held !== undefined && hasFocus(this.control) && box.value === this.#content;
    if (mirrors) keepSelection(box, () => (box.value = text));
    this.#content = text;
  }
}
