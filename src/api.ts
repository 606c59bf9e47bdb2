// The whole API for a page that uses `dist/formtie.auto.js`. The two share their modules, and so their state.
export * from './auto.js';
export * from './functions.js';
export { TieBind } from './elements/tie-bind.js';
export { TieExchange } from './elements/tie-exchange.js';
export { TieField } from './elements/tie-field.js';
export { TieForm } from './elements/tie-form.js';
export { TieOutput } from './elements/tie-output.js';
export { TieResource } from './elements/tie-resource.js';
