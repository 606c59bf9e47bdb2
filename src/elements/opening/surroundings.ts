import { modelListeners } from '../../model/model-names.js';
import { catalogue } from '../../validation/catalogue.js';
import { watchPresses } from '../../widgets/focus.js';
import { factoryListeners } from '../../widgets/widget-factory.js';
import type { FormElement } from '../form-element.js';
import { listenUntil, onLangChange } from '../page-locale.js';

/** Has a form follow what it depends on besides its own properties, until the signal aborts. */
export function watchSurroundings(form: FormElement, signal: AbortSignal): void {
  const { controller, ownerDocument } = form;
  const update = (): void => form.requestUpdate();
  const redraw = (): void => {
    controller.restyle();
    update();
  };
  watchPresses(ownerDocument);
  onLangChange(update, signal, ownerDocument);
  listenUntil(catalogue.listeners, redraw, signal);
  listenUntil(factoryListeners, redraw, signal);
  const reopen = (name: string): void => {
    if (name !== form.model) return;
    controller.invalidate(true);
    update();
  };
  listenUntil(modelListeners, reopen, signal);
  // Inline scripts may come after the start tag, and after the script that defines the element.
  const children = new MutationObserver(update);
  children.observe(form, { childList: true });
  signal.addEventListener('abort', () => children.disconnect());
  document.addEventListener('readystatechange', update, { signal });
}
