/** The text of an element's child `<script type="application/…">`, once the parser can't add to it. */
export function inlineScript(element: Element, type: string): string | undefined {
  if (document.readyState === 'loading') return undefined;
  const selector = `script[type="application/${type}"]`;
  return [...element.children].find((child) => child.matches(selector))?.textContent;
}
