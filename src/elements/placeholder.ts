/** Marks what the page shows in place of a form until that is drawn. */
export const PLACEHOLDER = '[data-tie-placeholder]';

/** Removes an element's placeholders, and those of its `<tie-field>`s. */
export function removePlaceholders(element: Element): void {
  const selector = `:scope > ${PLACEHOLDER}, tie-field > ${PLACEHOLDER}`;
  for (const placeholder of element.querySelectorAll(selector)) placeholder.remove();
}
