/** Marks a child that shows in place of a form, or of a `<tie-field>`, until that is drawn. */
export const PLACEHOLDER = '[data-tie-placeholder]';

export function removePlaceholders(element: Element): void {
  for (const child of [...element.children]) if (child.matches(PLACEHOLDER)) child.remove();
}
