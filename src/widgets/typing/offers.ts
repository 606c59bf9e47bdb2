import type { Offer } from '../../model/features.js';

/** @internal The features of `typing/`, for `offer()`. */
export const typingOffers: Record<string, Offer> = {
  'long-text': {
    load: () => import('./long-text.js'),
    model: ({ options }) => /^(textarea|multiline)$/.test(options.widget ?? options.format ?? ''),
  },
  reveal: {
    load: () => import('./reveal.js'),
    model: ({ options }) => options.writeOnly ?? (options.widget ?? options.format) === 'password',
  },
};
