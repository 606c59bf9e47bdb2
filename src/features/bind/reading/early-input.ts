import { contentOf, type Content } from '../../../elements/native/control-content.js';
import {
  fillControls,
  isWaitingForRecord,
  setContent,
} from '../../../elements/page/fill-controls.js';
import { isReturnVisit } from '../../../elements/page/keeping.js';
import {
  controlsIn,
  isAsSent,
  type Caret,
  type Control,
} from '../../../elements/page/own-controls.js';
import type { TieBind } from '../../../elements/tie-bind.js';
import { sameData } from '../../../model/values/equality.js';
import { activeElementOf } from '../../../widgets/focus.js';

/** What was typed in the markup before it was bound. It is taken out while the value opens, and then entered as edits. */
export class EarlyInput {
  #contents: [Control, Content][] | undefined;
  #caret: Caret | undefined;

  constructor(readonly form: TieBind) {}

  /** The form's first value is about to be opened. */
  take(): void {
    const { form } = this;
    // In a copy and after Back, what was entered comes back with the record that it was for.
    if (this.#contents || form.lifecycle.original || isReturnVisit()) return;
    this.#contents = [];
    for (const [, control] of controlsIn(form)) {
      if (isAsSent(control) || control.closest('[data-tie-ignore], tie-bind') !== form) continue;
      const [content, start] = [contentOf(control), startOf(control)];
      if (sameData(content, start)) continue;
      if (control === activeElementOf(form))
        this.#caret = [control.name, control.selectionStart, control.selectionEnd];
      this.#contents.push([control, content]);
    }
    for (const [control] of this.#contents) setContent(control, startOf(control));
  }

  /** The markup is bound. */
  enter(): void {
    const { form } = this;
    if (!this.#contents?.length || isWaitingForRecord(form)) return;
    fillControls(form, this.#contents.splice(0));
    const active = activeElementOf(form) as Control | null;
    const [name, start, end] = this.#caret ?? [];
    if (active?.name === name && typeof start === 'number') active!.setSelectionRange(start, end!);
  }
}

/** What a control starts with. A browser gives a range or a colour a value, and tidies what the markup says. */
function startOf(control: Control): Content {
  const form = document.createElement('form');
  const twin = form.appendChild(control.cloneNode(true) as Control);
  twin.removeAttribute('form');
  HTMLFormElement.prototype.reset.call(form);
  return contentOf(twin);
}
