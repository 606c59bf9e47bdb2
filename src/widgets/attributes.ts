/** Sets an attribute, or removes it for `undefined`, `false` or `''`. An equal value touches nothing. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | false | undefined,
): void {
  if (element.getAttribute(name) === (value || null)) return;
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

export function createElement<Tag extends string>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
): Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  return element as never;
}

/** Sets text without replacing the node, so that a selection in it lasts. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}
