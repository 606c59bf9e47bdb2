import type { Offer } from '../model/features.js';
import type { Model } from '../model/model.js';
import { choosesWholes, holdsSchemas } from '../validation/check.js';
import { EVERYDAY_FORMATS } from '../validation/formats/everyday-formats.js';
import { textOffers } from './text/offers.js';

/** @internal */
declare module '../model/features.js' {
  interface Needs {
    /** The model of a form, or of any member that it can have. */
    model: Model;
  }
}

/** Whether a value can have a record's entries. One of any type can be an object of any keys. */
export function hasEntries(model: Model): boolean {
  if (model.kind === 'any') return !model.isInferred;
  return model.kind === 'object' && (model.open || model.freeForm);
}

/** @internal The features of `state/` and `validation/`, for `offer()`. */
export const stateOffers: Record<string, Offer> = {
  formats: {
    load: () => import('../validation/formats/format-check.js'),
    model: ({ options, kind }) =>
      options.format && kind !== 'date' && !EVERYDAY_FORMATS.has(options.format),
  },
  validator: {
    load: () => import('../validation/validator.js'),
    model: (model) =>
      model.kind !== 'never' &&
      (model.branches || choosesWholes(model) || model.parts.some(holdsSchemas)),
  },
  ...textOffers,
  branches: {
    load: () => import('./branches/branches.js'),
    model: (model) => model.branches,
  },
  inference: {
    load: () => import('./inference/inference.js'),
    model: ({ isInferred, options }) => isInferred || (options.class ?? options.sampled),
  },
  records: {
    load: () => import('./records/records.js'),
    model: hasEntries,
  },
  rules: {
    load: () => import('./rules/rules.js'),
    model: ({ options }) =>
      options.validate ??
      options.standard ??
      options.accept ??
      options.maxSize ??
      typeof options.options === 'function',
  },
  tuples: {
    load: () => import('./tuples/tuples.js'),
    model: (model) => model.kind === 'array' && model.slots,
  },
};
