import type { Offer } from '../model/features.js';
import { FormElement } from './form-element.js';
import { TieBind } from './tie-bind.js';
import { TieExchange } from './tie-exchange.js';
import { TieOutput } from './tie-output.js';

/** @internal The behaviour of the tags besides `<tie-form>`, for `offer()`. */
export const tagOffers: Record<string, Offer> = {
  markup: {
    load: () => import('./markup/markup-binding.js'),
    form: (form) => form instanceof TieBind,
  },
  output: {
    load: () => import('./markup/output/printer.js'),
    shell: (shell) => shell instanceof TieOutput,
  },
  exchange: {
    load: () => import('./exchange/runner.js'),
    shell: (shell) => shell instanceof TieExchange,
    party: (party) => party instanceof FormElement || party instanceof TieOutput,
  },
};
