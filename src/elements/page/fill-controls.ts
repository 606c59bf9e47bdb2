import type { FormElement } from '../form-element.js';
import { optionsOf, type Content } from '../native/control-content.js';
import type { Caret, Control } from './own-controls.js';

export function setContent(control: Control, content: Content): void {
  if (typeof content === 'string') control.value = content;
  else if (typeof content === 'boolean') control.checked = content;
  else for (const option of optionsOf(control)) option.selected = content.includes(option.value);
}

/** Puts content in controls as the person would. */
export function fillControls(form: FormElement, contents: [Control | undefined, Content][]): void {
  const filled = contents.flatMap(([control, content]) => {
    if (control) setContent(control, content);
    return control && (content || control.type !== 'radio') ? control : [];
  });
  form.syncControls();
  for (const control of filled) {
    for (const type of ['input', 'change'])
      control.dispatchEvent(new Event(type, { bubbles: true }));
  }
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

/** Whether a form's resource has yet to give it its record, which would overwrite what is put in now. */
export function isWaitingForRecord(form: FormElement): boolean {
  const resource = form.closest('tie-resource');
  return resource !== null && (form.inert || !resource.dataset.tieState);
}
