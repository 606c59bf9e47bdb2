import { FormtieError } from '../../model/formtie-error.js';
import type { Path } from '../../model/path.js';
import { isCustom } from '../../widgets/custom-control.js';
import type { Binder, Claim } from './binder.js';
import { claimControl } from './bound-control.js';
import { claimSlot } from './bound-field.js';
import type { PathHost } from './path-element.js';
import type { Markup } from './scan.js';

/** Makes a binder's claims match the markup. Those that still do are left alone. */
export function reclaim(binder: Binder, markup: Markup, host: PathHost): void {
  const { controls, clashes, slots, guests } = markup;
  const { customControls } = host.context;
  const gone = new Set(binder.claims.keys());
  const claim = (element: Element, path: Path, make: () => Claim): void => {
    gone.delete(element);
    if (!binder.has(element, path)) binder.claim(element, make());
    // The claims are posted in their order, which must be the markup's.
    const current = binder.claims.get(element)!;
    binder.claims.delete(element);
    binder.claims.set(element, current);
  };
  for (const { element, path } of controls) {
    claim(element, path, () => claimControl(binder, element, path));
    if (isCustom(element)) customControls.add(element);
  }
  for (const { element } of clashes) claim(element, '', () => claimClash(element));
  for (const { element, path } of slots)
    claim(element, path, () => claimSlot(binder, element, path));
  for (const guest of guests) {
    if (guest.needsField) claim(guest, guest.path ?? '', () => guest.claim(host));
  }
  for (const element of gone) {
    binder.claim(element, undefined);
    customControls.delete(element);
  }
}

/** Leaves a control unbound, and says why. */
function claimClash(element: Element): Claim {
  const name = element.getAttribute('name')!;
  const show = (): never => {
    const message = `The controls named "${name}" have different values. For a list, name them "${name}[]".`;
    throw new FormtieError('duplicate-name', message);
  };
  return { path: '', show, dispose() {} };
}
