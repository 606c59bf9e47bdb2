import type { Offer } from '../../model/features.js';
import { controlsOf } from '../native/form-members.js';

/** The page's own controls that a person can fill in, as opposed to generated ones. */
export const KEEPABLE =
  ':is(input, select, textarea):not(.tie-field *, [type=file], [type=hidden])';

let returned: boolean | undefined;

/** Whether the browser made this page anew for Back, Forward or a restored tab. */
export function isReturnVisit(): boolean {
  const [visit] = returned === undefined ? performance.getEntriesByType('navigation') : [];
  return (returned ??=
    (visit as PerformanceNavigationTiming | undefined)?.type === 'back_forward' ||
    Boolean((document as { wasDiscarded?: boolean }).wasDiscarded));
}

/** @internal The features of `page/`, for `offer()`. */
export const pageOffers: Record<string, Offer> = {
  immutable: {
    load: () => import('./immutable.js'),
    untouchable: Boolean,
  },
  restoring: {
    load: () => import('./restoring.js'),
    form: (form) => form.life.original ?? isReturnVisit(),
  },
  'own-controls': {
    load: () => import('./own-controls.js'),
    form: (form) => 'binding' in form || form.closest('tie-exchange'),
    use: (form) =>
      form.querySelector(KEEPABLE) ?? controlsOf(form.form).some((each) => each.matches(KEEPABLE)),
  },
};
