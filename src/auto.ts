import { defineTags } from './elements/define-tags.js';
import { formOffers } from './elements/offers.js';
import { keeping } from './elements/page/keeping.js';
import { tagOffers } from './elements/tag-offers.js';
import { TieBind } from './elements/tie-bind.js';
import { TieExchange } from './elements/tie-exchange.js';
import { TieField } from './elements/tie-field.js';
import { TieForm } from './elements/tie-form.js';
import { TieOutput } from './elements/tie-output.js';
import { TieResource } from './elements/tie-resource.js';
import { offer, plug } from './model/features.js';

// Brings the types of the tags and events to a program that imports only this entry.
export type {} from './index.js';

// What a plain form has anyway. The rest is in `formtie`, and in `dist/formtie.api.js`.
export { FormtieError } from './model/errors/formtie-error.js';
export { registerModel } from './model/sources/model-names.js';
export { observe, raw } from './state/observe.js';
export { registerMessages } from './validation/catalogue.js';
export { html } from 'lit';
export { WidgetFactory, widgets } from './widgets/widget-factory.js';

// Every form that is typed in needs it, and its page may be left at any moment.
plug(keeping);
offer(formOffers);
offer(tagOffers);
defineTags({
  'tie-form': TieForm,
  'tie-bind': TieBind,
  'tie-field': TieField,
  'tie-output': TieOutput,
  'tie-exchange': TieExchange,
  'tie-resource': TieResource,
});
