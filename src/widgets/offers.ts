import type { Offer } from '../model/features.js';
import type { Model } from '../model/model.js';
import { hasEntries } from '../state/offers.js';
import { namesOf } from './built-in/index.js';
import { typingOffers } from './typing/offers.js';

/** Wanted by a view that asks for one of these widgets, and sooner by a model that names one. */
function widgetOffer(names: readonly string[], load: Offer['load']): Offer {
  const all: unknown[] = names.flatMap(namesOf);
  const isNamedBy = ({ options, kind }: Model): boolean =>
    [options.widget, options.format, kind].some((name) => all.includes(name));
  return { load, widget: (name) => names.includes(name), model: isNamedBy };
}

/** @internal The features of `widgets/`, for `offer()`. */
export const widgetOffers: Record<string, Offer> = {
  ...typingOffers,
  color: widgetOffer(['color'], () => import('./built-in/colour.js')),
  combobox: widgetOffer(['combobox', 'tags'], () => import('./combobox/combobox.js')),
  file: widgetOffer(['file'], () => import('./file/file-picker.js')),
  json: widgetOffer(['json'], () => import('./json/json.js')),
  'option-sets': widgetOffer(['radios', 'checkboxes'], () => import('./built-in/option-sets.js')),
  range: widgetOffer(['range'], () => import('./built-in/range.js')),
  search: widgetOffer(['search'], () => import('./built-in/search.js')),
  switch: widgetOffer(['switch'], () => import('./built-in/switch.js')),

  'leading-tools': {
    load: () => import('./frame/leading-tools.js'),
    model: (model) => model.branches || hasEntries(model),
  },
};
