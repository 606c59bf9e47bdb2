import { defineTags } from './elements/define-tags.js';
import { TieField } from './elements/tie-field.js';
import { TieBind, TieExchange, TieForm, TieOutput, TieResource } from './features/complete.js';

// Brings the types of the tags and events to a program that imports only this entry.
export type {} from './index.js';

defineTags({
  'tie-form': TieForm,
  'tie-bind': TieBind,
  'tie-field': TieField,
  'tie-output': TieOutput,
  'tie-exchange': TieExchange,
  'tie-resource': TieResource,
});
