import type { Path } from '../../model/path.js';
import { isCustom } from '../../widgets/custom-control.js';
import type { Binder, Claim } from './binder.js';
import { claimControl } from './bound-control.js';
import { claimSlot } from './bound-field.js';
import type { PathHost } from './path-element.js';
import type { Markup } from './scan.js';

/** Makes a binder's claims match the markup. Those that still do are left alone. */
export function reclaim(binder: Binder, { controls, slots, guests }: Markup, host: PathHost): void {
  const { customControls } = host.context;
  const gone = new Set(binder.claims.keys());
  const claim = (element: Element, path: Path, make: () => Claim): void => {
    gone.delete(element);
    if (!binder.has(element, path)) binder.claim(element, make());
  };
  for (const { element, path } of controls) {
    claim(element, path, () => claimControl(binder, element, path));
    if (isCustom(element)) customControls.add(element);
  }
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
