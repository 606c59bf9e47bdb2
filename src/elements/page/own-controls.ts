import { sameData } from '../../model/values/equality.js';
import type { FormElement } from '../form-element.js';

import { contentOf, isTickBox, optionsOf, type Content } from '../native/control-content.js';
import { controlsOf } from '../native/form-members.js';

export type Control = HTMLInputElement;

/** The page's own controls that a person can fill in, as opposed to generated ones. */
const KEEPABLE = ':is(input, select, textarea):not(.tie-field *, [type=file], [type=hidden])';

/** The page's own controls that no longer hold their default, if there are any. */
export function filledControls(form: FormElement): [key: string, Content][] | undefined {
  const filled = [...keepable(form)].filter(([, control]) => !isAsSent(control));
  return filled.length ? filled.map(([key, control]) => [key, contentOf(control)]) : undefined;
}

/** Those in an element or its `<form>` whose content is worth keeping, and is in no value that the page gave. */
export function keepable(form: FormElement): Map<string, Control> {
  const around = controlsOf(form.form).filter(
    (control) => control.matches(KEEPABLE) && !form.contains(control),
  );
  return new Map(
    [...controlsIn(form), ...withKeys('around', around)].filter(([, control]) => {
      const binder = !control.closest('[data-tie-ignore]') && control.closest('tie-bind');
      const isBound = binder && (binder !== form || form.controller.isGiven);
      return !isBound && !form.secrets.hasControl(control) && control.type !== 'hidden';
    }),
  );
}

export function controlsIn(element: Element): [string, Control][] {
  const selector = `${KEEPABLE}, [type=hidden]:not(.tie-field *)`;
  return withKeys('inside', [...element.querySelectorAll<Control>(selector)]);
}

/** Each control, with a key that finds its successor in the same markup. */
function withKeys(place: string, controls: readonly Control[]): [string, Control][] {
  const counts: Record<string, number> = {};
  return controls.map((control) => {
    const kind = [
      place,
      isTickBox(control) || control.type === 'hidden',
      control.name,
      isTickBox(control) && control.value,
    ].join();
    counts[kind] = (counts[kind] ?? 0) + 1;
    return [`${kind},${counts[kind]}`, control];
  });
}

/** Whether a control holds what its markup gave it. */
export function isAsSent(control: Control): boolean {
  return sameData(contentOf(control), defaultOf(control));
}

/** What the markup says that it holds. */
export function defaultOf(control: Control): Content {
  if (control.localName !== 'select')
    return isTickBox(control) ? control.defaultChecked : control.defaultValue;
  const options = optionsOf(control);
  const chosen = options.filter(({ defaultSelected }) => defaultSelected);
  return (chosen.length || control.multiple ? chosen : options.slice(0, 1)).map(
    ({ value }) => value,
  );
}

/** The name of the control with the focus, and its selection. */
export type Caret = [name: string | null, start: number | null, end: number | null];

export function caretOf({ lifecycle }: FormElement): Caret | undefined {
  const box = lifecycle.focused as HTMLInputElement | undefined;
  return box && [box.getAttribute('name'), box.selectionStart, box.selectionEnd];
}
