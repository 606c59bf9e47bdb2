import type { Offer } from '../../model/features.js';

/** What Bootstrap, Pico and Tailwind set on the root. It shows even where their sheet can't be read. */
export const SIGNS = ['--bs-body-color', '--pico-spacing', '--default-font-family'] as const;

export function hasSign(page: Document, sign: string): boolean {
  return (
    page.styleSheets.length > 0 &&
    getComputedStyle(page.documentElement).getPropertyValue(sign) !== ''
  );
}

/** @internal The features of `look/`, for `offer()`. */
export const lookOffers: Record<string, Offer> = {
  frameworks: {
    load: () => import('./frameworks.js'),
    form: (form) => !form.keeper.session && SIGNS.some((sign) => hasSign(form.ownerDocument, sign)),
  },
};
