import { html, nothing } from 'lit';
import { sameData } from '../../../model/values/equality.js';
import type { Field } from '../../../state/field.js';
import { hasFocus } from '../../../widgets/focus.js';
import type { ControlWidget } from '../../../widgets/widget.js';
import { inputError, perControl, removeButtons } from '../controls.js';
import { ChoiceList } from './choice-list.js';

const COMMA = /[,،、，]/;

/** The chips of a list, and the box in which the next is typed. */
class Tags {
  readonly #list: ChoiceList;
  readonly #removeButton: ReturnType<typeof removeButtons>;
  /** The box has text that could not become a tag, and the field has an issue for it. */
  #refused = false;
  /** The latest change, for screen readers. */
  #announcement = '';

  constructor(
    readonly box: HTMLInputElement,
    readonly field: Field,
  ) {
    this.#list = new ChoiceList(
      box,
      field,
      ({ value }) => this.#toggle(value),
      () => box.value,
    );
    this.#removeButton = removeButtons(field, (index) => this.#remove(index));
    for (const type of ['input', 'keydown', 'paste', 'blur']) box.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    const { box, field } = this;
    const { type, key, isComposing, repeat } = event as KeyboardEvent;
    if (field.readonly || isComposing || event.defaultPrevented) return;
    if (type === 'paste') this.#paste(event as ClipboardEvent);
    else if (type === 'input') {
      if (this.#refused) this.#set(this.#items);
      // A phone's keyboard doesn't tell which key it was. A choice may have a comma in its label.
      if (!field.choices && COMMA.test(box.value)) this.#enter(box.value);
    } else if (!box.value) {
      // Holding the key down to clear the text must not go on to the tags.
      if (key === 'Backspace' && !repeat && this.#items.length)
        this.#remove(this.#items.length - 1);
    } else if (key === 'Enter' || (type === 'blur' && !hasFocus(box))) {
      event.preventDefault();
      this.#enter(box.value);
    }
    if (type === 'input') field.pendingText = box.value;
  }

  render(): unknown {
    const { box, field } = this;
    const items = this.#items;
    const labels = new Map(field.choices?.map(({ value, label }) => [value, label]));
    const chips = items.map((value, index) => {
      const label = labels.get(value) ?? field.print(value);
      const isInvalid = field.children[index]?.issues.length;
      return html`<div role="listitem" class=${isInvalid ? 'tie-faulty' : nothing}>
        <bdi>${label}</bdi>${this.#removeButton(index, label)}
      </div>`;
    });
    return html`<div role="list" class="tie-tags" ?hidden=${!items.length}>${chips}</div>
      ${box}${this.#list.render(items)}<span class="tie-spoken" role="status"
        >${this.#announcement}</span
      >`;
  }

  get #items(): readonly unknown[] {
    return (this.field.shown ?? []) as unknown[];
  }

  #paste(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd } = this.box;
    // A box would turn the line breaks into spaces.
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (!/[\n\t]/.test(pasted) && !COMMA.test(pasted)) return;
    event.preventDefault();
    this.#enter(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!));
  }

  /** Makes tags of a text. What names no choice stays in the box. */
  #enter(text: string): void {
    const { box, field } = this;
    const { index } = this.#list;
    const isFree = !field.choices;
    const parts = text
      .split(/[\r\n\t]/)
      .flatMap((line) => (index.named(line) ? line : line.split(COMMA)))
      .flatMap((part) => part.trim() || []);
    const left: string[] = [];
    const values = parts.flatMap((part) => {
      const choice = isFree ? { value: part } : index.named(part);
      if (!choice) left.push(part);
      return choice ? [choice.value] : [];
    });
    this.#list.close();
    field.pendingText = left.join(', ');
    this.#add(values);
    box.value = left.join(', ');
    this.#refused = left.length > 0;
    if (this.#refused) field.set(inputError(field, 'enum'));
  }

  #toggle(value: unknown): void {
    const index = this.#items.findIndex((item) => sameData(item, value));
    // Typing a label asks for it, even if it is there.
    const adds = index < 0 || this.box.value !== '';
    this.box.value = '';
    this.field.pendingText = '';
    if (adds) this.#add([value]);
    else this.#remove(index);
  }

  #add(values: readonly unknown[]): void {
    const items = [...this.#items];
    const { length } = items;
    for (const value of values) if (!items.some((item) => sameData(item, value))) items.push(value);
    if (items.length > length) this.#set(items, 'tagAdded', items.slice(length));
    else if (this.#refused) this.#set(items);
  }

  #remove(index: number): void {
    const items = this.#items;
    this.#set(items.toSpliced(index, 1), 'tagRemoved', [items[index]]);
  }

  #set(items: readonly unknown[], announcement?: string, changed: unknown[] = []): void {
    const { field } = this;
    const label = changed.map((value) => field.print(value)).join(', ');
    this.#announcement = announcement ? field.say(announcement, { label }) : '';
    this.#refused = false;
    field.set(items);
  }
}

const tagsOf = perControl((box: HTMLInputElement, field) => new Tags(box, field));

/** A list of choices, or of free texts, as chips. */
export const tags: ControlWidget<HTMLInputElement> = {
  tag: 'input',
  attributes: { type: 'text', autocomplete: 'off', autocapitalize: 'off', enterkeyhint: 'enter' },
  event: [],
  accepts: ({ isGroup, item, choices }) =>
    isGroup && Boolean(item && (choices ?? item.kind === 'string')),
  write(box, { pendingText }) {
    if (!hasFocus(box)) box.value = pendingText;
  },
  wrap: (box, field) => tagsOf(box, field).render(),
};
