import type { LitElement } from 'lit';
import { sameData } from '../../model/values/equality.js';
import type { FormElement } from '../form-element.js';
import type { FormHooks } from '../form-hooks.js';
import { contentOf, isTickBox, optionsOf, type Content } from '../native/control-content.js';
import { controlsOf } from '../native/form-members.js';
import type { TieBind } from '../tie-bind.js';
import { isPrivate } from './record.js';

type Control = HTMLInputElement;

/** The page's own controls that a person can fill in, as opposed to generated ones. */
const KEEPABLE = ':is(input, select, textarea):not(.tie-field *, [type=file], [type=hidden])';

/** The page's own controls that no longer hold their default, if there are any. */
export function filledControls(form: FormElement): [key: string, Content][] | undefined {
  const filled = [...keepable(form)].filter(([, control]) => !isAsSent(control));
  return filled.length ? filled.map(([key, control]) => [key, contentOf(control)]) : undefined;
}

/** Takes the controls that the page's author wrote through a morph. */
export function ownControls(form: FormElement): FormHooks {
  return {
    // A morph puts the server's text in controls and outputs without an event.
    willMorph() {
      if ('binding' in form) rebind(form as TieBind);
      const scope = form.closest('tie-exchange') ?? form;
      for (const output of scope.querySelectorAll<LitElement>('tie-output'))
        output.requestUpdate?.();
    },
  };
}

/** Lets go of the markup until the morph is over. Then a control with a new default has that, and any other its value. */
function rebind(form: TieBind): void {
  form.syncControls();
  const caret = caretOf(form);
  const defaults = new Map(controlsIn(form).map(([key, control]) => [key, defaultOf(control)]));
  form.binding?.bind(undefined);
  queueMicrotask(() => {
    const controls = controlsIn(form);
    const renewed = controls
      .map(([key, control]) => [control, defaultOf(control), defaults.get(key)] as const)
      .filter(([, now, was = now]) => !sameData(was, now));
    if (!form.session) return;
    for (const [control, now] of renewed) setContent(control, now);
    form.syncControls();
    if (renewed.length && controls.every(([, control]) => isAsSent(control))) form.markClean();
    placeCaret(form, caret);
  });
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
      return !isBound && !isPrivate(control) && control.type !== 'hidden';
    }),
  );
}

function controlsIn(element: Element): [string, Control][] {
  const selector = `${KEEPABLE}, [type=hidden]:not(.tie-field *)`;
  return withKeys('inside', [...element.querySelectorAll<Control>(selector)]);
}

/** Each control, with a key that finds its successor in the same markup. */
function withKeys(place: string, controls: readonly Control[]): [string, Control][] {
  const counts: Record<string, number> = {};
  return controls.map((control) => {
    const kind = [place, control.type, control.name, isTickBox(control) && control.value].join();
    counts[kind] = (counts[kind] ?? 0) + 1;
    return [`${kind},${counts[kind]}`, control];
  });
}

const isAsSent = (control: Control): boolean => sameData(contentOf(control), defaultOf(control));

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

export function setContent(control: Control, content: Content): void {
  if (typeof content === 'string') control.value = content;
  else if (typeof content === 'boolean') control.checked = content;
  else for (const option of optionsOf(control)) option.selected = content.includes(option.value);
}

/** Gives a control its focus and its selection back, unless the focus has gone elsewhere. */
export function placeCaret(form: FormElement, caret: Caret | undefined): void {
  const { focused } = form.lifecycle;
  const { activeElement, body } = form.ownerDocument;
  if (!caret || (!focused && activeElement !== body)) return;
  const [name, start, end] = caret;
  const named = [...form.querySelectorAll('[name]')];
  const successor = named.find((each) => each.getAttribute('name') === name);
  const box = (focused?.isConnected ? focused : successor) as Control | undefined;
  box?.focus({ preventScroll: true });
  if (typeof box?.selectionStart === 'number') box.setSelectionRange(start, end);
}

/** The name of the control with the focus, and its selection. */
export type Caret = [name: string | null, start: number | null, end: number | null];

export function caretOf({ lifecycle }: FormElement): Caret | undefined {
  const box = lifecycle.focused as HTMLInputElement | undefined;
  return box && [box.getAttribute('name'), box.selectionStart, box.selectionEnd];
}
