import { FormtieError } from '../../../model/errors/formtie-error.js';
import type { Path } from '../../../model/values/path.js';
import { createElement } from '../../../widgets/attributes.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import { FieldView } from '../../../widgets/field-view.js';
import type { PathElement } from '../../path-element.js';
import type { TieBind } from '../../tie-bind.js';
import { TieOutput } from '../../tie-output.js';
import { claimOutput } from '../output/claim-output.js';
import { printerOf } from '../output/printer.js';
import type { Markup } from '../reading/scan.js';
import type { Binder } from './binder.js';
import { claimControl } from './bound-control.js';
import { Claim } from './claim.js';

/** Makes a binder's claims match the markup, in its order. Those that still do are left alone. */
export function reclaim(binder: Binder, markup: Markup, form: TieBind): void {
  const { customControls } = form.context;
  const gone = new Set(binder.claims.keys());
  const claim = (element: Element, path: Path, make: () => Claim): void => {
    gone.delete(element);
    binder.claim(element, path, make);
  };
  for (const { element, path } of markup.controls) {
    claim(element, path, () => claimControl(binder, element, path));
    if (isCustom(element)) customControls.add(element);
  }
  for (const { element } of markup.clashes) claim(element, '', () => claimClash(element));
  for (const { element, path } of markup.slots)
    claim(element, path, () => claimSlot(binder, element, path));
  for (const guest of markup.guests) {
    const path = guest.path ?? '';
    if (!(guest instanceof TieOutput)) claim(guest, path, () => claimGenerated(form, guest, path));
    else if (guest.value === undefined)
      claim(guest, path, () => claimOutput(path, (field) => printerOf(guest).follow(field)));
  }
  for (const element of gone) {
    binder.unclaim(element);
    customControls.delete(element);
  }
}

/** Leaves a control unbound, and says why. */
function claimClash(element: Element): Claim {
  return new Claim('note', '', () => {
    const name = element.getAttribute('name')!;
    const message = `The controls named "${name}" have different values. For a list, name them "${name}[]".`;
    throw new FormtieError('duplicate-name', message);
  });
}

/** The element that the author marked for the issues at a path. */
function claimSlot(binder: Binder, slot: HTMLElement, path: Path): Claim {
  // A cloned row comes with copies of the original's notes. A note that is in use is put back.
  for (const note of slot.querySelectorAll('.tie-bound-issue')) note.remove();
  return new Claim(
    'note',
    path,
    (field, signal) => field && binder.boundTo(field).add(slot, signal),
  );
}

/** The field that a `<tie-field>` shows. */
function claimGenerated(form: TieBind, element: PathElement, path: Path): Claim {
  const tie: Claim['tie'] = (field, signal) => {
    // A move to another form is seen by the two forms in either order.
    if (element.host !== form) return undefined;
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
  return new Claim('generated', path, tie, () => [element.host]);
}
