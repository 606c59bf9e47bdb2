import type { Offer } from '../../model/features.js';
import { inlineScript } from '../opening/inline-script.js';

/** @internal The features of `arranging/`, for `offer()`. */
export const arrangingOffers: Record<string, Offer> = {
  layout: {
    load: () => import('./layout-feature.js'),
    form: (form) => form.layout ?? inlineScript(form, 'layout+json') !== undefined,
  },
  groups: {
    load: () => import('./groups-feature.js'),
    form: (form) => form.explorer,
    model: ({ options }) => options.rowTitle ?? options.collapsed !== undefined,
  },
  dragging: {
    load: () => import('../../layout/groups/dragging.js'),
    drag: () => true,
  },
  explorer: {
    load: () => import('./explorer-feature.js'),
    form: (form) => form.explorer,
  },
  markdown: {
    load: () => import('./markdown-feature.js'),
    form: (form) => form.markdown,
    model: ({ options }) => options.markdown,
  },
};
