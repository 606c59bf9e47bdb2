import type { PathElement } from '../../../elements/path-element.js';
import { removePlaceholders } from '../../../elements/placeholder.js';
import type { TieBind } from '../../../elements/tie-bind.js';
import { TieOutput } from '../../../elements/tie-output.js';
import { FormtieError } from '../../../model/errors/formtie-error.js';
import type { Path } from '../../../model/values/path.js';
import { createElement } from '../../../widgets/attributes.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import { FieldView } from '../../../widgets/field-view.js';
import { bindOutput } from '../output/bind-output.js';
import { printerOf } from '../output/printer.js';
import type { Markup } from '../reading/scan.js';
import type { Binder } from './binder.js';
import { Binding } from './binding.js';
import { bindControl } from './bound-control.js';

/** Makes a binder's bindings match the markup, in its order. Those that still do are left alone. */
export function rebind(binder: Binder, markup: Markup, form: TieBind): void {
  const { customControls } = form.context;
  const gone = new Set(binder.bindings.keys());
  const bind = (element: Element, path: Path, make: () => Binding): void => {
    gone.delete(element);
    binder.bind(element, path, make);
  };
  for (const { element, path } of markup.controls) {
    bind(element, path, () => bindControl(binder, element, path));
    if (isCustom(element)) customControls.add(element);
  }
  for (const { element } of markup.clashes) bind(element, '', () => bindClash(element));
  for (const { element, path } of markup.slots)
    bind(element, path, () => bindSlot(binder, element, path));
  for (const guest of markup.guests) {
    const path = guest.path ?? '';
    if (!(guest instanceof TieOutput)) bind(guest, path, () => bindGenerated(form, guest, path));
    else if (guest.value === undefined)
      bind(guest, path, () => bindOutput(path, (field) => printerOf(guest).follow(field)));
  }
  for (const element of gone) {
    binder.unbind(element);
    customControls.delete(element);
  }
}

/** Leaves a control unbound, and says why. */
function bindClash(element: Element): Binding {
  return new Binding('note', '', () => {
    const name = element.getAttribute('name')!;
    const message = `The controls named "${name}" have different values. For a list, name them "${name}[]".`;
    throw new FormtieError('duplicate-name', message);
  });
}

/** The element that the author marked for the issues at a path. */
function bindSlot(binder: Binder, slot: HTMLElement, path: Path): Binding {
  // A cloned row comes with copies of the original's notes. A note that is in use is put back.
  for (const note of slot.querySelectorAll('.tie-bound-issue')) note.remove();
  return new Binding(
    'note',
    path,
    (field, signal) => field && binder.boundTo(field).add(slot, signal),
  );
}

/** The field that a `<tie-field>` shows. */
function bindGenerated(form: TieBind, element: PathElement, path: Path): Binding {
  const tie: Binding['tie'] = (field, signal) => {
    // A move to another form is seen by the two forms in either order.
    if (element.host !== form) return undefined;
    removePlaceholders(element);
    const frame = createElement('div');
    const view = field && new FieldView(field, form.context);
    frame.append(view?.element ?? '');
    signal.addEventListener('abort', () => {
      view?.dispose();
      frame.remove();
    });
    return {
      refresh() {
        frame.className = form.unstyled ? '' : 'tie-styled';
        // A cloned row comes with a dead copy of the original's field.
        for (const { parentElement } of element.querySelectorAll(':scope > * > .tie-field'))
          if (parentElement !== frame) parentElement!.remove();
        if (view && frame.parentNode !== element) element.append(frame);
      },
    };
  };
  return new Binding('generated', path, tie, () => [element.host]);
}
