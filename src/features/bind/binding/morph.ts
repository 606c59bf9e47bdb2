import { addressOf, idOf } from '../../../elements/page/baseline.js';
import { placeCaret, setContent } from '../../../elements/page/fill-controls.js';
import { caretOf, controlsIn, defaultOf, isAsSent } from '../../../elements/page/own-controls.js';
import type { TieBind } from '../../../elements/tie-bind.js';
import { sameData } from '../../../model/values/equality.js';
import { historyOf } from '../../../state/history/history.js';
/** Lets go of the markup until the morph is over. Then a control with a new default has that, and any other its value. */
export function rebindAfterMorph(form: TieBind): void {
  form.syncControls();
  const caret = caretOf(form);
  const { id, address } = form.baseline;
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
    // What was typed for one record is not left in another's controls.
    const isOther =
      !form.controller.isGiven &&
      (String(address) !== String(addressOf(form)) || id !== idOf(historyOf(form.session).current));
    if (isOther) {
      for (const [, control] of controls) setContent(control, defaultOf(control));
      form.syncControls();
    }
    if ((isOther || renewed.length) && controls.every(([, control]) => isAsSent(control)))
      form.markClean();
    placeCaret(form, caret);
  });
}
