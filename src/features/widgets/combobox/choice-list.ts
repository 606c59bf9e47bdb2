import { html, nothing } from 'lit';
import type { Choice } from '../../../model/options.js';
import type { Field } from '../../../state/field.js';
import { setAttribute } from '../../../widgets/attributes.js';
import { byGroup } from '../../../widgets/built-in/options.js';
import { ChoiceIndex } from './choice-index.js';

/** So many options are drawn at first, and so many more whenever the end comes into view. */
const PAGE = 50;
const BOX_EVENTS = ['input', 'click', 'keydown', 'blur'];

/** The list that drops from a box, as in the WAI-ARIA combobox pattern. The focus stays in the box. */
export class ChoiceList {
  readonly index: ChoiceIndex;
  /** While the list is open, what it is narrowed by. */
  #query: string | undefined;
  #matches: readonly Choice[] = [];
  #active = -1;
  #drawn = PAGE;
  #frame = 0;

  constructor(
    readonly box: HTMLInputElement,
    readonly field: Field,
    readonly pick: (choice: Choice) => void,
    /** What to narrow the list by when it is opened without typing. */
    readonly pending: () => string,
  ) {
    this.index = new ChoiceIndex(field);
    for (const type of BOX_EVENTS) box.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    const { box, field } = this;
    if (event.type === 'blur' || field.readonly || !field.choices) this.close();
    else if (event.type === 'input') this.#open(box.value);
    else if (event.type === 'keydown') this.#press(event as KeyboardEvent);
    else if (this.#query === undefined) this.#open(this.pending());
  }

  close(): void {
    if (this.#query === undefined) return;
    this.#query = undefined;
    this.#active = -1;
    this.field.redraw();
  }

  /** The template of the list, with these values marked as chosen. */
  render(chosen: readonly unknown[]): unknown {
    const { box, field } = this;
    if (!field.choices) return nothing;
    const isOpen = this.#query !== undefined;
    const matches = (this.#matches = isOpen ? this.index.matching(this.#query!) : []);
    const id = `${field.id}-list`;
    const states = {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-expanded': String(matches.length > 0),
      'aria-controls': id,
      'aria-activedescendant': matches[this.#active] && `${id}-${this.#active}`,
    };
    for (const [name, state] of Object.entries(states)) setAttribute(box, name, state);
    queueMicrotask(this.#place);

    const held = new Set(chosen.map((value) => field.serialize(value)));
    let count = 0;
    const option = (choice: Choice, at: number): unknown =>
      html`<div
        role="option"
        id="${id}-${at}"
        class=${held.has(field.serialize(choice.value)) ? 'tie-chosen' : nothing}
        aria-selected=${at === this.#active}
        aria-disabled=${choice.disabled ?? nothing}
        @click=${() => this.#choose(choice)}
      >
        ${choice.label} ${choice.description && html`<small>${choice.description}</small>`}
      </div>`;
    const groups = [...byGroup(matches.slice(0, this.#drawn))].map(([name, choices]) => {
      const options = choices.map((choice) => option(choice, count++));
      if (!name) return options;
      return html`<div role="group" aria-label=${name}>
        <b aria-hidden="true">${name}</b>${options}
      </div>`;
    });
    const said = field.status ?? (matches.length ? 'matches' : 'noMatches');
    const status = isOpen ? field.say(said, { limit: matches.length }) : '';
    return html`<div class="tie-popup" popover="manual" @mousedown=${keepFocus}>
        <div
          role="listbox"
          id=${id}
          tabindex="-1"
          aria-label=${field.label}
          ?hidden=${!matches.length}
          @scroll=${this.#drawMore}
        >
          ${groups}
        </div>
        ${matches.length ? nothing : html`<small aria-hidden="true">${status}</small>`}
      </div>
      <span class="tie-spoken" role="status">${field.status ? '' : status}</span>`;
  }

  #open(query: string): void {
    this.#query = query;
    this.#active = -1;
    this.#drawn = PAGE;
    this.#popup?.firstElementChild!.scrollTo(0, 0);
    this.field.redraw();
  }

  #choose(choice: Choice): void {
    if (choice.disabled) return;
    this.close();
    this.pick(choice);
  }

  #press(event: KeyboardEvent): void {
    const { key } = event;
    const isOpen = this.#query !== undefined;
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    if (event.isComposing) return;
    if (step) {
      if (!isOpen) {
        this.#open(this.pending());
        this.#matches = this.index.matching(this.#query!);
      }
      if (!event.altKey) this.#move(step);
    } else if (key === 'Enter' && isOpen) {
      const [only, other] = this.#matches;
      // Matches that are about to be replaced are not what the user means.
      const isClear = this.#query && !other && this.field.status !== 'loading';
      const choice = this.#matches[this.#active] ?? (isClear && only);
      if (!choice) return this.close();
      this.#choose(choice);
    } else if (key === 'Escape' && isOpen) this.close();
    else return;
    event.preventDefault();
  }

  /** Goes round the options that are drawn. A disabled one is passed through, so that it is heard. */
  #move(step: number): void {
    if (this.#active + step >= this.#drawn) this.#drawn += PAGE;
    const count = Math.min(this.#matches.length, this.#drawn);
    const from = this.#active < 0 && step < 0 ? 0 : this.#active;
    this.#active = count ? (from + step + count) % count : -1;
    this.field.redraw();
    requestAnimationFrame(() =>
      this.#popup?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  get #popup(): HTMLElement | null | undefined {
    return this.box.closest('.tie-wrap')?.querySelector<HTMLElement>('.tie-popup');
  }

  readonly #drawMore = ({ target }: Event): void => {
    const { scrollTop, clientHeight, scrollHeight } = target as Element;
    if (scrollTop + 2 * clientHeight < scrollHeight || this.#drawn >= this.#matches.length) return;
    this.#drawn += PAGE;
    this.field.redraw();
  };

  /** In the top layer nothing clips the list, but it has to be kept beside its box. */
  readonly #place = (): void => {
    const popup = this.#popup;
    if (!popup?.isConnected) return;
    const isOpen = this.#query !== undefined;
    popup.togglePopover(isOpen);
    cancelAnimationFrame(this.#frame);
    if (!isOpen) return;
    const { left, top, bottom, width } = this.box.getBoundingClientRect();
    // A phone's keyboard takes its room from the visual viewport.
    const { offsetTop, height } = visualViewport!;
    const [above, below] = [top - offsetTop, offsetTop + height - bottom];
    const rises = below < 200 && above > below;
    popup.style.cssText = `left:${left}px;min-width:${width}px;top:${rises ? top : bottom}px;--_room:${rises ? above : below}px;translate:0 ${rises ? 'calc(-100% - 4px)' : '4px'}`;
    this.#frame = requestAnimationFrame(this.#place);
  };
}

const keepFocus = (event: Event): void => event.preventDefault();
