import type { TemplateResult } from 'lit';
import { sameItems } from '../model/values/data.js';
import { joined } from '../model/sources/steps.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** Lit's `render`. */
    drawTemplate?(content: unknown, container: HTMLElement): unknown;
  }
}

// These two are Lit's, in the shapes that all its versions share. Importing them would load its engine.

export const nothing = Symbol.for('lit-nothing');

/** Writes a Lit template, for a widget's `render` or `wrap`. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult<1> {
  return { _$litType$: 1, strings, values };
}

/** The elements that each container was last given, or `null` once it has had a template. */
const drawn = new WeakMap<Element, readonly Element[] | null>();

/**
 * Draws what a `render()` gave. Bare elements need no template engine, and are all that a plain
 * form has. False if the engine is needed and is not here.
 */
export function draw(content: unknown, container: HTMLElement): boolean {
  const before = drawn.has(container) ? drawn.get(container) : [];
  const parts = [content].flat(2).filter((part) => (part ?? nothing) !== nothing);
  if (before && parts.every((part) => part instanceof Element)) {
    if (!sameItems(parts, before)) replace(container, before, parts);
    return true;
  }
  const drawTemplate = joined('drawTemplate');
  if (!drawTemplate) return false;
  if (before) replace(container, before, []);
  drawn.set(container, null);
  drawTemplate(content, container);
  return true;
}

/** An element that is in place is not moved, and so keeps the focus. */
function replace(container: Element, before: readonly Element[], now: readonly Element[]): void {
  for (const old of before) if (old.parentNode === container && !now.includes(old)) old.remove();
  now.forEach((element, index) => {
    const previous = now[index - 1];
    if (!previous && element.parentNode !== container) container.prepend(element);
    else if (previous && previous.nextElementSibling !== element) previous.after(element);
  });
  drawn.set(container, now);
}
