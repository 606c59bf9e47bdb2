import type { Feature } from '../../../model/features.js';
import type { Field } from '../../../state/field.js';
import { elementOf } from './views.js';

/** How near to the edge of what scrolls the pointer has to be for it to scroll, in pixels. */
const EDGE = 48;

/** Reorders rows by their grips, with a mouse, a pen or a finger. */
export const dragging: Feature = {
  name: 'dragging',
  async drag(row, press, release) {
    const element = rowElement(row);
    if (!element) return;
    const drag = new Drag(row, element, press);
    drag.end(await release);
  },
};

/** One row on its way. The list changes only when it is dropped, so that is one step to undo. */
class Drag {
  readonly #row: Field;
  readonly #element: HTMLElement;
  readonly #scroller: Element | undefined;
  readonly #listening = new AbortController();
  /** Where in the row it was taken. */
  readonly #grasp: number;
  readonly #startY: number;
  #y: number;
  #shift = 0;
  /** The row that shows where it would land. */
  #marked: HTMLElement | undefined;

  constructor(row: Field, element: HTMLElement, { clientY, pointerId }: PointerEvent) {
    this.#row = row;
    this.#element = element;
    this.#scroller = scrollerOf(element);
    this.#y = this.#startY = clientY;
    this.#grasp = clientY - element.getBoundingClientRect().top;
    const options = { signal: this.#listening.signal, capture: true };
    const follow = (event: PointerEvent): void => {
      if (event.pointerId === pointerId) this.#y = event.clientY;
    };
    const cancel = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      // It would close a dialog around the form too.
      event.preventDefault();
      this.#stop();
    };
    addEventListener('pointermove', follow, options);
    addEventListener('keydown', cancel, options);
    element.classList.add('tie-dragged');
    element.style.opacity = '0.6';
    this.#frame();
  }

  end({ type, clientY }: PointerEvent): void {
    if (this.#listening.signal.aborted) return;
    this.#stop();
    this.#y = clientY;
    const to = this.#target();
    if (type === 'pointerup' && to !== this.#row.key) this.#row.move(to);
  }

  #frame(): void {
    if (!this.#element.isConnected) this.#stop();
    if (this.#listening.signal.aborted) return;
    if (Math.abs(this.#y - this.#startY) > 4 || this.#shift) this.#scroll();
    const { parent, key } = this.#row;
    const to = this.#target();
    this.#mark(to === key ? undefined : rowElement(parent!.children[to]!), to > (key as number));

    // It stays inside its list, which would grow a scroll bar otherwise.
    const list = this.#element.parentElement!.closest(':not(.tie-chunk)')!.getBoundingClientRect();
    const { top, height } = this.#element.getBoundingClientRect();
    const wanted = Math.max(list.top, Math.min(this.#y - this.#grasp, list.bottom - height));
    this.#shift += wanted - top;
    this.#element.style.translate = `0 ${this.#shift}px`;
    requestAnimationFrame(() => this.#frame());
  }

  /** The index of the row that the pointer is over. Only a few rows of a long list are measured. */
  #target(): number {
    const { children, model } = this.#row.parent!;
    let [low, high] = [model.slots, children.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      const top = rowElement(children[middle]!)?.getBoundingClientRect().top ?? Infinity;
      if (this.#y >= top - (children[middle] === this.#row ? this.#shift : 0)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #scroll(): void {
    const box = this.#scroller?.getBoundingClientRect();
    const above = Math.max(box?.top ?? 0, 0) + EDGE - this.#y;
    const below = this.#y + EDGE - Math.min(box?.bottom ?? Infinity, innerHeight);
    const top = (Math.max(below, 0) - Math.max(above, 0)) / 3;
    if (top) (this.#scroller ?? window).scrollBy({ top, behavior: 'instant' });
  }

  #mark(element?: HTMLElement, after?: boolean): void {
    if (this.#marked) this.#marked.style.boxShadow = '';
    this.#marked = element;
    if (element) element.style.boxShadow = `0 ${after ? 3 : -3}px var(--_accent, Highlight)`;
  }

  #stop(): void {
    this.#listening.abort();
    this.#mark();
    this.#element.classList.remove('tie-dragged');
    this.#element.style.opacity = this.#element.style.translate = '';
    this.#shift = 0;
  }
}

/** A row of a table has no view of its own, but its cells have. */
function rowElement(row: Field): HTMLElement | undefined {
  return elementOf(row) ?? row.children.map(elementOf).find(Boolean)?.closest('tr') ?? undefined;
}

/** The nearest box that scrolls up and down, other than the page. */
function scrollerOf(inner: Element): Element | undefined {
  const outer = inner.assignedSlot ?? inner.parentElement ?? (inner.parentNode as ShadowRoot).host;
  if (!outer || outer === document.body) return undefined;
  const scrolls = /auto|scroll/.test(getComputedStyle(outer).overflowY);
  return scrolls && outer.scrollHeight > outer.clientHeight ? outer : scrollerOf(outer);
}
