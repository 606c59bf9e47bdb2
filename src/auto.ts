import { defineTags } from './elements/define-tags.js';
import { TieBind } from './elements/tie-bind.js';
import { TieExchange } from './elements/tie-exchange.js';
import { TieField } from './elements/tie-field.js';
import { TieForm } from './elements/tie-form.js';
import { TieOutput } from './elements/tie-output.js';
import { TieResource } from './elements/tie-resource.js';
import { lazyFeatures } from './features/table.js';
import { registerLazily } from './model/features.js';

// Brings the types of the tags and events to a program that imports only this entry.
export type {} from './index.js';

// What a plain form has anyway. The rest is in `formtie`, and in `dist/formtie.api.js`.
export { FormtieError } from './model/errors/formtie-error.js';
export { registerModel } from './model/model-names.js';
export { observe, raw } from './state/observe.js';
export { registerMessages } from './validation/catalogue.js';
export { html } from 'lit';
export { WidgetFactory, widgets } from './widgets/widget-factory.js';

registerLazily(lazyFeatures);
defineTags({
  'tie-form': TieForm,
  'tie-bind': TieBind,
  'tie-field': TieField,
  'tie-output': TieOutput,
  'tie-exchange': TieExchange,
  'tie-resource': TieResource,
});
