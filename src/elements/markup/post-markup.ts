import { canonicalText, dateStyleOf } from '../../state/field-text.js';
import type { Field } from '../../state/field.js';
import { isCustom } from '../../widgets/custom-control.js';
import type { BoundControl } from './bound-control.js';
import { isChoice } from './control-widgets.js';

type Entries = Map<string, (string | Blob)[]>;

/**
 * What must be posted otherwise than the browser would: typed text in canonical form, the values of
 * custom elements that take no part in the form, and those of controls that `readonly` has disabled.
 */
export function markupEntries(controls: Iterable<BoundControl>): Entries {
  const entries: Entries = new Map();
  const corrected = new Set<string>();
  for (const { element, field, locked } of controls) {
    const isOff = element.hasAttribute('disabled') && !locked;
    if (isOff || element.closest('fieldset:disabled')) continue;
    const name = element.getAttribute('name')!;
    const canonical = field && canonicalValues(element, field);
    entries.set(name, [...(entries.get(name) ?? []), ...(canonical ?? nativeValues(element))]);
    if (canonical ?? locked) corrected.add(name);
  }
  return new Map([...entries].filter(([name]) => corrected.has(name)));
}

/** None for a control that is left to post in its own way. */
function canonicalValues(control: HTMLElement, field: Field): (string | Blob)[] | undefined {
  const { model, shown, isGroup } = field;
  if (isChoice(control)) return undefined;
  const takesPart = !isCustom(control) || 'formAssociated' in control.constructor;
  if (takesPart && (isGroup || (isCustom(control) && 'checked' in control))) return undefined;
  // A plain string is posted as it was typed.
  if (control.matches('input[type*=time]') && model.type === 'string' && !dateStyleOf(model))
    return undefined;
  const values = isGroup && Array.isArray(shown) ? shown : [shown];
  return values.map((value) => (value instanceof Blob ? value : canonicalText(model, value)));
}

function nativeValues(control: HTMLElement): (string | Blob)[] {
  if (control instanceof HTMLSelectElement)
    return Array.from(control.selectedOptions, ({ value }) => value);
  const { files, checked, value, type } = control as HTMLInputElement;
  if (files) return [...files];
  const ticks =
    type === 'checkbox' || type === 'radio' || (isCustom(control) && 'checked' in control);
  return ticks && !checked ? [] : [value ?? 'on'];
}
