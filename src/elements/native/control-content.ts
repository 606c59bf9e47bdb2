/** A native control's text, whether it is ticked, or the values of its chosen options. */
export type Content = string | boolean | string[];

export function isTickBox(control: Element): boolean {
  return control.matches('[type=checkbox], [type=radio]');
}

/** None unless it is a `<select>`. */
export function optionsOf(control: Element): HTMLOptionElement[] {
  return [...control.querySelectorAll('option')];
}

export function contentOf(control: HTMLInputElement): Content {
  if (control.localName !== 'select') return isTickBox(control) ? control.checked : control.value;
  return optionsOf(control).flatMap(({ selected, value }) => (selected ? value : []));
}
