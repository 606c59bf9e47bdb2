import { contentOf, isTickBox } from '../../../elements/native/control-content.js';
import { replaceEntries, type FormEntry } from '../../../elements/native/own-entries.js';
import { dateStyleOf } from '../../../model/shape.js';
import { groupValues } from '../../../model/values/group-values.js';
import type { Field } from '../../../state/field.js';
import { postedText } from '../../../state/text/field-text.js';
import { formEntries } from '../../../state/text/form-entries.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import type { Binder } from './binder.js';
import { isChoice } from './control-widgets.js';
import { isLocked } from './overrides.js';

/**
 * Corrects what the browser is about to post: typed text becomes canonical, and what the browser
 * leaves out is added. Checkboxes, radios and selects post what their markup says.
 */
export function postMarkup({ bindings }: Binder, data: FormData): void {
  const entries: FormEntry[] = [];
  const corrected = new Set<string>();
  for (const [element, { role, field }] of bindings) {
    if (role === 'generated' && field) postGenerated(element, field, data);
    if (role !== 'control' || !isPosted(element)) continue;
    const name = element.getAttribute('name')!;
    const canonical = field && canonicalValues(element, field);
    if (canonical) corrected.add(name);
    for (const value of canonical ?? nativeValues(element)) {
      entries.push([name, value]);
      // A read-only form disables the controls that know no `readonly`, and still posts them.
      if (!canonical && isLocked(element)) data.append(name, value);
    }
  }
  const values = groupValues(entries);
  replaceEntries(
    data,
    [...corrected].map((name) => [name, values.get(name) ?? []]),
  );
}

function postGenerated(element: Element, field: Field, data: FormData): void {
  // Generated radios go by their field's id, which is no name to post.
  for (const radio of element.querySelectorAll('[type=radio]:checked')) {
    data.delete(radio.getAttribute('name')!);
  }
  replaceEntries(data, formEntries(field));
}

function isPosted(element: Element): boolean {
  const owner = element.getAttribute('form');
  // A control may belong to another form than its `<tie-bind>` does, or with `form=""` to none.
  const outer = element.closest('form, tie-bind[form]');
  const formId = outer?.getAttribute('form') ?? outer?.getAttribute('id');
  if (owner !== null && owner !== formId) return false;
  return (
    (isLocked(element) || !element.hasAttribute('disabled')) &&
    !element.closest('fieldset:disabled')
  );
}

/** None for a control that is left to post in its own way. */
function canonicalValues(control: Element, field: Field): (string | Blob)[] | undefined {
  const { model, shown, isGroup } = field;
  if (isChoice(control)) return undefined;
  const takesPart = !isCustom(control) || 'formAssociated' in control.constructor;
  if (takesPart && (isGroup || ticks(control))) return undefined;
  // A plain string is posted as it was typed.
  if (control.matches('input[type*=time]') && model.type === 'string' && !dateStyleOf(model))
    return undefined;
  const values = isGroup && Array.isArray(shown) ? shown : [shown];
  return values.map((value) => (value instanceof Blob ? value : postedText(field, value)));
}

function nativeValues(control: Element): (string | Blob)[] {
  const { localName, files, checked, value } = control as HTMLInputElement;
  if (localName === 'select') return contentOf(control) as string[];
  return files ? [...files] : ticks(control) && !checked ? [] : [value ?? 'on'];
}

function ticks(control: Element): boolean {
  return isTickBox(control) || (isCustom(control) && 'checked' in control);
}
