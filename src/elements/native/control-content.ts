/** A native control's text, whether it is ticked, or the values of its chosen options. */
export type Content = string | boolean | string[];

export function isTickBox(control: Element): boolean {
  return control.matches('[type=checkbox], [type=radio]');
}

/** None unless it is a `<select>`. */
export function optionsOf(control: Element): HTMLOptionElement[] {
  return [...control.querySelectorAll('option')];
}

export function contentOf(control: Element): Content {
  const { localName, checked, value } = control as HTMLInputElement;
  if (localName !== 'select') return isTickBox(control) ? checked : value;
  return optionsOf(control).flatMap((option) => (option.selected ? option.value : []));
}
